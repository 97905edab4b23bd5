package org.fase.analysis.runtime;

/**
 * The index of an open-addressing table of numbered items. A slot is 0, or has an item's hash in its high half and its
 * number plus one in the low half, so growing reads no item. A search starts at the hash's top bits.
 */
public final class HashSlots {
    /** The number in an empty slot. */
    public static final int ABSENT = -1;

    private static final int INITIAL_LENGTH = 8;
    private static final double MAX_LOAD = 0.6;

    private HashSlots() {}

    public static long[] empty() {
        return new long[INITIAL_LENGTH];
    }

    public static long entry(int hash, int number) {
        return (long) hash << Integer.SIZE | number + 1;
    }

    public static int hash(long entry) {
        return (int) (entry >>> Integer.SIZE);
    }

    public static int number(long entry) {
        return (int) entry - 1;
    }

    public static int start(long[] slots, int hash) {
        return hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    public static int next(long[] slots, int slot) {
        return slot + 1 & slots.length - 1;
    }

    /** The slots themselves, or twice as many if that many entries crowd them. */
    public static long[] withRoom(long[] slots, int count) {
        return count <= MAX_LOAD * slots.length ? slots : doubled(slots);
    }

    private static long[] doubled(long[] slots) {
        long[] larger = Memory.longs(2L * slots.length);
        for (long entry : slots) {
            if (entry != 0) {
                int slot = start(larger, hash(entry));
                while (larger[slot] != 0) {
                    slot = next(larger, slot);
                }
                larger[slot] = entry;
            }
        }
        return larger;
    }
}
