package org.fase.analysis.source;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.pafas.Renaming;
import org.fase.dsl.syntax.ActionPatterns;

/** Looks actions up in the text of a model, where they stand even if no condition ever lets them happen. */
public final class WrittenActions {
    private final LoadedModel model;

    WrittenActions(LoadedModel model) {
        this.model = model;
    }

    /** A prefix or a read with an action of that name, in one of these definitions or in one that they lead to. */
    public Optional<SourceRange> find(String name, Set<String> definitions) {
        List<Callable> syntax = definitions.stream()
                .map(model.processes()::get)
                .filter(Objects::nonNull)
                .toList();
        return Stream.concat(
                        ReachedSyntax.of(syntax, Action.class).stream()
                                .filter(action -> !(action.eContainer() instanceof Renaming)
                                        && action.getName().equals(name)),
                        ReachedSyntax.of(syntax, Read.class).stream()
                                .filter(read -> ActionPatterns.of(read.getSet()).stream()
                                        .anyMatch(pattern -> pattern.getName().equals(name))))
                .findFirst()
                .map(place -> new SyntaxOrigin(place).range());
    }
}
