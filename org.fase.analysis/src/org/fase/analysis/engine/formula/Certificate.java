package org.fase.analysis.engine.formula;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A proof that the layer vectors grow evenly, so that they need not be computed: after {@code from + j * period}
 * requests the vector is {@code base + j * growth}, and rp has the values that the segment gives.
 *
 * <p>The claim is checked for three values of j only: 0, 1 and a large one, J. That is enough because a layer only adds
 * constants and takes maxima. Each entry, as a function of j, is therefore a maximum of straight lines, which is convex;
 * and a convex function that meets a line three times follows it from the first to the last. A steeper line that
 * takes over later would already be ahead at J. docs/formula.md has the full argument.
 */
record Certificate<V extends LayerVector<V>>(V base, V growth, PeriodicSegment segment) {
    /** No entry may come near an overflow. */
    private static final long GREATEST_ENTRY = 1L << 60;

    /**
     * Proves even growth from a vector on, for as long as it lasts.
     *
     * @param fewestLayers a proof that covers fewer is not worth having
     */
    static <V extends LayerVector<V>> Optional<Certificate<V>> prove(
            Layers<V> layers, V base, long from, int period, long fewestLayers) {
        long[] first = new long[period];
        V afterOne = round(layers, base, first);
        Optional<V> growth = base.growthTo(afterOne);
        long[] second = new long[period];
        if (growth.isEmpty() || !round(layers, afterOne, second).hasEntriesOf(base.plus(2, growth.get()))) {
            return Optional.empty();
        }
        long greatestValue = Arrays.stream(first)
                .filter(value -> value != LayerVector.INFINITE)
                .max()
                .orElse(0);
        long decisive = 2 + Math.max(afterOne.greatestFiniteEntry(), greatestValue);
        return PeriodicSegment.through(from, PeriodicSegment.ENDLESS, first, second)
                .map(segment -> new Certificate<>(base, growth.get(), segment))
                .flatMap(claim -> layers.withoutTime()
                                .map(claim::hasNoSteeperLine)
                                .orElseGet(() -> claim.holdsAt(layers, decisive))
                        ? Optional.of(claim)
                        : claim.whileItHolds(layers, 2 + fewestLayers / period, decisive));
    }

    boolean isEndless() {
        return segment.end() == PeriodicSegment.ENDLESS;
    }

    /** The vector at the end of a segment that has one. */
    V last() {
        return base.plus((segment.end() - segment.from()) / segment.period(), growth);
    }

    private Optional<Certificate<V>> whileItHolds(Layers<V> layers, long least, long fails) {
        if (least >= fails || !holdsAt(layers, least)) {
            return Optional.empty();
        }
        long low = least;
        long high = fails;
        while (high - low > 1) {
            long middle = (low + high) >>> 1;
            if (holdsAt(layers, middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        long end = segment.from() + (low + 1) * segment.period();
        return Optional.of(new Certificate<>(
                base, growth, new PeriodicSegment(segment.from(), end, segment.values(), segment.increments())));
    }

    /** Without its constants, a layer takes the growth of a vector to the slopes of the steepest lines. */
    private boolean hasNoSteeperLine(LayerStep<V> withoutTime) {
        long[] slopes = new long[segment.period()];
        return round(withoutTime, growth, slopes).hasEntriesOf(growth)
                && IntStream.range(0, slopes.length)
                        .allMatch(index ->
                                slopes[index] == LayerVector.INFINITE || slopes[index] == segment.increments()[index]);
    }

    private boolean holdsAt(Layers<V> layers, long round) {
        long steepest = Math.max(segment.period(), growth.greatestFiniteEntry());
        if (round >= (GREATEST_ENTRY - Math.max(segment.from(), base.greatestFiniteEntry())) / steepest) {
            return false;
        }
        long[] values = new long[segment.period()];
        V after = round(layers, base.plus(round, growth), values);
        long start = segment.from() + round * segment.period();
        return IntStream.range(0, values.length).allMatch(index -> values[index] == segment.valueAt(start + index))
                && after.hasEntriesOf(base.plus(round + 1, growth));
    }

    /** Runs one period of layers, noting rp before each. */
    private static <V extends LayerVector<V>> V round(LayerStep<V> layers, V start, long[] values) {
        V vector = start;
        for (int index = 0; index < values.length; index++) {
            values[index] = layers.performance(vector);
            vector = layers.next(vector);
        }
        return vector;
    }
}
