package org.fase.analysis.result;

import java.util.List;

/**
 * The prefixes of a response process that would make it faster if they were urgent, each taken alone.
 *
 * @param prefixes the best first, and then by position; empty if the gain is {@link Gain#NONE}
 * @param written how many prefixes the process has that are not written as urgent
 * @param tried how many of them had to be analysed; the others are not active on the slowest runs
 * @param warnings where a missing formula has left the list incomplete
 */
public record Bottlenecks(
        String process, Gain gain, List<Bottleneck> prefixes, int written, int tried, List<String> warnings) {
    /** What the listed prefixes improve. */
    public enum Gain {
        /** They lower the asymptotic performance, or make it finite. */
        ASYMPTOTIC,
        /** No prefix lowers the asymptotic performance; these lower the constant of the formula for large n. */
        CONSTANT,
        /** No single prefix lowers either. */
        NONE
    }

    public Bottlenecks {
        prefixes = List.copyOf(prefixes);
        warnings = List.copyOf(warnings);
    }
}
