package org.fase.analysis.semantics.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Some consecutive states whose transitions are derived together, in slices that the threads take as they get free. */
final class Round {
    private static final int STATES_PER_SLICE = 512;

    private final PackedNetwork network;
    private final ExplorationMode mode;
    private final List<Slice> slices = new ArrayList<>();
    private final AtomicInteger taken = new AtomicInteger();
    private long[] keys;
    private int from;
    private int to;

    Round(PackedNetwork network, ExplorationMode mode) {
        this.network = network;
        this.mode = mode;
    }

    /** The table may move on to a larger array meanwhile; these states stay valid in this one. */
    void assign(long[] stateKeys, int firstState, int endOfStates) {
        keys = stateKeys;
        from = firstState;
        to = endOfStates;
        taken.set(0);
        while (slices.size() < sliceCount()) {
            slices.add(new Slice(network, mode));
        }
    }

    void clear() {
        assign(null, 0, 0);
    }

    int stateCount() {
        return to - from;
    }

    int sliceCount() {
        return (stateCount() + STATES_PER_SLICE - 1) / STATES_PER_SLICE;
    }

    Slice slice(int index) {
        return slices.get(index);
    }

    /** Any number of threads may call this at once. */
    void derive() {
        for (int index = taken.getAndIncrement(); index < sliceCount(); index = taken.getAndIncrement()) {
            int start = from + index * STATES_PER_SLICE;
            slices.get(index).derive(keys, start, Math.min(to, start + STATES_PER_SLICE));
        }
    }
}
