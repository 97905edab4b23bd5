package org.fase.dsl.ide.index;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.fase.dsl.ide.text.Signatures;
import org.fase.dsl.ide.text.Span;

/**
 * What the outline, hovers and proposals show of a declaration.
 *
 * @param span the whole declaration, in the symbol's file
 * @param source its text, cut short if it is long
 * @param comment the comment above or beside it, without comment marks; may be empty
 * @param value the value of an integer constant that has one
 * @param items the values in a list that has them; otherwise empty
 */
public record Declared(
        Symbol symbol,
        List<String> parameters,
        Span span,
        String source,
        String comment,
        OptionalLong value,
        List<Long> items) {
    private static final int MOST_ITEMS_SHOWN = 12;

    /** As in {@code " = 3"} or {@code " = [3, 1, 2]"}, to follow the signature; empty if there is no value. */
    public String valueText() {
        if (items.isEmpty()) {
            return value.isPresent() ? " = " + value.getAsLong() : "";
        }
        return items.stream()
                .limit(MOST_ITEMS_SHOWN)
                .map(String::valueOf)
                .collect(Collectors.joining(", ", " = [", items.size() > MOST_ITEMS_SHOWN ? ", …]" : "]"));
    }

    /** As in {@code Queue(i)}. */
    public String signature() {
        return Signatures.of(symbol.name(), parameters);
    }
}
