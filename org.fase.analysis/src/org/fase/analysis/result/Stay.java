package org.fase.analysis.result;

/**
 * The part of a run in which a condition is true and was measured. Both numbers count steps of the {@link Witness#compact()} run:
 * the stay has the states after {@code start} steps, after {@code end} steps, and all between. If the run ends in an endless cycle,
 * the stay includes that, and never ends.
 */
public record Stay(int start, int end) {}
