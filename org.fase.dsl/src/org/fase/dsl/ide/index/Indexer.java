package org.fase.dsl.ide.index;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Assertion;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Import;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.source.Positions;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.syntax.ActionPatterns;
import org.fase.dsl.syntax.Binders;
import org.fase.dsl.threads.LargeStack;

/** Makes the index of a loaded model's root file. */
public final class Indexer {
    private static final int LONGEST_EXCERPT = 900;

    private final LoadedModel loaded;
    private final ConstantValues values;
    private final Map<Symbol, Declared> declarations = new LinkedHashMap<>();
    private final Map<String, Integer> actions = new HashMap<>();
    private final List<AssertionEntry> assertions = new ArrayList<>();
    private final List<Span> folds = new ArrayList<>();

    private Indexer(LoadedModel loaded) {
        this.loaded = loaded;
        values = new ConstantValues(loaded);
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
                Collections.unmodifiableMap(actions),
                likelyKinds(occurrences),
                loaded.root().getImports().stream().flatMap(Indexer::linkOf).toList(),
                List.copyOf(folds),
                problems);
    }

    private void read(Model model) {
        SourceText source = SourceText.of(model);
        Comments comments = new Comments(source.text());
        List<Span> blocks = new ArrayList<>(comments.blocks());
        for (Declaration declaration : model.getDeclarations()) {
            if (declaration.getName() != null) {
                Declared declared = describe(declaration, source, comments);
                declarations.put(declared.symbol(), declared);
                blocks.add(declared.span());
            }
        }
        if (model == loaded.root()) {
            readAssertions(model);
            assertions.forEach(assertion -> blocks.add(assertion.span()));
            addFolds(blocks, source);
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

    private void addAction(String name, int indices) {
        if (name != null) {
            actions.putIfAbsent(name, indices);
        }
    }

    private void readAssertions(Model model) {
        for (Assertion assertion : model.getAssertions()) {
            if (!ModelFile.of(model).isBroken(assertion)) {
                assertions.add(new AssertionEntry(
                        Span.of(Positions.of(assertion)), shortened(Positions.oneLineText(assertion.getClaim()))));
            }
        }
    }

    private Declared describe(Declaration declaration, SourceText source, Comments comments) {
        Span span = Span.of(Positions.of(declaration));
        List<Parameter> parameters = Binders.parametersOf(declaration);
        return new Declared(
                Occurrences.symbolOf(declaration, source.file()),
                parameters.stream()
                        .map(Parameter::getName)
                        .filter(Objects::nonNull)
                        .toList(),
                span,
                shortened(span.in(source.text())),
                shortened(comments.on(span)),
                values.integerOf(declaration),
                values.itemsOf(declaration));
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_EXCERPT ? text : text.substring(0, LONGEST_EXCERPT) + " …";
    }

    /** Folds may not share a line, so a block that begins within the one before gets none. */
    private void addFolds(List<Span> blocks, SourceText source) {
        blocks.sort(Comparator.comparingInt(Span::offset));
        int free = 0;
        for (Span block : blocks) {
            if (block.offset() >= free && source.line(block.offset()) < source.line(block.end())) {
                free = Lines.startAfter(source.text(), block.end());
                folds.add(Span.between(Lines.startOf(source.text(), block.offset()), free));
            }
        }
    }

    private Map<String, SymbolKind> likelyKinds(List<Occurrence> occurrences) {
        Map<String, SymbolKind> kinds = new HashMap<>();
        declarations.keySet().forEach(symbol -> kinds.putIfAbsent(symbol.name(), symbol.kind()));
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
