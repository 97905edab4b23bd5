package org.fase.presentation.chart;

import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** Maps the values from {@code least} to {@code greatest} onto the pixels from {@code start} to {@code end}. */
record Axis(double least, double greatest, long step, double start, double end) {
    private static final int[] ROUND_STEPS = {1, 2, 5};

    /** An axis with round, whole ticks that are at least {@code spacing} pixels apart. */
    static Axis between(double least, double greatest, double start, double end, double spacing) {
        double leastStep = (greatest - least) * spacing / Math.max(spacing, Math.abs(end - start));
        for (long power = 1; ; power *= 10) {
            for (int round : ROUND_STEPS) {
                if (round * power >= leastStep || power > Long.MAX_VALUE / 100) {
                    return new Axis(least, greatest, round * power, start, end);
                }
            }
        }
    }

    static String label(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    double position(double value) {
        return start + (end - start) * (value - least) / (greatest - least);
    }

    List<Long> ticks() {
        return LongStream.rangeClosed((long) Math.ceil(least / step), (long) Math.floor(greatest / step))
                .mapToObj(index -> index * step)
                .toList();
    }
}
