package org.fase.presentation.chart;

import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** Maps the values from 0 to {@code greatest} onto the pixels from {@code start} to {@code end}. */
record Axis(double greatest, long step, double start, double end) {
    private static final int[] ROUND_STEPS = {1, 2, 5};

    /** An axis with round, whole ticks that are at least {@code spacing} pixels apart. */
    static Axis upTo(double greatest, double start, double end, double spacing) {
        double least = greatest * spacing / Math.max(spacing, Math.abs(end - start));
        for (long power = 1; ; power *= 10) {
            for (int round : ROUND_STEPS) {
                if (round * power >= least) {
                    return new Axis(greatest, round * power, start, end);
                }
            }
        }
    }

    static String label(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    double position(double value) {
        return start + (end - start) * value / greatest;
    }

    List<Long> ticks() {
        return LongStream.rangeClosed(0, (long) (greatest / step))
                .mapToObj(index -> index * step)
                .toList();
    }
}
