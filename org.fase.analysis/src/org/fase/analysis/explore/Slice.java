package org.fase.analysis.explore;

import org.fase.analysis.work.HashSlots;
import org.fase.analysis.work.Memory;

/** One thread's part of a round of exploration: it derives transitions, and looks up the targets known already. */
final class Slice implements Runnable {
    /** So many slots are fetched together; they stay in the nearest cache until they are used. */
    static final int FETCHED_TOGETHER = 64;

    final Successors successors;
    int[] hashes = new int[0];
    /** The number of each transition's target, or {@link HashSlots#ABSENT}. */
    int[] numbers = new int[0];
    /** Only there so that the compiler cannot drop the early reads. */
    long fetched;

    private final Network network;
    private final StateTable table;
    private int from;
    private int to;

    Slice(Network network, StateTable table, Scope scope) {
        this.network = network;
        this.table = table;
        this.successors = new Successors(network, scope);
    }

    void assign(int firstState, int endOfStates) {
        from = firstState;
        to = endOfStates;
    }

    @Override
    public void run() {
        int words = network.packing.words;
        successors.clear();
        for (int state = from; state < to; state++) {
            successors.add(table.keys, state * words, network.dropsMarks);
        }
        int count = successors.labels.size();
        hashes = Memory.atLeast(hashes, count);
        numbers = Memory.atLeast(numbers, count);
        for (int start = 0; start < count; start += FETCHED_TOGETHER) {
            lookUp(start, Math.min(count, start + FETCHED_TOGETHER), words);
        }
    }

    private void lookUp(int start, int end, int words) {
        for (int transition = start; transition < end; transition++) {
            hashes[transition] = table.hash(successors.targets, transition * words);
        }
        long sum = 0;
        for (int transition = start; transition < end; transition++) {
            sum += table.touch(hashes[transition]);
        }
        fetched += sum;
        for (int transition = start; transition < end; transition++) {
            numbers[transition] = table.find(successors.targets, transition * words, hashes[transition]);
        }
    }

    /** Adds the targets that were not known, in order. Only one slice at a time may do this. */
    void addNewTargets() {
        int words = network.packing.words;
        int count = successors.labels.size();
        for (int start = 0; start < count; start += FETCHED_TOGETHER) {
            int end = Math.min(count, start + FETCHED_TOGETHER);
            long sum = 0;
            for (int transition = start; transition < end; transition++) {
                // A known target reads slot 0 instead, which spares an unpredictable branch.
                sum += table.touch(hashes[transition] & numbers[transition] >> (Integer.SIZE - 1));
            }
            fetched += sum;
            for (int transition = start; transition < end; transition++) {
                if (numbers[transition] == HashSlots.ABSENT) {
                    numbers[transition] = table.add(successors.targets, transition * words, hashes[transition]);
                }
            }
        }
    }
}
