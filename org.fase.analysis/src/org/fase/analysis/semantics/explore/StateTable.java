package org.fase.analysis.semantics.explore;

import java.util.Arrays;
import org.fase.analysis.runtime.HashSlots;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/**
 * Numbers packed states in the order they are added. {@code keys} holds them back to back, and {@link HashSlots} index
 * them.
 */
public final class StateTable {

    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    long[] keys = new long[0];

    private int words;
    private long[] slots = HashSlots.empty();
    private int size;

    public StateTable(int words) {
        this.words = words;
    }

    /** In the initial state every component is in its local state 0. */
    static StateTable withInitialState(int words) {
        StateTable table = new StateTable(words);
        long[] initial = new long[words];
        table.add(initial, 0, hash(initial, 0, words));
        return table;
    }

    public int size() {
        return size;
    }

    public int words() {
        return words;
    }

    /** The number of the state at the start of that array, new or old. */
    public int add(long[] key) {
        return add(key, 0, hash(key, 0, words));
    }

    /** Its number, or {@link HashSlots#ABSENT}. */
    public int find(long[] key) {
        return HashSlots.number(slots[slotOf(key, 0, hash(key, 0, words))]);
    }

    /** Copies a state to the start of that array. */
    public void read(int state, long[] key) {
        System.arraycopy(keys, state * words, key, 0, words);
    }

    static int hash(long[] source, int offset, int words) {
        long hash = 0;
        for (int word = 0; word < words; word++) {
            hash = (hash ^ source[offset + word]) * MULTIPLIER;
            hash ^= hash >>> Integer.SIZE;
        }
        return (int) (hash * MULTIPLIER >>> Integer.SIZE);
    }

    /**
     * Reads the slots where some searches will start, and then the states in them, so that the searches wait for memory
     * together and not in turn.
     */
    long touch(int[] hashes, int from, int to) {
        long sum = 0;
        for (int index = from; index < to; index++) {
            sum += slots[HashSlots.start(slots, hashes[index])];
        }
        for (int index = from; index < to; index++) {
            long entry = slots[HashSlots.start(slots, hashes[index])];
            sum += keys[HashSlots.hash(entry) == hashes[index] ? Math.max(0, HashSlots.number(entry)) * words : 0];
        }
        return sum;
    }

    /** The state's number, new or old. */
    int add(long[] source, int offset, int hash) {
        int slot = slotOf(source, offset, hash);
        if (slots[slot] != 0) {
            return HashSlots.number(slots[slot]);
        }
        if ((size + 1L) * words > keys.length) {
            keys = Memory.atLeast(keys, (size + 1L) * words);
        }
        for (int word = 0; word < words; word++) {
            keys[size * words + word] = source[offset + word];
        }
        slots[slot] = HashSlots.entry(hash, size++);
        slots = HashSlots.withRoom(slots, size);
        return size - 1;
    }

    void repack(Packing from, Packing to, RunContext context) {
        long[] old = keys;
        int count = size;
        keys = Memory.longs((long) count * to.words);
        words = to.words;
        size = 0;
        Arrays.fill(slots, 0);
        long[] key = new long[words];
        for (int state = 0; state < count; state++) {
            context.visit();
            Arrays.fill(key, 0);
            to.repack(from, old, state * from.words, key);
            add(key, 0, hash(key, 0, words));
        }
    }

    private int slotOf(long[] source, int offset, int hash) {
        int slot = HashSlots.start(slots, hash);
        for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
            if (HashSlots.hash(entry) == hash && holds(HashSlots.number(entry), source, offset)) {
                break;
            }
            slot = HashSlots.next(slots, slot);
        }
        return slot;
    }

    private boolean holds(int state, long[] source, int offset) {
        for (int word = 0; word < words; word++) {
            if (keys[state * words + word] != source[offset + word]) {
                return false;
            }
        }
        return true;
    }
}
