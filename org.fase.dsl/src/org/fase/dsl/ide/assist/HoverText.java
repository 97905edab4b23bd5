package org.fase.dsl.ide.assist;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fase.dsl.ide.index.Declared;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ide.index.Occurrence;
import org.fase.dsl.ide.index.Symbol;
import org.fase.dsl.ide.index.SymbolKind;
import org.fase.dsl.ide.text.Span;

/**
 * What a hover or a proposal says about a name or a keyword.
 *
 * @param heading what it is, with a constant's value and the file of an imported declaration
 * @param comment the declaration's comment, or the meaning of what is built in; may be empty
 * @param source the declaration; may be empty
 * @param kinds what the names in the source stand for, as far as is known
 */
public record HoverText(String heading, String comment, String source, Map<String, SymbolKind> kinds) {
    /** A text, and the word that it explains. */
    public record Hovered(Span span, HoverText text) {}

    /** Explains the name, keyword or operator at an offset of the current text. */
    public static Optional<Hovered> at(IndexView view, String text, int offset) {
        Optional<Occurrence> name = view.occurrenceAt(offset);
        // A caret also touches the name that ends at it, but the pointer is then over the next word.
        return name.filter(found -> found.span().end() > offset)
                .map(found -> of(found, view))
                .or(() -> Meanings.ofWordAt(text, offset))
                .or(() -> name.map(found -> of(found, view)));
    }

    private static Hovered of(Occurrence name, IndexView view) {
        return new Hovered(name.span(), of(name.symbol(), view.index()));
    }

    public static HoverText of(Symbol symbol, FileIndex index) {
        String heading = symbol.kind().noun() + " " + symbol.name();
        return index.declarationOf(symbol)
                .map(declared -> of(declared, heading, index))
                .orElseGet(() -> new HoverText(heading, Meanings.of(symbol), "", Map.of()));
    }

    private static HoverText of(Declared declared, String heading, FileIndex index) {
        Path file = declared.symbol().file();
        String origin = file.equals(index.file()) ? "" : ", from " + file.getFileName();
        Map<String, SymbolKind> kinds = new HashMap<>(index.likelyKinds());
        declared.parameters().forEach(name -> kinds.put(name, SymbolKind.PARAMETER));
        return new HoverText(heading + declared.valueText() + origin, declared.comment(), declared.source(), kinds);
    }

    @Override
    public String toString() {
        return Stream.of(heading, comment, source)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
