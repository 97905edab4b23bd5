package org.fase.analysis.graph.response;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/** The number of pending requests in each state of a graph, if each state has just one. */
public final class PendingRequests {
    private static final int UNSEEN = -1;
    private static final int NONE = -1;

    private final Rts rts;
    private final Pairing pairing;
    private final int[] pending;

    /** For each label: 1 for a request, -1 for a response, otherwise 0. */
    private final int[] changes;

    private final TransitionFilter forbidden;
    private final int violation;

    /** @param forbidden the labels that may not occur at all */
    public PendingRequests(Rts rts, Pairing pairing, Predicate<Label> forbidden, RunContext context) {
        this.rts = rts;
        this.pairing = pairing;
        this.pending = Memory.ints(rts.stateCount(), UNSEEN);
        this.changes = rts.labels().stream().mapToInt(pairing::pendingChange).toArray();
        this.forbidden = rts.labelled(forbidden);
        this.violation = count(context);
    }

    public boolean pairUp() {
        return violation == NONE;
    }

    public int in(int state) {
        return pending[state];
    }

    /** 1 for a request, -1 for a response, otherwise 0. */
    public int change(int transition) {
        return changes[rts.labelIndex(transition)];
    }

    /** For requests and responses that do not {@link #pairUp()}. */
    public PairingFault fault(RunContext context) {
        BreadthFirstSearch search = new BreadthFirstSearch(rts, context);
        List<int[]> paths = new ArrayList<>();
        int target = rts.target(violation);
        int after = pending[rts.source(violation)] + change(violation);
        if (after >= 0 && !forbidden.keeps(rts.source(violation), violation)) {
            paths.add(search.toState(Rts.INITIAL, TransitionFilter.ALL, state -> state == target)
                    .orElseThrow());
        }
        paths.add(search.toTransition(Rts.INITIAL, TransitionFilter.ALL, (source, each) -> each == violation)
                .orElseThrow());
        return new PairingFault(
                pairing, paths.stream().map(Run::finite).map(rts::witness).toList());
    }

    /** Breadth first; returns the first transition that breaks a condition. */
    private int count(RunContext context) {
        int[] queue = Memory.ints(rts.stateCount());
        int size = 1;
        pending[Rts.INITIAL] = 0;
        for (int next = 0; next < size; next++) {
            context.visit();
            int state = queue[next];
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                int after = pending[state] + change(transition);
                int target = rts.target(transition);
                if (after < 0 || forbidden.keeps(state, transition)) {
                    return transition;
                }
                if (pending[target] == UNSEEN) {
                    pending[target] = after;
                    queue[size++] = target;
                } else if (pending[target] != after) {
                    return transition;
                }
            }
        }
        return NONE;
    }
}
