package org.fase.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Words and mathematics, kept apart for a typesetter. Its plain text is that of its parts in a row, in ASCII. */
public record MathText(List<Part> parts) {
    public static final MathText EMPTY = new MathText(List.of());

    /** How a part is set. */
    public enum Kind {
        WORDS,
        /** Digits, the letter n, and signs that every typesetter has. */
        MATH,
        AT_MOST,
        AT_LEAST,
        INFINITY
    }

    /** @param text with the spaces around it */
    public record Part(Kind kind, String text) {}

    public MathText {
        parts = List.copyOf(parts);
    }

    public static MathText join(MathText separator, List<MathText> items) {
        List<Part> parts = new ArrayList<>();
        for (int index = 0; index < items.size(); index++) {
            parts.addAll(index == 0 ? List.of() : separator.parts);
            parts.addAll(items.get(index).parts);
        }
        return new MathText(parts);
    }

    public static MathText of(Count count) {
        return EMPTY.then(count.isInfinite() ? Kind.INFINITY : Kind.MATH, count.toString());
    }

    public static MathText nAtMost(Object last) {
        return EMPTY.math("n").then(Kind.AT_MOST, " <= ").math(last);
    }

    public static MathText nAtLeast(Object first) {
        return EMPTY.math("n").then(Kind.AT_LEAST, " >= ").math(first);
    }

    public static MathText nBetween(Object first, Object last) {
        return EMPTY.math("n").words(" from ").math(first).words(" to ").math(last);
    }

    public MathText words(String text) {
        return then(Kind.WORDS, text);
    }

    public MathText math(Object value) {
        return then(Kind.MATH, value.toString());
    }

    public MathText then(MathText more) {
        return join(EMPTY, List.of(this, more));
    }

    private MathText then(Kind kind, String text) {
        return then(new MathText(List.of(new Part(kind, text))));
    }

    @Override
    public String toString() {
        return parts.stream().map(Part::text).collect(Collectors.joining());
    }
}
