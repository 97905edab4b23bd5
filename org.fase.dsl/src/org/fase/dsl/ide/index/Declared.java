package org.fase.dsl.ide.index;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
 * @param dimensions the ranges of the indices of an array, or of a family of channels
 * @param type what a variable, an index or a channel's message holds; otherwise empty
 * @param members the values of an enumeration; the variables, channels and processes of an algorithm; or the
 *     variables and labels of such a process. They are in the order of the text
 */
public record Declared(
        Symbol symbol,
        List<String> parameters,
        Span span,
        String source,
        String comment,
        OptionalLong value,
        List<Long> items,
        List<String> dimensions,
        String type,
        List<Declared> members) {
    private static final int MOST_ITEMS_SHOWN = 12;

    /** As in {@code " = 3"}, {@code " = [3, 1, 2]"} or {@code "[0..2] : bool"}, to follow the signature; may be empty. */
    public String valueText() {
        if (!type.isEmpty()) {
            return Signatures.indexed("", dimensions) + " : " + type;
        }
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

    /** It and its members, and theirs. */
    public Stream<Declared> withMembers() {
        return Stream.concat(Stream.of(this), members.stream().flatMap(Declared::withMembers));
    }
}
