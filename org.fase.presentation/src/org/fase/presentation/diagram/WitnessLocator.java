package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;

/** Finds the transitions of a witness in a graph. Terms may be cut short or unknown, so all that fit are followed. */
final class WitnessLocator {
    private WitnessLocator() {}

    /** @throws InputException if the graph has no such run */
    static Run of(Rts rts, Witness witness, RunContext context) {
        List<Step> steps = witness.steps();
        List<Map<Integer, Integer>> reachedBy = new ArrayList<>(List.of(Map.of(Rts.INITIAL, -1)));
        for (Step step : steps) {
            context.checkCancelled();
            Map<Integer, Integer> states = reachedBy.get(reachedBy.size() - 1);
            Map<Integer, Integer> next = successors(rts, states, step, UnaryOperator.identity());
            if (next.isEmpty()) {
                // Of two taus between the same states, a graph may keep only one.
                next = successors(rts, states, step, Label::observable);
            }
            if (next.isEmpty()) {
                throw new InputException("step " + reachedBy.size()
                        + " of the witness is not in this graph; if the model has changed, run the analysis again");
            }
            reachedBy.add(next);
        }
        int[] transitions = new int[steps.size()];
        int state = reachedBy.get(steps.size()).keySet().iterator().next();
        for (int index = steps.size(); index > 0; index--) {
            transitions[index - 1] = reachedBy.get(index).get(state);
            state = rts.source(transitions[index - 1]);
        }
        int cycleStart = witness.prefix().size();
        int cycleEnd = cycleStart + witness.cycle().size();
        return new Run(
                Arrays.copyOf(transitions, cycleStart),
                Arrays.copyOfRange(transitions, cycleStart, cycleEnd),
                witness.repetitions(),
                Arrays.copyOfRange(transitions, cycleEnd, transitions.length));
    }

    private static Map<Integer, Integer> successors(
            Rts rts, Map<Integer, Integer> states, Step step, UnaryOperator<Label> seen) {
        Map<Integer, Integer> next = new LinkedHashMap<>();
        for (int state : states.keySet()) {
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                if (seen.apply(rts.label(transition)).equals(seen.apply(step.label()))
                        && rts.terms().term(rts.target(transition)).equals(step.term())) {
                    next.putIfAbsent(rts.target(transition), transition);
                }
            }
        }
        return next;
    }
}
