package org.fase.analysis.graph.bisimulation;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;

/**
 * States in blocks that can be split at the cost of the states marked. A block is a range of {@code states}, with its
 * marked states in front; its parts stay within that range.
 */
final class RefinablePartition {
    private final int[] states;
    private final int[] positions;
    private final int[] blocks;
    private final IntList starts = new IntList();
    private final IntList ends = new IntList();
    private final IntList endsOfMarked = new IntList();
    private final IntList touched = new IntList();

    /** All the states in block 0. */
    RefinablePartition(int stateCount) {
        states = Memory.ints(stateCount);
        positions = Memory.ints(stateCount);
        blocks = Memory.ints(stateCount);
        Arrays.setAll(states, state -> state);
        Arrays.setAll(positions, state -> state);
        addBlock(0, stateCount);
    }

    int stateAt(int position) {
        return states[position];
    }

    int blockAt(int position) {
        return blocks[states[position]];
    }

    int start(int block) {
        return starts.get(block);
    }

    int end(int block) {
        return ends.get(block);
    }

    int size(int block) {
        return end(block) - start(block);
    }

    int blockCount() {
        return starts.size();
    }

    /** The block of every state. */
    int[] blocks() {
        return blocks;
    }

    /** Marks a state that is not marked yet. */
    void mark(int state) {
        int block = blocks[state];
        int front = endsOfMarked.get(block);
        if (front == start(block)) {
            touched.add(block);
        }
        place(states[front], positions[state]);
        place(state, front);
        endsOfMarked.set(block, front + 1);
    }

    /** Moves the marked states of each partly marked block to a new block, and tells which block they left. */
    void split(IntConsumer left) {
        while (!touched.isEmpty()) {
            int block = touched.removeLast();
            int start = start(block);
            int middle = endsOfMarked.get(block);
            if (middle == end(block)) {
                endsOfMarked.set(block, start);
                continue;
            }
            for (int position = start; position < middle; position++) {
                blocks[states[position]] = blockCount();
            }
            starts.set(block, middle);
            addBlock(start, middle);
            left.accept(block);
        }
    }

    private void place(int state, int position) {
        states[position] = state;
        positions[state] = position;
    }

    private void addBlock(int start, int end) {
        starts.add(start);
        ends.add(end);
        endsOfMarked.add(start);
    }
}
