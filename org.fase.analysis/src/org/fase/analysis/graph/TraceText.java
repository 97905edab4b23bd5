package org.fase.analysis.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fase.analysis.result.Witness;

/** Spells a sequence of labels on one line, for messages and reports. */
public final class TraceText {
    /** How the trace without labels is written. */
    public static final String EMPTY = "(empty)";

    private static final int SHORTEST_REPETITION = 4;
    private static final int KEPT_AT_EACH_END = 16;
    private static final int FEWEST_ELIDED = 8;

    /** A label so many times in a row. */
    private record RepeatedLabel(String label, int length) {
        @Override
        public String toString() {
            // "1^30" would read as a number.
            return length == 1 ? label : "(" + label + ")^" + length;
        }
    }

    private TraceText() {}

    /** The steps of a witness, with one round of its cycle. */
    public static String of(Witness witness) {
        return witness.steps().isEmpty()
                ? EMPTY
                : shortened(witness.steps().stream()
                        .map(step -> step.label().detailed())
                        .toList());
    }

    /** Equal labels in a row are counted, and the middle of a very long trace is left out. */
    public static String shortened(List<String> labels) {
        List<RepeatedLabel> parts = repetitions(labels);
        if (parts.size() < 2 * KEPT_AT_EACH_END + FEWEST_ELIDED) {
            return join(parts);
        }
        int tail = parts.size() - KEPT_AT_EACH_END;
        long elided = parts.subList(KEPT_AT_EACH_END, tail).stream()
                .mapToLong(RepeatedLabel::length)
                .sum();
        return join(parts.subList(0, KEPT_AT_EACH_END))
                + String.format(Locale.ROOT, " ... %,d more steps ... ", elided)
                + join(parts.subList(tail, parts.size()));
    }

    private static List<RepeatedLabel> repetitions(List<String> labels) {
        List<RepeatedLabel> parts = new ArrayList<>();
        int start = 0;
        while (start < labels.size()) {
            int end = start + 1;
            while (end < labels.size() && labels.get(end).equals(labels.get(start))) {
                end++;
            }
            int length = end - start < SHORTEST_REPETITION ? 1 : end - start;
            parts.add(new RepeatedLabel(labels.get(start), length));
            start += length;
        }
        return parts;
    }

    private static String join(List<RepeatedLabel> parts) {
        return parts.stream().map(RepeatedLabel::toString).collect(Collectors.joining(" "));
    }
}
