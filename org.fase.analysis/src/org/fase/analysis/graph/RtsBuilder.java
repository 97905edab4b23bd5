package org.fase.analysis.graph;

import java.util.HashSet;
import java.util.Set;
import org.fase.analysis.runtime.Memory;

/** Collects a graph state by state, in the order of their numbers. Equal transitions count once. */
public final class RtsBuilder {
    /** Up to this many transitions of one state, comparing each pair is quicker than hashing. */
    private static final int FEW = 32;

    private final LabelTable labels;
    private final LabelColumn labelIndices = new LabelColumn();
    private int[] first = new int[2];
    private int[] targets = new int[0];
    private int stateCount;
    private int transitionCount;
    private Set<Long> seenInState;

    public RtsBuilder(LabelTable labels) {
        this.labels = labels;
    }

    /** Adds a transition to the current state. Its target may be a state that is yet to come. */
    public void addTransition(int labelIndex, int target) {
        if (isRepeated(labelIndex, target)) {
            return;
        }
        if (transitionCount == targets.length) {
            targets = Memory.atLeast(targets, transitionCount + 1L);
        }
        labelIndices.set(transitionCount, labelIndex);
        targets[transitionCount++] = target;
    }

    /** Ends the current state; the next transition belongs to the next one. */
    public void endState() {
        stateCount++;
        if (stateCount == first.length) {
            first = Memory.atLeast(first, stateCount + 1L);
        }
        first[stateCount] = transitionCount;
        seenInState = null;
    }

    /** Forgets all states, and keeps their room. The current one must have been ended. */
    public void clear() {
        stateCount = 0;
        transitionCount = 0;
    }

    /** The number of states ended so far, which is also the number of the current one. */
    public int stateCount() {
        return stateCount;
    }

    /** For a state that has been ended, or the current one. */
    public int firstTransition(int state) {
        return first[state];
    }

    /** For a transition of a state that has been ended. */
    public int source(int transition) {
        return Rows.rowOf(first, stateCount, transition);
    }

    public int target(int transition) {
        return targets[transition];
    }

    public int labelIndex(int transition) {
        return labelIndices.get(transition);
    }

    /** The graph takes over the builder's arrays. Every target must have been ended as a state. */
    public Rts build(StateTerms terms) {
        return new Rts(stateCount, first, targets, labelIndices, labels, terms);
    }

    private boolean isRepeated(int labelIndex, int target) {
        int start = first[stateCount];
        if (transitionCount - start > FEW) {
            return isRepeatedAmongMany(labelIndex, target);
        }
        for (int transition = start; transition < transitionCount; transition++) {
            if (targets[transition] == target
                    && labels.observable(labelIndices.get(transition)) == labels.observable(labelIndex)) {
                return true;
            }
        }
        return false;
    }

    private boolean isRepeatedAmongMany(int labelIndex, int target) {
        if (seenInState == null) {
            seenInState = new HashSet<>();
            for (int transition = first[stateCount]; transition < transitionCount; transition++) {
                seenInState.add(key(labelIndices.get(transition), targets[transition]));
            }
        }
        return !seenInState.add(key(labelIndex, target));
    }

    private long key(int labelIndex, int target) {
        return (long) labels.observable(labelIndex) * Integer.MAX_VALUE + target;
    }
}
