package org.fase.analysis.graph;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.fase.analysis.result.Count;

/**
 * A run as numbers, those of a graph's transitions or of the edges that an engine's layers hand out: from the initial state
 * the prefix, the cycle so many times, the suffix.
 */
public record Run(int[] prefix, int[] cycle, Count repetitions, int[] suffix) {
    private static final int[] NONE = {};

    public static Run finite(int[] transitions) {
        return new Run(transitions, NONE, Count.ZERO, NONE);
    }

    /** A run that ends in a cycle, which it enters where the prefix first meets it. */
    public static Run lasso(Rts rts, int[] prefix, int[] cycle) {
        Map<Integer, Integer> positions = new HashMap<>();
        for (int index = cycle.length - 1; index >= 0; index--) {
            positions.put(rts.source(cycle[index]), index);
        }
        int length = 0;
        int state = Rts.INITIAL;
        while (!positions.containsKey(state)) {
            state = rts.target(prefix[length++]);
        }
        return new Run(Arrays.copyOf(prefix, length), rotated(cycle, positions.get(state)), Count.INFINITE, NONE);
    }

    /** How many steps of that kind a finite run has, with every round of its cycle. */
    public BigInteger count(IntPredicate kind) {
        return count(cycle, kind)
                .multiply(repetitions.value())
                .add(count(prefix, kind))
                .add(count(suffix, kind));
    }

    private static BigInteger count(int[] steps, IntPredicate kind) {
        return BigInteger.valueOf(Arrays.stream(steps).filter(kind).count());
    }

    /** The state that a path from the initial state ends in. */
    public static int endOf(int[] path, TransitionGraph graph) {
        return path.length == 0 ? Rts.INITIAL : graph.target(path[path.length - 1]);
    }

    public static int[] concat(int[] front, int... back) {
        int[] both = Arrays.copyOf(front, front.length + back.length);
        System.arraycopy(back, 0, both, front.length, back.length);
        return both;
    }

    /** The same cycle, begun at that index. */
    public static int[] rotated(int[] cycle, int start) {
        return concat(Arrays.copyOfRange(cycle, start, cycle.length), Arrays.copyOf(cycle, start));
    }
}
