package org.fase.dsl.ide.index;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.ide.values.ConstantValues;
import org.fase.dsl.ide.values.StatementSteps;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.Assertion;
import org.fase.dsl.pafas.Claim;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Import;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.pafas.Statement;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.source.Positions;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.syntax.ActionPatterns;
import org.fase.dsl.threads.LargeStack;

/** Makes the index of a loaded model's root file. */
public final class Indexer {

    private final LoadedModel loaded;
    private final ConstantValues values;
    private final Map<Symbol, Declared> declarations = new LinkedHashMap<>();
    private final Map<String, Integer> actions = new HashMap<>();
    private final List<AssertionEntry> assertions = new ArrayList<>();
    private final Folds folds;

    private Indexer(LoadedModel loaded) {
        this.loaded = loaded;
        values = new ConstantValues(loaded);
        folds = new Folds(SourceText.of(loaded.root()));
    }

    public static FileIndex index(LoadedModel loaded, List<MarkedProblem> problems) {
        return LargeStack.call(() -> new Indexer(loaded).build(problems));
    }

    private FileIndex build(List<MarkedProblem> problems) {
        loaded.models().forEach(this::read);
        List<Occurrence> occurrences = Occurrences.in(loaded.root(), UnaryOperator.identity());
        return new FileIndex(
                loaded.file(),
                loaded.text(),
                occurrences,
                Collections.unmodifiableMap(declarations),
                List.copyOf(assertions),
                statements(),
                Collections.unmodifiableMap(actions),
                likelyKinds(occurrences),
                loaded.root().getImports().stream().flatMap(Indexer::linkOf).toList(),
                folds.asWholeLines(),
                problems);
    }

    private void read(Model model) {
        SourceText source = SourceText.of(model);
        Comments comments = new Comments(source.text());
        Descriptions descriptions = new Descriptions(source, comments, values);
        for (Declaration declaration : model.getDeclarations()) {
            if (declaration.getName() != null) {
                descriptions.of(declaration).withMembers().forEach(this::add);
            }
            if (declaration instanceof Algorithm algorithm) {
                descriptions.indicesIn(algorithm).forEach(this::add);
            }
        }
        if (model == loaded.root()) {
            readAssertions(model);
            comments.blocks().forEach(folds::add);
            model.getDeclarations().forEach(this::addFolds);
        }
        for (EObject element : Contents.of(model, EObject.class)) {
            if (element instanceof Action action) {
                addAction(action.getName(), action.getIndices().size());
            } else if (element instanceof Read read && read.getSet() != null) {
                ActionPatterns.of(read.getSet())
                        .forEach(each ->
                                addAction(each.getName(), each.getIndices().size()));
            }
        }
    }

    private void add(Declared declared) {
        declarations.put(declared.symbol(), declared);
    }

    private void addFolds(Declaration declaration) {
        Span span = Span.of(Positions.of(declaration));
        folds.add(span);
        if (declaration instanceof Algorithm) {
            folds.addBlocksIn(span);
        }
    }

    private void addAction(String name, int indices) {
        if (name != null) {
            actions.putIfAbsent(name, indices);
        }
    }

    private void readAssertions(Model model) {
        for (Assertion assertion : model.getAssertions()) {
            if (!ModelFile.of(model).isBroken(assertion)) {
                Span span = Span.of(Positions.of(assertion));
                Claim claim = assertion.getClaim();
                assertions.add(new AssertionEntry(
                        span,
                        Descriptions.shortened(Positions.oneLineText(claim)),
                        Optional.ofNullable(claim.getTitle())
                                .filter(name -> !name.isBlank())
                                .map(Descriptions::shortened)));
                folds.add(span);
            }
        }
    }

    private List<StatementEntry> statements() {
        StatementSteps steps = new StatementSteps(values);
        return loaded.root().getDeclarations().stream()
                .filter(Algorithm.class::isInstance)
                .flatMap(algorithm -> Contents.of(algorithm, Statement.class).stream())
                .map(each -> new StatementEntry(
                        Span.of(Positions.of(each)), steps.of(each).orElse("")))
                .toList();
    }

    private Map<String, SymbolKind> likelyKinds(List<Occurrence> occurrences) {
        Map<String, SymbolKind> kinds = new HashMap<>();
        declarations.keySet().stream()
                .filter(symbol -> symbol.kind().isGlobal())
                .forEach(symbol -> kinds.putIfAbsent(symbol.name(), symbol.kind()));
        occurrences.forEach(
                each -> kinds.putIfAbsent(each.symbol().name(), each.symbol().kind()));
        return Collections.unmodifiableMap(kinds);
    }

    private static Stream<ImportLink> linkOf(Import statement) {
        if (statement.getPath() == null) {
            return Stream.empty();
        }
        Optional<Path> target = Optional.ofNullable(
                        ModelFile.of(statement).imports().get(statement))
                .map(file -> SourceText.of(file.model()).file());
        return Stream.of(new ImportLink(statement.getPath(), Span.of(Positions.ofName(statement)), target));
    }
}
