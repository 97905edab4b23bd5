package org.fase.analysis.graph;

import org.fase.analysis.work.IntList;
import org.fase.analysis.work.Memory;
import org.fase.analysis.work.Work;

/** Cuts a graph down to some of its transitions and the states they still reach. */
public final class Subgraph {
    private Subgraph() {}

    /** The states are numbered afresh, breadth first. */
    public static Rts of(Rts rts, TransitionFilter filter, Work work) {
        RtsBuilder builder = new RtsBuilder(LabelTable.of(rts.labels()));
        int[] numbers = Memory.ints(rts.stateCount(), -1);
        IntList originals = new IntList();
        numbers[Rts.INITIAL] = 0;
        originals.add(Rts.INITIAL);
        for (int next = 0; next < originals.size(); next++) {
            work.tick(next);
            int state = originals.get(next);
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                if (filter.keeps(state, transition)) {
                    int target = rts.target(transition);
                    if (numbers[target] < 0) {
                        numbers[target] = originals.size();
                        originals.add(target);
                    }
                    builder.addTransition(rts.labelIndex(transition), numbers[target]);
                }
            }
            builder.endState();
        }
        return builder.build(rts.terms().through(originals.toArray()));
    }
}
