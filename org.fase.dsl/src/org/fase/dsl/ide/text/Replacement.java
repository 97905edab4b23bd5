package org.fase.dsl.ide.text;

/** New text for a span. */
public record Replacement(Span span, String text) {
    public static Replacement insert(int offset, String text) {
        return new Replacement(new Span(offset, 0), text);
    }
}
