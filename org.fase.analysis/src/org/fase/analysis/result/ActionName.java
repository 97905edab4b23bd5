package org.fase.analysis.result;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.LongStream;

/** An action as it is known by its name and its indices, such as {@code move(2)}. Actions are ordered as their texts are. */
public final class ActionName implements Comparable<ActionName> {
    /** Stands where there is no action, as in a time step. Its text is empty. */
    public static final ActionName NONE = of("");

    private final String name;
    private final long[] indices;
    private final String text;

    private ActionName(String name, long[] indices, String text) {
        this.name = Objects.requireNonNull(name);
        this.indices = indices;
        this.text = text;
    }

    public static ActionName of(String name, long... indices) {
        if (indices.length == 0) {
            return new ActionName(name, indices, name);
        }
        StringBuilder text = new StringBuilder(name);
        for (int position = 0; position < indices.length; position++) {
            text.append(position == 0 ? '(' : ',').append(indices[position]);
        }
        return new ActionName(name, indices.clone(), text.append(')').toString());
    }

    /**
     * A step of an algorithm, which is known by what a user reads for it, such as {@code P(1): level[1] := 2}. Its name is that of
     * its family, and its one index is 0, so that a pattern can match all of a family.
     */
    public static ActionName phrase(String family, String text) {
        return new ActionName(family, new long[1], text);
    }

    /** Whether it is a {@link #phrase}, also if it was read from a saved graph. No other action has a space in its text. */
    public boolean isPhrase() {
        return text.indexOf(' ') >= 0;
    }

    /**
     * Reads text from outside FASE, such as a saved graph. A text that does not end in indices as {@link #toString} writes
     * them is a name as a whole, so every text gives an action that prints as that text.
     */
    static ActionName parse(String text) {
        int open = text.lastIndexOf('(');
        if (open < 0 || !text.endsWith(")")) {
            return of(text);
        }
        try {
            ActionName indexed = of(
                    text.substring(0, open),
                    Arrays.stream(text.substring(open + 1, text.length() - 1).split(","))
                            .mapToLong(Long::parseLong)
                            .toArray());
            return indexed.text.equals(text) ? indexed : of(text);
        } catch (NumberFormatException noIndices) {
            return of(text);
        }
    }

    /** Without the indices. */
    public String name() {
        return name;
    }

    public int indexCount() {
        return indices.length;
    }

    /** @param position counted from 0 */
    public long index(int position) {
        return indices[position];
    }

    public LongStream indices() {
        return Arrays.stream(indices);
    }

    @Override
    public int compareTo(ActionName other) {
        return text.compareTo(other.text);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ActionName action && text.equals(action.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** As {@code in} or {@code write(0,1)}. */
    @Override
    public String toString() {
        return text;
    }
}
