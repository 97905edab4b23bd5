package org.fase.dsl.ide.text;

import org.fase.dsl.parser.Lexeme;
import org.fase.dsl.source.Position;

/** A stretch of text. */
public record Span(int offset, int length) {
    public static Span between(int offset, int end) {
        return new Span(offset, end - offset);
    }

    public static Span of(Lexeme lexeme) {
        return new Span(lexeme.offset(), lexeme.length());
    }

    public static Span of(Position position) {
        return new Span(position.offset(), position.length());
    }

    public int end() {
        return offset + length;
    }

    /** Whether a caret at the position is inside the span or at one of its ends. */
    public boolean touches(int position) {
        return offset <= position && position <= end();
    }

    public String in(String text) {
        return text.substring(offset, end());
    }
}
