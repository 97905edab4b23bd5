package org.fase.presentation.diagram;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.io.RtsModels;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.analysis.source.ProcessGraph;

/**
 * Finds the states of a saved excerpt again in a graph that was only partly explored. Their numbers tell no more than the order in
 * which they were explored, so each is known by its term and by a transition from an earlier one.
 */
final class SavedStates {
    private final Map<Integer, Transition> arrivals = new HashMap<>();

    SavedStates(TransitionSystem saved) {
        for (State state : saved.getStates()) {
            for (Transition transition : state.getTransitions()) {
                if (state.getNumber() < transition.getTarget().getNumber()) {
                    arrivals.putIfAbsent(transition.getTarget().getNumber(), transition);
                }
            }
        }
    }

    /** The state to explore next; empty after the last one, or if the model has changed so that it is gone. */
    OptionalInt next(ProcessGraph graph) {
        Transition arrival = arrivals.get(graph.explored());
        if (arrival == null) {
            return OptionalInt.empty();
        }
        Rts rts = graph.rts();
        int source = arrival.getSource().getNumber();
        String term = Objects.requireNonNullElse(arrival.getTarget().getTerm(), "");
        return IntStream.range(rts.firstTransition(source), rts.endOfTransitions(source))
                .filter(transition -> rts.label(transition).equals(RtsModels.label(arrival)))
                .map(rts::target)
                .filter(state ->
                        state >= graph.explored() && rts.terms().term(state).equals(term))
                .findFirst();
    }
}
