package org.fase.presentation.report;

import java.util.List;
import java.util.stream.Collectors;
import org.fase.analysis.graph.TraceText;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;

/** Witnesses and traces on one line. */
public final class WitnessText {
    /** How the trace without labels is written. */
    public static final String EMPTY = TraceText.EMPTY;

    private WitnessText() {}

    /**
     * As {@code in (1 out 1 in)^999 1 out} or {@code in (1 tau[retry]) for ever}. Equal labels in a row are counted,
     * and the middle of a very long part is left out.
     */
    public static String line(Witness witness) {
        if (witness.cycle().isEmpty() || witness.repetitions().equals(Count.of(1))) {
            return TraceText.of(witness);
        }
        Witness run = witness.compact();
        if (run.repetitions().isInfinite()) {
            return TraceText.endless(run.prefix(), run.cycle());
        }
        String cycle = "(" + TraceText.ofSteps(run.cycle()) + ")^" + run.repetitions();
        return (TraceText.ofSteps(run.prefix()) + " " + cycle + " " + TraceText.ofSteps(run.suffix())).strip();
    }

    /** Compressed and elided like a part of a witness. */
    public static String line(List<Label> labels) {
        return labels.isEmpty() ? EMPTY : TraceText.ofLabels(labels);
    }

    /** As {@code tau[move(2)]}, or {@code (1)^500} for a wait. */
    public static String label(Step step) {
        return TraceText.of(step);
    }

    /** Every label, for lists in which two traces must never look alike. */
    public static String full(List<Label> labels) {
        return labels.isEmpty() ? EMPTY : labels.stream().map(TraceText::inLine).collect(Collectors.joining(" "));
    }

    /** What a label stands for, as {@code one time step} or {@code hidden move(2)}. */
    public static String meaning(Label label) {
        return switch (label.kind()) {
            case VISIBLE -> label.equals(Label.OMEGA) ? "success" : "action";
            case TAU ->
                label.action().isEmpty() || label.actionName().isPhrase()
                        ? "internal action"
                        : "hidden " + label.action();
            case FULL_TIME_STEP -> "time step";
            case CONDITIONAL_TIME_STEP ->
                "time step, if no partner is ready for " + String.join(" or ", label.urgent());
        };
    }
}
