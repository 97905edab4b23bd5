package org.fase.analysis.engine.formula;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.IntPredicate;
import org.fase.analysis.graph.Run;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Fraction;
import org.fase.analysis.runtime.IntList;

/** A path of edges, collected from its end, in which some cycles stand with a count. */
final class FoldedPath {
    private record Section(int[] edges, BigInteger count) {}

    /** The edges since the last cycle, last first. */
    final IntList backwards = new IntList();

    private final Layers<?> layers;
    private final Deque<Section> parts = new ArrayDeque<>();

    FoldedPath(Layers<?> layers) {
        this.layers = layers;
    }

    /** The edges collected since there were that many form a cycle, which stands so many times. */
    void repeatSince(int edgeCount, BigInteger count) {
        int length = backwards.size() - edgeCount;
        int[] cycle = takeCycle(edgeCount);
        flush();
        if (length > 0) {
            parts.addFirst(new Section(cycle, count.multiply(BigInteger.valueOf(length / cycle.length))));
        }
    }

    /** Removes the edges collected since there were that many, which form a cycle, and gives one round of it. */
    int[] takeCycle(int edgeCount) {
        int[] cycle = new int[backwards.size() - edgeCount];
        Arrays.setAll(cycle, index -> backwards.removeLast());
        return cycle.length == 0 ? cycle : Arrays.copyOf(cycle, shortestRepeat(cycle));
    }

    /**
     * Folds the most repeated cycle, and spells out the others. Those of another ratio are few on a worst path; those
     * of the same ratio give what they can of their requests to the folded one.
     */
    Run fold() {
        flush();
        Section main = parts.stream().max(Comparator.comparing(Section::count)).orElseThrow();
        BigInteger repetitions = main.count();
        IntList prefix = new IntList();
        IntList suffix = new IntList();
        if (repetitions.equals(BigInteger.ONE)) {
            parts.forEach(part -> prefix.addAll(part.edges()));
            return Run.finite(prefix.toArray());
        }
        IntList side = prefix;
        for (Section part : parts) {
            if (part == main) {
                side = suffix;
                continue;
            }
            BigInteger count = part.count();
            if (!count.equals(BigInteger.ONE) && ratio(part).equals(ratio(main))) {
                BigInteger[] exchanges = count.divideAndRemainder(BigInteger.valueOf(count(main, layers::isRequest)));
                repetitions =
                        repetitions.add(exchanges[0].multiply(BigInteger.valueOf(count(part, layers::isRequest))));
                count = exchanges[1];
            }
            for (long round = count.longValueExact(); round > 0; round--) {
                side.addAll(part.edges());
            }
        }
        return absorb(prefix.toArray(), main.edges(), repetitions, suffix.toArray());
    }

    /** Takes into the repetitions all that the prefix and the suffix share with the cycle. */
    private static Run absorb(int[] prefix, int[] cycle, BigInteger repetitions, int[] suffix) {
        int length = cycle.length;
        int before = 0;
        while (before < prefix.length && prefix[prefix.length - 1 - before] == cycle[length - 1 - before % length]) {
            before++;
        }
        int after = 0;
        while (after < suffix.length && suffix[after] == cycle[after % length]) {
            after++;
        }
        int[] rotated = Run.rotated(cycle, Math.floorMod(-before, length));
        int absorbed = before + after;
        return new Run(
                Arrays.copyOf(prefix, prefix.length - before),
                rotated,
                Count.of(repetitions.add(BigInteger.valueOf(absorbed / length))),
                Run.concat(
                        Arrays.copyOf(rotated, absorbed % length), Arrays.copyOfRange(suffix, after, suffix.length)));
    }

    private static int shortestRepeat(int[] cycle) {
        int length = 1;
        while (cycle.length % length != 0
                || !Arrays.equals(cycle, 0, cycle.length - length, cycle, length, cycle.length)) {
            length++;
        }
        return length;
    }

    private Fraction ratio(Section part) {
        return new Fraction(
                Arrays.stream(part.edges()).mapToLong(layers::timeSteps).sum(), count(part, layers::isRequest));
    }

    private long count(Section part, IntPredicate kind) {
        return Arrays.stream(part.edges()).filter(kind).count();
    }

    private void flush() {
        parts.addFirst(new Section(backwards.toReversedArray(), BigInteger.ONE));
        backwards.clear();
    }
}
