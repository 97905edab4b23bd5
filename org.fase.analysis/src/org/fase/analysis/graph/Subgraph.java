package org.fase.analysis.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/** Cuts a graph down to some of its transitions, or to one state of each class, and to what is still reached. */
public final class Subgraph {
    private static final int UNSEEN = -1;

    private Subgraph() {}

    /** The states are numbered afresh, breadth first. */
    public static Rts of(Rts rts, TransitionFilter filter, RunContext context) {
        return merging(rts, filter, state -> state, Memory.ints(rts.stateCount(), UNSEEN), context);
    }

    /**
     * Keeps one state of each class: the member met first, with its term and its transitions.
     *
     * @param classes for each state a class below the number of states, which is replaced by the class's new number
     */
    public static Rts quotient(Rts rts, int[] classes, RunContext context) {
        int[] numbers = Memory.ints(rts.stateCount(), UNSEEN);
        Rts quotient = merging(rts, TransitionFilter.ALL, state -> classes[state], numbers, context);
        Arrays.setAll(classes, state -> numbers[classes[state]]);
        return quotient;
    }

    private static Rts merging(
            Rts rts, TransitionFilter filter, IntUnaryOperator classOf, int[] numbers, RunContext context) {
        RtsBuilder builder = new RtsBuilder(LabelTable.of(rts.labels()));
        IntList originals = new IntList();
        numbers[classOf.applyAsInt(Rts.INITIAL)] = 0;
        originals.add(Rts.INITIAL);
        for (int next = 0; next < originals.size(); next++) {
            context.visit();
            int state = originals.get(next);
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                if (filter.keeps(state, transition)) {
                    int target = rts.target(transition);
                    int targetClass = classOf.applyAsInt(target);
                    if (numbers[targetClass] == UNSEEN) {
                        numbers[targetClass] = originals.size();
                        originals.add(target);
                    }
                    builder.addTransition(rts.labelIndex(transition), numbers[targetClass]);
                }
            }
            builder.endState();
        }
        return builder.build(rts.terms().through(originals.toArray()));
    }
}
