package org.fase.analysis.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fase.analysis.graph.CountedLabels.Repeated;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;

/**
 * Spells a sequence of labels on one line, for messages and reports. Equal labels in a row are counted, and the middle of a very
 * long trace is left out.
 */
public final class TraceText {
    /** How the trace without labels is written. */
    public static final String EMPTY = "(empty)";

    private static final int SHORTEST_REPETITION = 4;
    private static final int KEPT_AT_EACH_END = 16;
    private static final int FEWEST_ELIDED = 8;

    private TraceText() {}

    /** The steps of a witness, with one round of its cycle. */
    public static String of(Witness witness) {
        List<Step> steps = witness.compact().steps();
        return steps.isEmpty() ? EMPTY : ofSteps(steps);
    }

    /** The label of a step, or for a wait as {@code (1)^500}. */
    public static String of(Step step) {
        return spelt(new Repeated(step.label().detailed(), step.transitions()));
    }

    /** A label among others. A step of an algorithm has spaces in it, so it stands in brackets. */
    public static String inLine(Label label) {
        return label.actionName().isPhrase() ? "[" + label.detailed() + "]" : label.detailed();
    }

    public static String ofSteps(List<Step> steps) {
        return shortened(CountedLabels.ofSteps(steps));
    }

    public static String ofLabels(List<Label> labels) {
        return shortened(CountedLabels.ofLabels(labels));
    }

    /** A cycle of states can repeat its labels, or follow a prefix that has the same; the line says them once. */
    public static String endless(List<Step> prefix, List<Step> cycle) {
        CountedLabels round = CountedLabels.ofSteps(cycle).period();
        return (shortened(CountedLabels.ofSteps(prefix).withoutTrailing(round)) + " (" + shortened(round)
                        + ") for ever")
                .strip();
    }

    private static String shortened(CountedLabels labels) {
        List<Repeated> parts = new ArrayList<>();
        for (Repeated part : labels.parts()) {
            parts.addAll(
                    part.times() < SHORTEST_REPETITION
                            ? Collections.nCopies((int) part.times(), new Repeated(part.label(), 1))
                            : List.of(part));
        }
        if (parts.size() < 2 * KEPT_AT_EACH_END + FEWEST_ELIDED) {
            return join(parts);
        }
        int tail = parts.size() - KEPT_AT_EACH_END;
        long elided = parts.subList(KEPT_AT_EACH_END, tail).stream()
                .mapToLong(Repeated::times)
                .sum();
        return join(parts.subList(0, KEPT_AT_EACH_END))
                + String.format(Locale.ROOT, " ... %,d more steps ... ", elided)
                + join(parts.subList(tail, parts.size()));
    }

    private static String join(List<Repeated> parts) {
        return parts.stream().map(TraceText::spelt).collect(Collectors.joining(" "));
    }

    private static String spelt(Repeated part) {
        // "1^30" would read as a number.
        return part.times() == 1 ? part.label() : "(" + part.label() + ")^" + part.times();
    }
}
