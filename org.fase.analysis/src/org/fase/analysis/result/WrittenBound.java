package org.fase.analysis.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The time bound of a prefix of the model, with its parameters at their values: so many times each constant, and a rest.
 *
 * @param prefix as it is written, such as <code>tau&lt;2 * U + i&gt;</code>
 * @param isExplicit false for the bound 1 of a prefix or read that states none
 * @param multiples by the constant's name. A part that is no multiple of one constant, such as {@code (U / 2)}, counts as a constant.
 */
public record WrittenBound(
        SourceRange position, String prefix, boolean isExplicit, long value, Map<String, Long> multiples, long rest) {
    public WrittenBound {
        multiples = Collections.unmodifiableMap(new LinkedHashMap<>(multiples));
    }

    /** Of a prefix or read that states no bound. */
    public static WrittenBound implicit(SourceRange position, String prefix) {
        return new WrittenBound(position, prefix, false, 1, Map.of(), 1);
    }
}
