package org.fase.analysis.graph;

import java.util.Arrays;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/** The steps of the subset construction. A set is a sorted array of states, closed under the silent transitions. */
public final class Subsets {
    private static final int STEPS_BETWEEN_CHECKS = 1 << 14;

    private final TransitionGraph rts;
    private final TransitionFilter silent;
    private final RunContext context;
    private long[] members;
    private final IntList found = new IntList();
    private long steps;

    public Subsets(TransitionGraph rts, TransitionFilter silent, RunContext context) {
        this.rts = rts;
        this.silent = silent;
        this.context = context;
        this.members = Memory.longs(rts.stateCount() / Long.SIZE + 1);
    }

    /** The states that this one reaches silently. */
    public int[] closure(int state) {
        add(state);
        return close();
    }

    /** The states that these reach by one transition of the filter, and then silently. */
    public int[] after(int[] states, TransitionFilter step) {
        for (int state : states) {
            addTargets(state, step);
        }
        return close();
    }

    /** How many states have been looked at so far. */
    public long steps() {
        return steps;
    }

    private int[] close() {
        for (int next = 0; next < found.size(); next++) {
            addTargets(found.get(next), silent);
        }
        int[] states = found.toArray();
        while (!found.isEmpty()) {
            members[found.removeLast() / Long.SIZE] = 0;
        }
        Arrays.sort(states);
        return states;
    }

    private void addTargets(int state, TransitionFilter filter) {
        if (steps++ % STEPS_BETWEEN_CHECKS == 0) {
            context.checkCancelled();
            // Callers keep the sets, and most are too small to be checked one by one.
            Memory.require(0);
        }
        for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
            if (filter.keeps(state, transition)) {
                add(rts.target(transition));
            }
        }
    }

    private void add(int state) {
        if (state / Long.SIZE >= members.length) {
            members = Memory.atLeast(members, state / Long.SIZE + 1L);
        }
        if ((members[state / Long.SIZE] & 1L << state) == 0) {
            members[state / Long.SIZE] |= 1L << state;
            found.add(state);
        }
    }
}
