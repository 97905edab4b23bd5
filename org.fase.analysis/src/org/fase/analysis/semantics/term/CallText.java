package org.fase.analysis.semantics.term;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** A name with values in parentheses, as a call is written. */
public record CallText(String name, List<Long> arguments) {
    public CallText {
        arguments = List.copyOf(arguments);
    }

    static CallText of(String name, long[] arguments) {
        return new CallText(name, Arrays.stream(arguments).boxed().toList());
    }

    static String spell(String name, long[] values) {
        StringJoiner text = new StringJoiner(", ", name + "(", ")").setEmptyValue(name);
        for (long value : values) {
            text.add(Long.toString(value));
        }
        return text.toString();
    }

    /** With at most so many of the arguments. */
    public CallText shortened(int count) {
        return new CallText(name, arguments.subList(0, Math.min(count, arguments.size())));
    }

    @Override
    public String toString() {
        return spell(name, arguments.stream().mapToLong(Long::longValue).toArray());
    }
}
