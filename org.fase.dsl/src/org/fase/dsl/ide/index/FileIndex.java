package org.fase.dsl.ide.index;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fase.dsl.ide.text.Span;

/**
 * All that an editor needs to know of one version of a file. Unlike the EMF model it is immutable, so it is made in
 * the background and read on any thread.
 *
 * @param occurrences the names in this file, in the order of the text
 * @param declarations those of this file and of its imports, with all that is declared inside their algorithms
 * @param assertions those of this file that have no syntax error, in the order of the text
 * @param statements those of this file's algorithms, each before the statements in it
 * @param actions those of this file and of its imports, each with its number of indices
 * @param likelyKinds what each name most likely stands for in text that is new or does not parse
 * @param folds the declarations, assertions, blocks and comments of several lines, as whole lines
 */
public record FileIndex(
        Path file,
        String text,
        List<Occurrence> occurrences,
        Map<Symbol, Declared> declarations,
        List<AssertionEntry> assertions,
        List<StatementEntry> statements,
        Map<String, Integer> actions,
        Map<String, SymbolKind> likelyKinds,
        List<ImportLink> imports,
        List<Span> folds,
        List<MarkedProblem> problems) {
    static FileIndex empty(Path file) {
        return new FileIndex(
                file, "", List.of(), Map.of(), List.of(), List.of(), Map.of(), Map.of(), List.of(), List.of(),
                List.of());
    }

    /** The name that a caret at the offset touches. */
    public Optional<Occurrence> occurrenceAt(int offset) {
        int low = 0;
        int high = occurrences.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (occurrences.get(middle).span().offset() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return Optional.ofNullable(low == 0 ? null : occurrences.get(low - 1))
                .filter(candidate -> candidate.span().touches(offset));
    }

    public Stream<Occurrence> occurrencesOf(Symbol symbol) {
        return occurrences.stream().filter(occurrence -> occurrence.symbol().equals(symbol));
    }

    public Optional<Declared> declarationOf(Symbol symbol) {
        return Optional.ofNullable(declarations.get(symbol));
    }

    /** The declarations of this file that are no members of others, in the order of the text. */
    public Stream<Declared> ownDeclarations() {
        return globalDeclarations()
                .filter(declared -> declared.symbol().file().equals(file))
                .filter(declared -> declared.symbol().kind() != SymbolKind.ENUMERATION_VALUE);
    }

    /** What can be named anywhere in this file. */
    public Stream<Declared> globalDeclarations() {
        return declarations.values().stream()
                .filter(declared -> declared.symbol().kind().isGlobal());
    }
}
