package org.fase.analysis.semantics.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.Step;
import org.fase.analysis.runtime.IntList;

/**
 * Finds the run that a witness describes. The text of a state nearly always settles each step. But a state can go by
 * two names, and a very long one is cut short, so all the runs that fit best are followed side by side.
 */
public final class WitnessMatch {
    private record Candidate(SimulationState state, Candidate previous, int choice) {}

    private WitnessMatch() {}

    /** For each step, its index among the steps possible there. */
    public static int[] choices(SimulationState start, List<Step> steps) {
        List<Candidate> candidates = List.of(new Candidate(start, null, 0));
        for (int position = 0; position < steps.size(); position++) {
            Step step = steps.get(position);
            List<Candidate> next = advance(candidates, step, true);
            candidates = next.isEmpty() ? advance(candidates, step, false) : next;
            if (candidates.isEmpty()) {
                throw new InputException("the witness is not a run of this process: its step " + (position + 1) + ", "
                        + step.label().detailed() + ", is not possible");
            }
        }
        IntList backwards = new IntList();
        for (Candidate candidate = candidates.get(0); candidate.previous() != null; candidate = candidate.previous()) {
            backwards.add(candidate.choice());
        }
        return backwards.toReversedArray();
    }

    private static List<Candidate> advance(List<Candidate> candidates, Step step, boolean byText) {
        Map<Object, Candidate> next = new LinkedHashMap<>();
        for (Candidate candidate : candidates) {
            SimulationState state = candidate.state();
            for (int index = 0; index < state.size(); index++) {
                Object target = state.target(index);
                if (state.label(index).equals(step.label())
                        && !next.containsKey(target)
                        && (!byText || state.step(index).term().equals(step.term()))) {
                    next.put(target, new Candidate(state.after(index), candidate, index));
                }
            }
        }
        return List.copyOf(next.values());
    }
}
