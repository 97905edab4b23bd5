package org.fase.analysis.engine.explicit;

import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.explore.StateValues;

/** Evaluates a condition breadth first, and derives no more states once it has found one in which that is false. */
final class InvariantSearch {
    private final TransitionGraph graph;
    private final StateCondition condition;
    private final StateValues values;

    /** @param graph without time steps, of which nothing has been derived yet */
    InvariantSearch(TransitionGraph graph, String process, StateCondition condition) {
        this.graph = graph;
        this.condition = condition;
        this.values = StateValues.of(graph, process, condition);
    }

    Evidence.Invariant inAllStates() {
        int greatest = Rts.INITIAL;
        long most = Long.MIN_VALUE;
        int derived = 0;
        for (int state = 0; state < graph.stateCount(); state++) {
            if (!values.holdsIn(state)) {
                return violatedIn(state);
            }
            if (condition.bounded().isPresent() && values.boundedIn(state) > most) {
                greatest = state;
                most = values.boundedIn(state);
            }
            while (derived <= state && state + 1 == graph.stateCount()) {
                graph.firstTransition(derived++);
            }
        }
        if (condition.bounded().isEmpty()) {
            return Evidence.Invariant.KEPT;
        }
        return Evidence.Invariant.reaching(
                new Evidence.Invariant.Greatest(
                        condition.bounded().get().text(), Count.of(most), values.runTo(greatest)),
                values.deciding(greatest));
    }

    Evidence.Invariant inDeadlocks() {
        for (int state = 0; state < graph.stateCount(); state++) {
            if (!graph.hasTransition(state, TransitionFilter.ALL) && !values.holdsIn(state)) {
                return violatedIn(state);
            }
        }
        return Evidence.Invariant.KEPT;
    }

    private Evidence.Invariant violatedIn(int state) {
        return Evidence.Invariant.violated(values.runTo(state), values.deciding(state));
    }
}
