package org.fase.analysis.engine.symbolic.diagram;

import java.util.Arrays;

/**
 * The values of a function at states that differ from one state, the centre, at only a few levels. Wherever the path of such
 * a state runs along that of the centre, it is skipped, so a value costs far less than one edge for each level.
 */
public final class Neighbourhood {
    /** So many levels are compared in the time that one edge takes. */
    private static final int LEVELS_PER_EDGE = 256;

    private final Forest forest;
    private final int[] centre;
    /** By level: the node on the centre's path, and the sum of the values above it. */
    private final int[] nodes;

    private final long[] sums;

    Neighbourhood(Forest forest, long function, StateVector state) {
        this.forest = forest;
        this.centre = state.locals();
        this.nodes = new int[centre.length + 1];
        this.sums = new long[centre.length + 1];
        nodes[0] = Edge.node(function);
        sums[0] = Edge.value(function);
        for (int level = 0; level < centre.length; level++) {
            long edge = forest.child(nodes[level], centre[level]);
            if (edge == Edge.NONE) {
                throw new IllegalArgumentException("the function is not defined at " + state);
            }
            nodes[level + 1] = Edge.node(edge);
            sums[level + 1] = sums[level] + Edge.value(edge);
        }
        forest.visit(centre.length);
    }

    /** Whether the function is defined at the state, and greater by that much than at the centre. */
    public boolean differsBy(StateVector state, long difference) {
        int[] locals = state.locals();
        int levels = centre.length;
        int node = nodes[0];
        long value = sums[0];
        forest.visit(1 + levels / LEVELS_PER_EDGE);
        for (int level = 0; level < levels; level++) {
            if (node == nodes[level]) {
                int same = Arrays.mismatch(locals, level, levels, centre, level, levels);
                if (same < 0) {
                    return value - sums[level] == difference;
                }
                value += sums[level + same] - sums[level];
                level += same;
                node = nodes[level];
            }
            forest.visit(1);
            long edge = forest.child(node, locals[level]);
            if (edge == Edge.NONE) {
                return false;
            }
            node = Edge.node(edge);
            value += Edge.value(edge);
        }
        return value - sums[levels] == difference;
    }
}
