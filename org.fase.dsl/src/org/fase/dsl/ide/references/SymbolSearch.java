package org.fase.dsl.ide.references;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.xtext.resource.XtextResource;
import org.fase.dsl.ide.index.Occurrence;
import org.fase.dsl.ide.index.Occurrences;
import org.fase.dsl.ide.index.Symbol;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.source.SourceText;

/** Finds every place that names a symbol, in its own file and in all files connected to it by imports. */
public final class SymbolSearch {
    /** One searched file with all its names, the symbol's among them. */
    public record SearchedFile(
            Path file, String text, List<Occurrence> occurrences, Sections sections, boolean hasSyntaxErrors) {
        public Stream<Occurrence> occurrencesOf(Symbol symbol) {
            return occurrences.stream().filter(each -> each.symbol().equals(symbol));
        }
    }

    private final Map<Path, SearchedFile> searched = new LinkedHashMap<>();
    private final Set<Path> naming = new HashSet<>();
    private final Map<Path, Path> firstPathTo = new HashMap<>();
    private final Map<Path, Path> aliases = new HashMap<>();
    private Occurrence start;

    private SymbolSearch() {}

    /**
     * Searches for the name at the offset, if there is one.
     *
     * @param others the files that might import it
     */
    public static Optional<SymbolSearch> at(
            Path file, int offset, Collection<Path> others, Function<Path, LoadedModel> loader) {
        LoadedModel model = loader.apply(file);
        SymbolSearch search = new SymbolSearch();
        search.start = Occurrences.in(model.root(), search::onePathTo).stream()
                .filter(each -> each.span().touches(offset))
                .findFirst()
                .orElse(null);
        if (search.start == null) {
            return Optional.empty();
        }
        search.include(model);
        if (!search.symbol().kind().isLocal()) {
            search.includeConnected(others, loader);
        }
        return Optional.of(search);
    }

    /** Links can give a file several paths, but its symbols must be equal whichever is used. */
    private Path onePathTo(Path file) {
        return aliases.computeIfAbsent(file, path -> {
            try {
                return firstPathTo.computeIfAbsent(path.toRealPath(), real -> path);
            } catch (IOException missing) {
                return path;
            }
        });
    }

    /** An action is shared by all files that meet in some model, so one inclusion can call for another. */
    private void includeConnected(Collection<Path> others, Function<Path, LoadedModel> loader) {
        Map<Path, Set<Path>> unconnected = new LinkedHashMap<>();
        Deque<Path> waiting = new ArrayDeque<>(others);
        while (!waiting.isEmpty()) {
            Path file = waiting.poll();
            if (!searched.containsKey(onePathTo(file))) {
                LoadedModel model = loader.apply(file);
                if (isConnected(model.files())) {
                    include(model);
                } else {
                    unconnected.put(file, model.files());
                }
            }
            if (waiting.isEmpty()) {
                unconnected.keySet().stream()
                        .filter(each -> isConnected(unconnected.get(each)))
                        .forEach(waiting::add);
                waiting.forEach(unconnected::remove);
            }
        }
    }

    private boolean isConnected(Set<Path> files) {
        return files.stream().map(this::onePathTo).anyMatch(naming::contains);
    }

    private void include(LoadedModel loaded) {
        for (Model model : loaded.models()) {
            SearchedFile file =
                    searched.computeIfAbsent(onePathTo(SourceText.of(model).file()), path -> read(path, model));
            if (file.occurrencesOf(symbol()).findAny().isPresent()) {
                naming.add(file.file());
            }
        }
    }

    private SearchedFile read(Path path, Model model) {
        boolean hasSyntaxErrors =
                ((XtextResource) model.eResource()).getParseResult().hasSyntaxErrors();
        return new SearchedFile(
                path,
                SourceText.of(model).text(),
                Occurrences.in(model, this::onePathTo),
                new Sections(model),
                hasSyntaxErrors);
    }

    public Symbol symbol() {
        return start.symbol();
    }

    /** The files that can see the symbol and their imports, the starting file first. */
    public List<SearchedFile> files() {
        return List.copyOf(searched.values());
    }
}
