package org.fase.analysis.engine.symbolic.diagram;

import java.util.Arrays;
import org.fase.analysis.runtime.Memory;

/**
 * Collects the edges of a node in any order. Each level has one builder, which is enough because an operation on a node
 * only calls operations on the levels below.
 */
public final class NodeBuilder {
    final int level;
    /** By local state. */
    final long[] children;
    /** The local states that have an edge. */
    final int[] locals;

    int size;

    private final Forest forest;

    NodeBuilder(Forest forest, int level, int width) {
        this.forest = forest;
        this.level = level;
        this.children = Memory.longs(width);
        this.locals = Memory.ints(width);
    }

    public int size() {
        return size;
    }

    /** The local states with an edge, in the order they got one. */
    public int local(int index) {
        return locals[index];
    }

    public long get(int local) {
        return children[local];
    }

    /** {@link Edge#NONE} changes nothing. */
    public void put(int local, long edge) {
        if (edge != Edge.NONE) {
            if (children[local] == Edge.NONE) {
                locals[size++] = local;
            }
            children[local] = edge;
        }
    }

    /** The edge to the one node with these edges, less the greatest of their values. */
    public long build() {
        if (size == 0) {
            return Edge.NONE;
        }
        int greatest = Edge.value(children[locals[0]]);
        boolean sorted = true;
        for (int index = 1; index < size; index++) {
            greatest = Math.max(greatest, Edge.value(children[locals[index]]));
            sorted &= locals[index - 1] < locals[index];
        }
        if (!sorted) {
            Arrays.sort(locals, 0, size);
        }
        return Edge.of(greatest, forest.intern(this, greatest));
    }

    void clear() {
        while (size > 0) {
            children[locals[--size]] = Edge.NONE;
        }
    }
}
