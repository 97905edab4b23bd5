package org.fase.analysis.semantics.algorithm;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fase.dsl.eval.Bounds;
import org.fase.dsl.pafas.Booleans;
import org.fase.dsl.pafas.EnumerationRange;
import org.fase.dsl.pafas.Range;

/** The values that a variable, a field or an index can have, and how a user reads them. */
public record ValueType(Range syntax, Bounds bounds) {
    /** A number, {@code true} or {@code false}, or the name that an enumeration gives it. */
    static String spell(Range type, long value) {
        if (type instanceof Booleans) {
            return Boolean.toString(value != 0);
        }
        return type instanceof EnumerationRange named
                        && value >= 0
                        && value < named.getTarget().getValues().size()
                ? named.getTarget().getValues().get((int) value).getName()
                : Long.toString(value);
    }

    /** With commas between them. */
    static String spell(List<ValueType> types, List<Long> values) {
        return IntStream.range(0, values.size())
                .mapToObj(index -> spell(types.get(index).syntax(), values.get(index)))
                .collect(Collectors.joining(", "));
    }
}
