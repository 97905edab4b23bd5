package org.fase.analysis.semantics.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.StateKey;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.RunContext;

/**
 * Finds the run that a witness describes, by the keys of its states. Only text from outside can leave a step open, so that
 * several runs have to be followed side by side: a step that a program has made up, or a saved graph beside a witness that does
 * not come from it.
 */
public final class WitnessMatch {
    private record Candidate(SimulationState state, Candidate previous, int choice) {}

    /** How well a transition fits a step, the best first. */
    private enum Fit {
        SAME_STEP,

        /** Of two taus between the same states, a graph keeps only one. */
        OTHER_TAU,

        /** The model has changed, or is another one. */
        OTHER_STATE,

        NONE
    }

    private WitnessMatch() {}

    /** For each step, its index among the steps possible there. Where no state fits, the label is enough. */
    public static int[] choices(SimulationState start, List<Step> steps) {
        List<Candidate> candidates = List.of(new Candidate(start, null, 0));
        for (int position = 0; position < steps.size(); position++) {
            candidates = advance(candidates, steps.get(position), Fit.OTHER_STATE);
            if (candidates.isEmpty()) {
                throw new InputException("the witness is not a run of this process: its step " + (position + 1) + ", "
                        + steps.get(position).label().detailed() + ", is not possible");
            }
        }
        return backFrom(candidates.get(0), Candidate::choice);
    }

    /** @throws InputException unless the graph has the witness's very states */
    public static Run inGraph(TransitionGraph graph, Witness witness, RunContext context) {
        List<Step> steps = witness.steps();
        List<Candidate> candidates = List.of(new Candidate(new GraphState(graph, Rts.INITIAL), null, 0));
        for (int position = 0; position < steps.size(); position++) {
            context.checkCancelled();
            candidates = advance(candidates, steps.get(position), Fit.OTHER_TAU);
            if (candidates.isEmpty()) {
                throw new InputException("step " + (position + 1)
                        + " of the witness is not in this graph; if the model has changed, run the analysis again");
            }
        }
        int[] transitions = backFrom(
                candidates.get(0), each -> ((GraphState) each.previous().state()).transition(each.choice()));
        int cycleStart = witness.prefix().size();
        int cycleEnd = cycleStart + witness.cycle().size();
        return new Run(
                Arrays.copyOf(transitions, cycleStart),
                Arrays.copyOfRange(transitions, cycleStart, cycleEnd),
                witness.repetitions(),
                Arrays.copyOfRange(transitions, cycleEnd, transitions.length));
    }

    /** Goes on by the transitions that fit best, one for each target. */
    private static List<Candidate> advance(List<Candidate> candidates, Step step, Fit worstAllowed) {
        Fit best = worstAllowed;
        Map<Object, Supplier<Candidate>> next = new LinkedHashMap<>();
        for (Candidate candidate : candidates) {
            SimulationState state = candidate.state();
            for (int index = 0; index < state.size(); index++) {
                Fit fit = fit(state, index, step);
                if (fit.compareTo(best) < 0) {
                    best = fit;
                    next.clear();
                }
                if (fit == best) {
                    int choice = index;
                    // A state that is not taken may be ill-defined, so none is entered before the best are known.
                    next.putIfAbsent(state.target(index), () -> new Candidate(state.after(choice), candidate, choice));
                }
            }
        }
        return next.values().stream().map(Supplier::get).toList();
    }

    private static Fit fit(SimulationState state, int index, Step step) {
        Label label = state.label(index);
        if (!label.observable().equals(step.label().observable())) {
            return Fit.NONE;
        }
        boolean sameState = reachSameState(state.step(index), step);
        if (label.equals(step.label())) {
            return sameState ? Fit.SAME_STEP : Fit.OTHER_STATE;
        }
        return sameState ? Fit.OTHER_TAU : Fit.NONE;
    }

    private static boolean reachSameState(Step one, Step other) {
        Optional<Long> scheme = one.target().map(StateKey::scheme);
        return scheme.isPresent() && scheme.equals(other.target().map(StateKey::scheme))
                ? one.target().equals(other.target())
                : one.term().equals(other.term());
    }

    /** A number for each step that leads to the candidate, first to last. */
    private static int[] backFrom(Candidate last, ToIntFunction<Candidate> number) {
        IntList backwards = new IntList();
        for (Candidate candidate = last; candidate.previous() != null; candidate = candidate.previous()) {
            backwards.add(number.applyAsInt(candidate));
        }
        return backwards.toReversedArray();
    }
}
