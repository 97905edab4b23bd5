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

    /** Visiting so many edges of one node is a unit of work. */
    private static final int EDGES_PER_UNIT = 2;
    /** Work is passed on in batches, which keeps the meter out of the inner loops. */
    private static final int EDGES_PER_REPORT = 64;
    /** Looking an operation up and making its node, in edges. Both go to memory that no processor cache holds. */
    private static final int EDGES_PER_NODE = 10;
    /** So many entries of a table are moved or checked in the time that one edge takes. */
    private static final int ENTRIES_PER_EDGE = 2;

    private final int[] widths;
    private final NodeBuilder[] builders;
    private final RunContext context;
    private final OperationCache cache;
    private final Apply apply;
    private final Inspection inspection = new Inspection(this);
    private final Collecting collecting;
    private final BitSet pinned = new BitSet();
    /** The nodes that have a value other than 0 on or below their edges. */
    private final BitSet valued = new BitSet();

    private final IntList freeNumbers = new IntList();
    private long leastGarbage = Math.min(LEAST_GARBAGE, MOST_GARBAGE);
    private long uncountedEdges;
    private long bytesOfUsers;
    private long bytesOfOtherForests;
    private int[] pool = new int[FIRST_CAPACITY];
    private int used;
    /** By node. */
    private int[] starts = new int[FIRST_CAPACITY];

    private int numbers = Edge.LEAF + 1;
    /** Open addressing; an entry is a node's hash and its number. */
    private long[] unique = new long[FIRST_CAPACITY];

    /** @param widths the number of local states of each level */
    public Forest(int[] widths, Collecting collecting, RunContext context) {
        this.widths = widths.clone();
        this.context = context;
        this.cache = new OperationCache(this);
        this.apply = new Apply(this);
        this.collecting = collecting;
        this.builders = new NodeBuilder[widths.length];
        Arrays.setAll(builders, level -> new NodeBuilder(this, level, widths[level]));
        pool[NUMBER] = Edge.LEAF;
        pool[LEVEL] = widths.length;
        pool[LENGTH] = HEADER;
        used = HEADER;
        keep(Arrays.stream(widths).asLongStream().sum() * (Long.BYTES + Integer.BYTES));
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

    public Apply apply() {
        return apply;
    }

    Inspection inspection() {
        return inspection;
    }

    /** Counts the work of visiting so many edges. The engine may be paused or stopped here. */
    public void visit(long edges) {
        uncountedEdges += edges;
        if (uncountedEdges >= EDGES_PER_REPORT) {
            reportWork();
        }
    }

    private void reportWork() {
        long units = uncountedEdges / EDGES_PER_UNIT;
        uncountedEdges = 0;
        context.spend(units);
    }

    /** The memory of the nodes, of the remembered results, and of the tables that were told to {@link #keep}. */
    public long bytes() {
        return ((long) pool.length + starts.length) * Integer.BYTES
                + (long) unique.length * Long.BYTES
                + cache.bytes()
                + bytesOfUsers;
    }

    /** Counts the memory of a table that lives as long as the forest; negative to take that back. */
    public void keep(long moreBytes) {
        bytesOfUsers += moreBytes;
        reportBytes();
    }

    /** Tells how much other forests hold meanwhile, since the meter takes one figure for all. */
    public void shareHeapWith(long bytes) {
        bytesOfOtherForests = bytes;
        reportBytes();
    }

    /** Counts the work and the memory of a table that was made anew. */
    void rebuiltTable(long entries) {
        reportBytes();
        visit(entries / ENTRIES_PER_EDGE);
    }

    private void reportBytes() {
        context.meter().holdTable(bytes() + bytesOfOtherForests);
    }

    /** Whether all values are 0. */
    boolean isSet(long edge) {
        return Edge.value(edge) == 0 && !valued.get(Edge.node(edge));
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

    public int edgeCount(int node) {
        return (pool[starts[node] + LENGTH] - HEADER) / STRIDE;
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

    /** The emptied builder of the node's level, for an operation that goes through the node's edges. It counts that work. */
    public NodeBuilder builderFor(int node) {
        visit(edgeCount(node));
        return builder(level(node));
    }

    NodeBuilder builder(int level) {
        visit(EDGES_PER_NODE);
        builders[level].clear();
        return builders[level];
    }

    /** Keeps a diagram from ever being collected, and returns it. */
    public <D extends DiagramHandle> D pin(D diagram) {
        pinned.set(Edge.node(diagram.edge()));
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
        public void collectAllBut(DiagramHandle... live) {
            if (collecting == Collecting.AT_EVERY_CHANCE
                    || used - endOfSurvivors > Math.max(leastGarbage, endOfSurvivors / 2)) {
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
            reportBytes();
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
        boolean isSet = true;
        for (int at = used + HEADER; isSet && at < used + length; at += STRIDE) {
            isSet = isSet(edge(at));
        }
        valued.set(node, !isSet);
        used += length;
        unique[slot] = OperationCache.pair(hash, node);
        if (2L * nodeCount() > unique.length) {
            rehash(2L * unique.length);
            cache.reserve(unique.length / 2);
            rebuiltTable(unique.length);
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
            reportBytes();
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

    private BitSet mark(int from, DiagramHandle[] live) {
        BitSet marked = (BitSet) pinned.clone();
        Arrays.stream(live).forEach(diagram -> marked.set(Edge.node(diagram.edge())));
        IntList open = new IntList();
        marked.stream().filter(node -> starts[node] >= from).forEach(open::add);
        while (!open.isEmpty()) {
            int node = open.removeLast();
            visit(edgeCount(node));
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
        rebuiltTable((long) unique.length + collected.cardinality());
    }
}
