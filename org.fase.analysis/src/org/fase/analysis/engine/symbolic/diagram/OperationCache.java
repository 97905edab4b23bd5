package org.fase.analysis.engine.symbolic.diagram;

import java.util.function.IntPredicate;
import org.fase.analysis.runtime.Memory;

/**
 * Remembers results of operations, and forgets one whenever another needs its slot. The key is a pair of nodes and a
 * pair of an operation and its argument. The result is an edge.
 */
public final class OperationCache {
    /** No edge has this node. */
    public static final long MISS = -1;

    private static final int SLOT_SIZE = 3;
    private static final int FEWEST_BITS = 12;
    /** Up to this size the cache grows with the results it is given, and beyond it with the number of nodes. */
    private static final int BITS_FOR_FEW_NODES = 22;

    private static final int MOST_BITS = 25;

    private final Forest forest;
    private int bits = FEWEST_BITS;
    private long[] slots = new long[SLOT_SIZE << FEWEST_BITS];
    private int operations;
    private long results;

    OperationCache(Forest forest) {
        this.forest = forest;
    }

    long bytes() {
        return (long) slots.length * Long.BYTES;
    }

    /** A number that no other operation has. */
    public int newOperation() {
        return ++operations;
    }

    public static long pair(int first, int second) {
        return (long) first << Integer.SIZE | Integer.toUnsignedLong(second);
    }

    public long get(long nodes, long operation) {
        int slot = slot(nodes, operation);
        return slots[slot] == nodes && slots[slot + 1] == operation ? slots[slot + 2] : MISS;
    }

    /** Returns the result. */
    public long put(long nodes, long operation, long result) {
        if (2 * ++results > 1 << bits && bits < BITS_FOR_FEW_NODES) {
            reserve(4L << bits);
        }
        return store(nodes, operation, result);
    }

    private long store(long nodes, long operation, long result) {
        int slot = slot(nodes, operation);
        slots[slot] = nodes;
        slots[slot + 1] = operation;
        slots[slot + 2] = result;
        return result;
    }

    /** Grows to at least that many slots, up to a fixed size. */
    void reserve(long wanted) {
        if (wanted <= 1 << bits || bits == MOST_BITS) {
            return;
        }
        long[] old = slots;
        int wider = Math.min(MOST_BITS, Long.SIZE - Long.numberOfLeadingZeros(wanted - 1));
        slots = Memory.longs((long) SLOT_SIZE << wider);
        bits = wider;
        for (int slot = 0; slot < old.length; slot += SLOT_SIZE) {
            forest.context().tick(slot);
            if (old[slot + 1] != 0) {
                store(old[slot], old[slot + 1], old[slot + 2]);
            }
        }
        forest.rebuiltTable(1L << bits);
    }

    /** Forgets all that mentions a collected node, whose number will be used again. */
    void forget(IntPredicate collected) {
        for (int slot = 0; slot < slots.length; slot += SLOT_SIZE) {
            forest.context().tick(slot);
            if (collected.test((int) (slots[slot] >> Integer.SIZE))
                    || collected.test((int) slots[slot])
                    || collected.test(Edge.node(slots[slot + 2]))) {
                slots[slot + 1] = 0;
            }
        }
        forest.rebuiltTable(1L << bits);
    }

    private int slot(long nodes, long operation) {
        long hash = nodes * 0x9E3779B97F4A7C15L + operation * 0xD6E8FEB86659FD93L;
        hash = (hash ^ hash >>> Integer.SIZE) * 0xC2B2AE3D27D4EB4FL;
        return SLOT_SIZE * (int) (hash >>> Long.SIZE - bits);
    }
}
