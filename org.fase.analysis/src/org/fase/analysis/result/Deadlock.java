package org.fase.analysis.result;

import java.util.List;

/**
 * A reachable state with neither an action nor a tau.
 *
 * @param witness a shortest trace to it, without time steps unless they come from a saved graph
 * @param waiting the components that offer something there; empty if all have ended, or if the state comes from a saved graph
 * @param advice sentences on the operands that can never join an action that they synchronise on
 */
public record Deadlock(Witness witness, List<Waiting> waiting, boolean allEnded, List<String> advice) {
    /** A component, under its short name, and the actions for which it lacks a partner. */
    public record Waiting(String component, List<String> actions) {
        public Waiting {
            actions = List.copyOf(actions);
        }
    }

    public Deadlock {
        waiting = List.copyOf(waiting);
        advice = List.copyOf(advice);
    }
}
