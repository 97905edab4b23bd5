package org.fase.analysis.result;

import java.util.List;

/**
 * A component that is ready all through a run's endless cycle, with a partner that is ready too, and yet never acts. Whenever
 * the partner does something else, its own time starts again, so their joint action never becomes urgent.
 *
 * @param starved the component, and the actions that it could perform
 * @param partner the component whose time is restarted
 * @param actions what the partner does that restarts it
 * @param by the components that it does this with; empty if it acts alone
 * @param likeReads whether the partner has no reads, and each of those actions leaves it with the same offers
 */
public record Restart(
        Deadlock.Waiting starved, String partner, List<String> actions, List<String> by, boolean likeReads) {
    public Restart {
        actions = List.copyOf(actions);
        by = List.copyOf(by);
    }
}
