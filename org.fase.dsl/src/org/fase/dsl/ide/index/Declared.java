package org.fase.dsl.ide.index;

import java.util.List;
import java.util.OptionalLong;
import org.fase.dsl.ide.text.Signatures;
import org.fase.dsl.ide.text.Span;

/**
 * What the outline, hovers and proposals show of a declaration.
 *
 * @param span the whole declaration, in the symbol's file
 * @param source its text, cut short if it is long
 * @param comment the comment above or beside it, without comment marks; may be empty
 * @param value the value of a constant that has one
 */
public record Declared(
        Symbol symbol, List<String> parameters, Span span, String source, String comment, OptionalLong value) {
    /** As in {@code Queue(i)}. */
    public String signature() {
        return Signatures.of(symbol.name(), parameters);
    }
}
