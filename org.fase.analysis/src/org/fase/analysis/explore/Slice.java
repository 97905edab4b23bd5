package org.fase.analysis.explore;

import org.fase.analysis.runtime.Memory;

/** A few states of a round: any thread derives their transitions, and later the explorer's numbers the targets. */
final class Slice {
    /** So many slots are fetched together; they stay in the nearest cache until they are used. */
    private static final int FETCHED_TOGETHER = 64;

    final Successors successors;
    /** For each transition the hash of its target, and then its number. */
    int[] numbers = new int[0];
    /** Only there so that the compiler cannot drop the early reads. */
    long fetched;

    private final PackedNetwork network;

    Slice(PackedNetwork network, ExplorationMode scope) {
        this.network = network;
        this.successors = new Successors(network, scope);
    }

    void derive(long[] keys, int from, int to) {
        int words = network.packing.words;
        successors.clear();
        for (int state = from; state < to; state++) {
            successors.add(keys, state * words, network.compiled.dropsMarks());
        }
        int count = successors.labels.size();
        numbers = Memory.atLeast(numbers, count);
        for (int transition = 0; transition < count; transition++) {
            numbers[transition] = StateTable.hash(successors.targets, transition * words, words);
        }
    }

    void numberTargets(StateTable table) {
        int words = network.packing.words;
        int count = successors.labels.size();
        for (int start = 0; start < count; start += FETCHED_TOGETHER) {
            int end = Math.min(count, start + FETCHED_TOGETHER);
            fetched += table.touch(numbers, start, end);
            for (int transition = start; transition < end; transition++) {
                numbers[transition] = table.add(successors.targets, transition * words, numbers[transition]);
            }
        }
    }
}
