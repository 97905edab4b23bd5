package org.fase.dsl.ide.index;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.fase.dsl.ide.text.Span;

/**
 * An index seen from a text that may have been edited since. It answers for the text before the first edit and after
 * the last one, so colours and links do not flicker while a new index is being made.
 *
 * @param length the length of the current text
 * @param head how many characters at the start of the text are unchanged
 * @param tail how many at its end
 */
public record IndexView(FileIndex index, int length, int head, int tail) {
    private static final int UNTOUCHED = Integer.MAX_VALUE;

    public static IndexView of(FileIndex index) {
        return new IndexView(index, index.text().length(), UNTOUCHED, UNTOUCHED);
    }

    /** The view of a file that has not been indexed yet. */
    public static IndexView none(Path file) {
        return new IndexView(FileIndex.empty(file), 0, -1, -1);
    }

    public boolean hasIndex() {
        return head >= 0;
    }

    public boolean isCurrent() {
        return head == UNTOUCHED;
    }

    public IndexView afterEdit(int offset, int removed, int inserted) {
        int after = length - offset - removed;
        return new IndexView(index, length - removed + inserted, Math.min(head, offset), Math.min(tail, after));
    }

    /** The unedited name that a caret touches, with its span in the current text. */
    public Optional<Occurrence> occurrenceAt(int offset) {
        return index.occurrenceAt(offset <= head ? offset : offset - growth())
                .flatMap(found -> current(found.span())
                        .filter(span -> span.touches(offset))
                        .map(span -> new Occurrence(found.symbol(), span, found.declares())));
    }

    /** What the name at the offset stands for, or most likely does. */
    public Optional<SymbolKind> kindOf(String name, int offset) {
        return occurrenceAt(offset)
                .map(Occurrence::symbol)
                .filter(symbol -> symbol.name().equals(name))
                .map(Symbol::kind)
                .or(() -> Optional.ofNullable(index.likelyKinds().get(name)));
    }

    /** The innermost statement around an offset, with its span in the current text, unless it has been edited. */
    public Optional<StatementEntry> statementAt(int offset) {
        int indexed = offset <= head ? offset : offset - growth();
        return index.statements().stream()
                .filter(each ->
                        each.span().offset() <= indexed && indexed < each.span().end())
                .reduce((outer, inner) -> inner)
                .flatMap(found -> current(found.span())
                        .filter(span -> span.touches(offset))
                        .map(span -> new StatementEntry(span, found.steps())));
    }

    /** Where the algorithm begins that holds an offset, as far as the index can tell. */
    public OptionalInt startOfAlgorithmAt(int offset) {
        return index.ownDeclarations()
                .filter(declared -> declared.symbol().kind() == SymbolKind.ALGORITHM)
                .map(Declared::span)
                .filter(span ->
                        offset < (span.end() <= head ? span.end() : Math.max(span.end() + growth(), length - tail)))
                .flatMap(span -> current(new Span(span.offset(), 1)).stream())
                .mapToInt(Span::offset)
                .filter(start -> start <= offset)
                .max();
    }

    /** Where a span of the indexed text is now, unless it has been edited. */
    public Optional<Span> current(Span indexed) {
        if (indexed.end() <= head) {
            return Optional.of(indexed);
        }
        boolean inTail = index.text().length() - indexed.offset() <= tail;
        return inTail ? Optional.of(new Span(indexed.offset() + growth(), indexed.length())) : Optional.empty();
    }

    private int growth() {
        return length - index.text().length();
    }
}
