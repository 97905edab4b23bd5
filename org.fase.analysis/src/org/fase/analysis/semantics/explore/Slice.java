package org.fase.analysis.semantics.explore;

import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.runtime.Memory;

/**
 * The share of a {@link Round} that one thread takes at a time: a few states, and their transitions. Any thread may
 * {@link #derive} them. Only the exploring thread may then look their targets up in the table of states.
 */
final class Slice {
    /** Looking a state up misses the cache. Reading this many table slots ahead lets those misses overlap. */
    private static final int FETCHED_TOGETHER = 64;

    final Successors successors;
    /** For each transition the hash of its target, and then its number. */
    int[] numbers = new int[0];
    /** Only there so that the compiler cannot drop the early reads. */
    long fetched;

    private final PackedNetwork network;

    Slice(PackedNetwork network, ExplorationMode mode) {
        this.network = network;
        this.successors = new Successors(network, mode);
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

    /** Adds the states, once their targets are numbered, as the builder's next ones. */
    void addTo(RtsBuilder builder, TimeLabels timeLabels) {
        timeLabels.rewind();
        int transition = 0;
        for (int state = 0; state < successors.ends.size(); state++) {
            for (int end = successors.ends.get(state); transition < end; transition++) {
                int label = successors.labels.get(transition);
                builder.addTransition(
                        label == Successors.TIME_STEP ? timeLabels.next(successors.urgent) : label,
                        numbers[transition]);
            }
            builder.endState();
        }
    }

    void numberTargets(StateTable table) {
        int known = table.size();
        int words = network.packing.words;
        int count = successors.labels.size();
        for (int start = 0; start < count; start += FETCHED_TOGETHER) {
            int end = Math.min(count, start + FETCHED_TOGETHER);
            fetched += table.touch(numbers, start, end);
            for (int transition = start; transition < end; transition++) {
                numbers[transition] = table.add(successors.targets, transition * words, numbers[transition]);
            }
        }
        ListingCost.charge(successors, table.size() - known, network, network.compiled.context());
    }
}
