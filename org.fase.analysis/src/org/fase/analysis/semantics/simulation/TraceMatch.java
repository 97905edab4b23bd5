package org.fase.analysis.semantics.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.IntList;

/** Finds a shortest run with a given trace, breadth first over pairs of a state and a position in the trace. */
public final class TraceMatch {
    private record PartialRun(SimulationState state, int position, PartialRun previous, int choice) {}

    private TraceMatch() {}

    /** For each step of the run, its index among the steps possible there. A trace that shows a tau shows them all. */
    public static int[] choices(SimulationState start, List<Label> trace) {
        boolean hidesTaus = trace.stream().noneMatch(label -> label.kind() == Label.Kind.TAU);
        Set<List<Object>> seen = new HashSet<>();
        Deque<PartialRun> open = new ArrayDeque<>(List.of(new PartialRun(start, 0, null, 0)));
        while (!open.isEmpty()) {
            PartialRun run = open.remove();
            if (run.position() == trace.size()) {
                return choicesTo(run);
            }
            SimulationState state = run.state();
            Label wanted = trace.get(run.position());
            for (int index = 0; index < state.size(); index++) {
                Label label = state.label(index);
                boolean matches = wanted.equals(label) || wanted.equals(label.observable());
                int position = run.position() + (matches ? 1 : 0);
                if ((matches || hidesTaus && label.kind() == Label.Kind.TAU)
                        && seen.add(List.of(state.target(index), position))) {
                    open.add(new PartialRun(state.after(index), position, run, index));
                }
            }
        }
        throw new InputException("no run of this process has that trace");
    }

    private static int[] choicesTo(PartialRun last) {
        IntList backwards = new IntList();
        for (PartialRun run = last; run.previous() != null; run = run.previous()) {
            backwards.add(run.choice());
        }
        return backwards.toReversedArray();
    }
}
