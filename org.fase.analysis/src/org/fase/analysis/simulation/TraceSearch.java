package org.fase.analysis.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.IntList;

/** Finds a shortest run with a given trace, breadth first over pairs of a state and a position in the trace. */
public final class TraceSearch {
    private record Visit(SimulationState state, int position, Visit previous, int choice) {}

    private TraceSearch() {}

    /** For each step of the run, its index among the steps possible there. A trace that shows a tau shows them all. */
    public static int[] choices(SimulationState start, List<Label> trace) {
        boolean hidesTaus = trace.stream().noneMatch(label -> label.kind() == Label.Kind.TAU);
        Set<List<Object>> seen = new HashSet<>();
        Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(start, 0, null, 0)));
        while (!open.isEmpty()) {
            Visit visit = open.remove();
            if (visit.position() == trace.size()) {
                return choicesTo(visit);
            }
            SimulationState state = visit.state();
            Label wanted = trace.get(visit.position());
            for (int index = 0; index < state.size(); index++) {
                Label label = state.label(index);
                boolean matches = wanted.equals(label) || wanted.equals(label.observable());
                int position = visit.position() + (matches ? 1 : 0);
                if ((matches || hidesTaus && label.kind() == Label.Kind.TAU)
                        && seen.add(List.of(state.target(index), position))) {
                    open.add(new Visit(state.after(index), position, visit, index));
                }
            }
        }
        throw new InputException("no run of this process has that trace");
    }

    private static int[] choicesTo(Visit last) {
        IntList backwards = new IntList();
        for (Visit visit = last; visit.previous() != null; visit = visit.previous()) {
            backwards.add(visit.choice());
        }
        return backwards.toReversedArray();
    }
}
