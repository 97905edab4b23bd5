package org.fase.analysis.engine.explicit.preorder;

import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.graph.bisimulation.StrongBisimulation;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/** Two graphs minimized as one, so that a left and a right state that are bisimilar become the same state. */
final class JointQuotient {
    /** The union has a root of its own, then the left states, then the right ones. */
    private static final int LEFT_OFFSET = 1;

    private final Rts left;
    private final int rightOffset;
    private final StrongBisimulation.Quotient quotient;

    JointQuotient(Rts left, Rts right, RunContext context) {
        this.left = left;
        this.rightOffset = LEFT_OFFSET + left.stateCount();
        LabelTable labels = LabelTable.of(left.labels());
        RtsBuilder union = new RtsBuilder(labels);
        union.addTransition(labels.indexOf(Label.TAU), LEFT_OFFSET);
        union.addTransition(labels.indexOf(Label.TAU), rightOffset);
        union.endState();
        append(union, labels, left, context);
        append(union, labels, right, context);
        this.quotient = StrongBisimulation.quotient(union.build(state -> ""), context);
    }

    Rts rts() {
        return quotient.rts();
    }

    int leftStart() {
        return classOfLeft(Rts.INITIAL);
    }

    int rightStart() {
        return quotient.classes()[rightOffset];
    }

    /** The path of the left graph that mirrors one from {@link #leftStart()}. */
    int[] inLeft(int[] path) {
        int[] mirrored = Memory.ints(path.length);
        int state = Rts.INITIAL;
        for (int index = 0; index < path.length; index++) {
            int transition = left.firstTransition(state);
            while (left.observableIndex(transition) != rts().observableIndex(path[index])
                    || classOfLeft(left.target(transition)) != rts().target(path[index])) {
                transition++;
            }
            mirrored[index] = transition;
            state = left.target(transition);
        }
        return mirrored;
    }

    private int classOfLeft(int state) {
        return quotient.classes()[LEFT_OFFSET + state];
    }

    private static void append(RtsBuilder union, LabelTable labels, Rts part, RunContext context) {
        int offset = union.stateCount();
        int[] indices = part.labels().stream().mapToInt(labels::indexOf).toArray();
        for (int state = 0; state < part.stateCount(); state++) {
            context.visit();
            for (int transition = part.firstTransition(state);
                    transition < part.endOfTransitions(state);
                    transition++) {
                union.addTransition(indices[part.labelIndex(transition)], offset + part.target(transition));
            }
            union.endState();
        }
    }
}
