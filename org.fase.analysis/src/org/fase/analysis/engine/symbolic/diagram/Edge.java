package org.fase.analysis.engine.symbolic.diagram;

import org.fase.analysis.engine.DeclinedException;

/** An edge is a value and a node, packed into a long. It stands for the node's function plus that value. */
public final class Edge {
    /** The function that is defined nowhere, and so the empty set. */
    public static final long NONE = 0;

    /** The node below the last level. */
    public static final int LEAF = 1;

    private Edge() {}

    public static long of(long value, int node) {
        return (long) narrow(value) << Integer.SIZE | node;
    }

    /** The value, provided that an edge can hold it. */
    public static int narrow(long value) {
        if ((int) value != value) {
            throw new DeclinedException("a count of steps does not fit into the 32 bits of a decision diagram's edge");
        }
        return (int) value;
    }

    /** The greatest value of the function, since the greatest value of every node is 0. */
    public static int value(long edge) {
        return (int) (edge >> Integer.SIZE);
    }

    public static int node(long edge) {
        return (int) edge;
    }

    public static long plus(long edge, long value) {
        return edge == NONE ? NONE : of(value(edge) + value, node(edge));
    }
}
