package org.fase.analysis.explore;

import java.util.Arrays;
import org.fase.analysis.work.Memory;
import org.fase.analysis.work.Work;

/**
 * Numbers packed states in the order they are added. {@code keys} holds them back to back. A slot of the
 * open-addressing index has the state's hash in its high half and its number plus one in the low half, so growing
 * reads no key. Any number of threads may call {@link #find} while none adds.
 */
final class StateTable {
    static final int ABSENT = -1;

    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;
    private static final int INITIAL_BITS = 8;
    private static final double MAX_LOAD = 0.6;

    long[] keys = new long[0];

    private int words;
    private long[] slots = new long[1 << INITIAL_BITS];
    private int shift = Integer.SIZE - INITIAL_BITS;
    private int size;

    StateTable(int words) {
        this.words = words;
    }

    int size() {
        return size;
    }

    int hash(long[] source, int offset) {
        long hash = 0;
        for (int word = 0; word < words; word++) {
            hash = (hash ^ source[offset + word]) * MULTIPLIER;
            hash ^= hash >>> Integer.SIZE;
        }
        return (int) (hash * MULTIPLIER >>> Integer.SIZE);
    }

    /** Reads the slot where a search starts. Many such reads in a row wait for memory together, not in turn. */
    long touch(int hash) {
        return slots[hash >>> shift];
    }

    int find(long[] source, int offset, int hash) {
        return (int) slots[slotOf(source, offset, hash)] - 1;
    }

    /** The state's number, new or old. */
    int add(long[] source, int offset, int hash) {
        int slot = slotOf(source, offset, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        if ((size + 1L) * words > keys.length) {
            keys = Memory.atLeast(keys, (size + 1L) * words);
        }
        for (int word = 0; word < words; word++) {
            keys[size * words + word] = source[offset + word];
        }
        slots[slot] = (long) hash << Integer.SIZE | ++size;
        if (size > MAX_LOAD * slots.length) {
            grow();
        }
        return size - 1;
    }

    void repack(Packing from, Packing to, Work work) {
        long[] old = keys;
        int count = size;
        keys = Memory.longs((long) count * to.words);
        words = to.words;
        size = 0;
        Arrays.fill(slots, 0);
        long[] key = new long[words];
        for (int state = 0; state < count; state++) {
            work.tick(state);
            Arrays.fill(key, 0);
            to.repack(from, old, state * from.words, key);
            add(key, 0, hash(key, 0));
        }
    }

    private int slotOf(long[] source, int offset, int hash) {
        int mask = slots.length - 1;
        int slot = hash >>> shift;
        for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
            if ((int) (entry >>> Integer.SIZE) == hash && holds((int) entry - 1, source, offset)) {
                break;
            }
            slot = slot + 1 & mask;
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

    private void grow() {
        long[] larger = Memory.longs(2L * slots.length);
        int mask = larger.length - 1;
        shift--;
        for (long entry : slots) {
            if (entry != 0) {
                int slot = (int) (entry >>> Integer.SIZE) >>> shift;
                while (larger[slot] != 0) {
                    slot = slot + 1 & mask;
                }
                larger[slot] = entry;
            }
        }
        slots = larger;
    }
}
