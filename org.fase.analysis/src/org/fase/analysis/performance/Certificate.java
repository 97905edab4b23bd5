package org.fase.analysis.performance;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A proof that the layer vectors grow evenly: after {@code from + j * period} requests the vector is
 * {@code base + j * growth}, and rp follows the stretch, for all j up to {@code rounds}.
 *
 * <p>One period of layers, applied to {@code base + j * growth}, makes each entry and each value of rp a maximum of
 * functions that are affine in j, so it is convex in j. If it meets a line at j = 0, 1 and J, it is that line from 0
 * to J. Those functions have whole slopes and no negative value at 0, so one that is steeper than the line is above it
 * once j exceeds the line's value at 0. Meeting the line at such a J therefore proves it for ever.
 */
record Certificate(LayerVector base, LayerVector growth, PeriodicSegment stretch) {
    /** No entry may come near an overflow. */
    private static final long GREATEST_ENTRY = 1L << 60;

    /**
     * Proves even growth from a vector on, for as long as it lasts.
     *
     * @param fewestLayers a proof that covers fewer is not worth having
     */
    static Optional<Certificate> prove(Layers layers, LayerVector base, long from, int period, long fewestLayers) {
        long[] first = new long[period];
        LayerVector afterOne = round(layers, base, first);
        Optional<LayerVector> growth = base.growthTo(afterOne);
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
                .map(stretch -> new Certificate(base, growth.get(), stretch))
                .flatMap(claim -> claim.holdsAt(layers, decisive)
                        ? Optional.of(claim)
                        : claim.whileItHolds(layers, 2 + fewestLayers / period, decisive));
    }

    boolean isEndless() {
        return stretch.end() == PeriodicSegment.ENDLESS;
    }

    /** The vector at the end of a stretch that has one. */
    LayerVector last() {
        return base.plus((stretch.end() - stretch.from()) / stretch.period(), growth);
    }

    private Optional<Certificate> whileItHolds(Layers layers, long least, long fails) {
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
        long end = stretch.from() + (low + 1) * stretch.period();
        return Optional.of(new Certificate(
                base, growth, new PeriodicSegment(stretch.from(), end, stretch.values(), stretch.increments())));
    }

    private boolean holdsAt(Layers layers, long round) {
        long steepest = Math.max(stretch.period(), growth.greatestFiniteEntry());
        if (round >= (GREATEST_ENTRY - Math.max(stretch.from(), base.greatestFiniteEntry())) / steepest) {
            return false;
        }
        long[] values = new long[stretch.period()];
        LayerVector after = round(layers, base.plus(round, growth), values);
        long start = stretch.from() + round * stretch.period();
        return IntStream.range(0, values.length).allMatch(index -> values[index] == stretch.valueAt(start + index))
                && after.hasEntriesOf(base.plus(round + 1, growth));
    }

    /** Runs one period of layers, noting rp before each. */
    private static LayerVector round(Layers layers, LayerVector start, long[] values) {
        LayerVector vector = start;
        for (int index = 0; index < values.length; index++) {
            values[index] = layers.performance(vector);
            vector = layers.next(vector);
        }
        return vector;
    }
}
