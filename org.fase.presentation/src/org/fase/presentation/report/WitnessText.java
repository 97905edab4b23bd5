package org.fase.presentation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;

/** Witnesses and traces on one line. */
public final class WitnessText {
    /** How the trace without labels is written. */
    public static final String EMPTY = "(empty)";

    private static final int SHORTEST_RUN = 4;
    private static final int KEPT_AT_EACH_END = 16;
    private static final int FEWEST_ELIDED = 8;

    /** A label so many times in a row. */
    private record Run(String label, int length) {
        @Override
        public String toString() {
            // "1^30" would read as a number.
            return length == 1 ? label : "(" + label + ")^" + length;
        }
    }

    private WitnessText() {}

    /**
     * As {@code in (1 out 1 in)^999 1 out} or {@code in (1 tau[retry]) for ever}. Equal labels in a row are counted,
     * and the middle of a very long part is left out.
     */
    public static String line(Witness witness) {
        if (witness.cycle().isEmpty() || witness.repetitions().equals(Count.of(1))) {
            return witness.steps().isEmpty() ? EMPTY : steps(witness.steps());
        }
        String times = witness.repetitions().isInfinite() ? " for ever" : "^" + witness.repetitions();
        String cycle = "(" + steps(witness.cycle()) + ")" + times;
        return (steps(witness.prefix()) + " " + cycle + " " + steps(witness.suffix())).strip();
    }

    /** Compressed and elided like a part of a witness. */
    public static String line(List<Label> labels) {
        return labels.isEmpty() ? EMPTY : shortened(labels);
    }

    /** Every label, for lists in which two traces must never look alike. */
    public static String full(List<Label> labels) {
        return labels.isEmpty() ? EMPTY : labels.stream().map(Label::detailed).collect(Collectors.joining(" "));
    }

    /** What a label stands for, as {@code one time step} or {@code hidden move(2)}. */
    public static String meaning(Label label) {
        return switch (label.kind()) {
            case VISIBLE -> label.equals(Label.OMEGA) ? "success" : "action";
            case TAU -> label.action().isEmpty() ? "internal action" : "hidden " + label.action();
            case FULL_TIME_STEP -> "time step";
            case CONDITIONAL_TIME_STEP ->
                "time step, if no partner is ready for " + String.join(" or ", label.urgent());
        };
    }

    private static String steps(List<Step> steps) {
        return shortened(steps.stream().map(Step::label).toList());
    }

    private static String shortened(List<Label> labels) {
        List<Run> runs = runs(labels);
        if (runs.size() < 2 * KEPT_AT_EACH_END + FEWEST_ELIDED) {
            return join(runs);
        }
        int tail = runs.size() - KEPT_AT_EACH_END;
        long elided = runs.subList(KEPT_AT_EACH_END, tail).stream()
                .mapToLong(Run::length)
                .sum();
        return join(runs.subList(0, KEPT_AT_EACH_END)) + " ... " + Phrases.count(elided, "more step") + " ... "
                + join(runs.subList(tail, runs.size()));
    }

    private static List<Run> runs(List<Label> labels) {
        List<Run> runs = new ArrayList<>();
        int start = 0;
        while (start < labels.size()) {
            int end = start + 1;
            while (end < labels.size() && labels.get(end).equals(labels.get(start))) {
                end++;
            }
            int length = end - start < SHORTEST_RUN ? 1 : end - start;
            runs.add(new Run(labels.get(start).detailed(), length));
            start += length;
        }
        return runs;
    }

    private static String join(List<Run> runs) {
        return runs.stream().map(Run::toString).collect(Collectors.joining(" "));
    }
}
