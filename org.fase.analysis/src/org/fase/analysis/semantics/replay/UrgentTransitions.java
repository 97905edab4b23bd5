package org.fase.analysis.semantics.replay;

import java.util.Arrays;
import org.fase.analysis.result.Label;

/** The action transitions of a state that cannot wait. */
public record UrgentTransitions(NetworkState state) {
    /** A graph has one transition for all taus with the same target, and that is urgent if any of them is. */
    public boolean include(Label label, int[] target) {
        return state.positionsOf(label.observable())
                .filter(position -> state.transitions().get(position).urgent())
                .anyMatch(position -> Arrays.equals(state.after(position).locals(), target));
    }
}
