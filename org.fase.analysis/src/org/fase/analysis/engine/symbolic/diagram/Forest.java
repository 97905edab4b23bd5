package org.fase.analysis.engine.symbolic.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/**
 * The nodes of all diagrams over one list of levels. Level 0 is the top, and no level is skipped. Nodes are unique and
 * their greatest edge value is 0, so two functions that differ by a constant have the same node.
 *
 * <p>Nodes lie in one array in the order they were made, each after its children: its number, level and end, and then a
 * local state, a value and a child for each edge, by ascending local state. An edge is known by its position there.
 */
public final class Forest {
    /** From the position of one edge of a node to the next. */
    public static final int STRIDE = 3;

    private static final int NUMBER = 0;
    private static final int LEVEL = 1;
    private static final int LENGTH = 2;
    private static final int HEADER = 3;
    private static final int COLLECTED = -1;
    private static final int FIRST_CAPACITY = 1 << 10;
    /** Collecting costs remembered results, so it waits for this many ints of new nodes. */
    private static final int LEAST_GARBAGE = 1 << 24;
    /**
     * The wait doubles each time. Otherwise a round that has to make all its lost results again could fill it alone, and
     * so could every later one. It ends at this many ints, or at a tenth of the heap.
     */
    private static final long MOST_GARBAGE =
            Math.min(1 << 28, Runtime.getRuntime().maxMemory() / Integer.BYTES / 10);

    private final int[] widths;
    private final NodeBuilder[] builders;
    private final RunContext context;
    private final OperationCache cache;
    private final BitSet pinned = new BitSet();
    private final IntList freeNumbers = new IntList();
    private long leastGarbage;
    private int[] pool = new int[FIRST_CAPACITY];
    private int used;
    /** By node. */
    private int[] starts = new int[FIRST_CAPACITY];

    private int numbers = Edge.LEAF + 1;
    /** Open addressing; an entry is a node's hash and its number. */
    private long[] unique = new long[FIRST_CAPACITY];

    /** @param widths the number of local states of each level */
    public Forest(int[] widths, RunContext context) {
        this(widths, context, Math.min(LEAST_GARBAGE, MOST_GARBAGE));
    }

    Forest(int[] widths, RunContext context, long leastGarbage) {
        this.widths = widths.clone();
        this.context = context;
        this.cache = new OperationCache(context);
        this.leastGarbage = leastGarbage;
        this.builders = new NodeBuilder[widths.length];
        Arrays.setAll(builders, level -> new NodeBuilder(this, level, widths[level]));
        pool[NUMBER] = Edge.LEAF;
        pool[LEVEL] = widths.length;
        pool[LENGTH] = HEADER;
        used = HEADER;
    }

    public int levels() {
        return widths.length;
    }

    public int width(int level) {
        return widths[level];
    }

    public RunContext context() {
        return context;
    }

    public OperationCache cache() {
        return cache;
    }

    public int nodeCount() {
        return numbers - freeNumbers.size() - Edge.LEAF - 1;
    }

    public int level(int node) {
        return pool[starts[node] + LEVEL];
    }

    /** The position of the node's first edge. */
    public int first(int node) {
        return starts[node] + HEADER;
    }

    /** The position after its last. */
    public int end(int node) {
        int start = starts[node];
        return start + pool[start + LENGTH];
    }

    public int local(int position) {
        return pool[position];
    }

    public long edge(int position) {
        return (long) pool[position + 1] << Integer.SIZE | pool[position + 2];
    }

    /** The node's edge for a local state, or {@link Edge#NONE}. */
    public long child(int node, int local) {
        int first = first(node);
        int low = 0;
        int high = (end(node) - first) / STRIDE;
        while (low < high) {
            int middle = (low + high) >>> 1;
            int found = pool[first + STRIDE * middle];
            if (found == local) {
                return edge(first + STRIDE * middle);
            }
            if (found < local) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return Edge.NONE;
    }

    /** The builder of that level, emptied. */
    public NodeBuilder builder(int level) {
        NodeBuilder builder = builders[level];
        context.spend(builder.size + 1L);
        builder.clear();
        return builder;
    }

    /** Keeps a diagram from ever being collected, and returns it. */
    public long pin(long diagram) {
        pinned.set(Edge.node(diagram));
        return diagram;
    }

    /** Opens a region for a loop that makes garbage. */
    public Region region() {
        return new Region();
    }

    /**
     * The nodes made since some moment. Only they are collected, so a loop need not know which diagrams its callers hold:
     * those are older. A region may not be used once an older one has collected.
     */
    public final class Region {
        private final int start = used;
        private int endOfSurvivors = used;

        private Region() {}

        /** If there is enough to gain, frees the region's nodes except those of the pinned diagrams and of these. */
        public void collectAllBut(long... live) {
            if (used - endOfSurvivors > Math.max(leastGarbage, endOfSurvivors / 2)) {
                compact(start, mark(start, live));
                endOfSurvivors = used;
                leastGarbage = Math.min(2 * leastGarbage, MOST_GARBAGE);
            }
        }
    }

    int intern(NodeBuilder builder, int greatest) {
        int length = HEADER + STRIDE * builder.size;
        if ((long) used + length > pool.length) {
            pool = Memory.atLeast(pool, (long) used + length);
        }
        int[] ints = pool;
        ints[used + LEVEL] = builder.level;
        ints[used + LENGTH] = length;
        long mixed = builder.level;
        for (int index = 0, at = used + HEADER; index < builder.size; index++, at += STRIDE) {
            int local = builder.locals[index];
            long edge = Edge.plus(builder.children[local], -(long) greatest);
            ints[at] = local;
            ints[at + 1] = Edge.value(edge);
            ints[at + 2] = Edge.node(edge);
            mixed = (Long.rotateLeft(mixed, 29) + local ^ edge) * 0x9E3779B97F4A7C15L;
        }
        int hash = (int) ((mixed ^ mixed >>> Integer.SIZE) * 0xC2B2AE3D27D4EB4FL >>> Integer.SIZE);
        int mask = unique.length - 1;
        int slot = hash & mask;
        for (long entry = unique[slot]; entry != 0; entry = unique[slot]) {
            if ((int) (entry >> Integer.SIZE) == hash && equalsCandidate(starts[(int) entry], length)) {
                return (int) entry;
            }
            slot = slot + 1 & mask;
        }
        return add(slot, hash, length);
    }

    private boolean equalsCandidate(int start, int length) {
        for (int offset = LEVEL; offset < length; offset++) {
            if (pool[start + offset] != pool[used + offset]) {
                return false;
            }
        }
        return true;
    }

    private int add(int slot, int hash, int length) {
        int node = freeNumbers.isEmpty() ? newNumber() : freeNumbers.removeLast();
        starts[node] = used;
        pool[used + NUMBER] = node;
        used += length;
        unique[slot] = OperationCache.pair(hash, node);
        if (2L * nodeCount() > unique.length) {
            rehash(2L * unique.length);
            cache.reserve(unique.length / 2);
        }
        return node;
    }

    private int newNumber() {
        long limit = context.limit(Limit.STATES);
        if (nodeCount() >= limit) {
            throw new LimitException(
                    Limit.STATES,
                    String.format(Locale.ROOT, "reached the limit of %,d nodes of decision diagrams", limit));
        }
        if (numbers == starts.length) {
            starts = Memory.atLeast(starts, numbers + 1L);
        }
        return numbers++;
    }

    private void rehash(long capacity) {
        long[] table = Memory.longs(capacity);
        int mask = table.length - 1;
        for (int index = 0; index < unique.length; index++) {
            context.tick(index);
            long entry = unique[index];
            if (entry != 0 && starts[(int) entry] != COLLECTED) {
                int slot = (int) (entry >> Integer.SIZE) & mask;
                while (table[slot] != 0) {
                    slot = slot + 1 & mask;
                }
                table[slot] = entry;
            }
        }
        unique = table;
    }

    private BitSet mark(int from, long[] live) {
        BitSet marked = (BitSet) pinned.clone();
        Arrays.stream(live).forEach(diagram -> marked.set(Edge.node(diagram)));
        IntList open = new IntList();
        marked.stream().filter(node -> starts[node] >= from).forEach(open::add);
        while (!open.isEmpty()) {
            int node = open.removeLast();
            context.tick(node);
            for (int at = first(node), end = end(node); at < end; at += STRIDE) {
                int child = Edge.node(edge(at));
                if (!marked.get(child) && starts[child] >= from) {
                    marked.set(child);
                    open.add(child);
                }
            }
        }
        return marked;
    }

    private void compact(int from, BitSet marked) {
        BitSet collected = new BitSet(numbers);
        int to = from;
        int start = from;
        while (start < used) {
            int node = pool[start + NUMBER];
            int length = pool[start + LENGTH];
            context.tick(node);
            if (marked.get(node)) {
                System.arraycopy(pool, start, pool, to, length);
                starts[node] = to;
                to += length;
            } else {
                starts[node] = COLLECTED;
                collected.set(node);
                freeNumbers.add(node);
            }
            start += length;
        }
        used = to;
        rehash(unique.length);
        cache.forget(collected::get);
    }
}
