package org.fase.presentation.chart;

import java.util.List;
import java.util.function.LongFunction;

/**
 * What a chart shows, at any size.
 *
 * @param points the values on the horizontal axis, of n or of a constant, in ascending order
 * @param quantity names the value at a point, as {@code rp(3)}
 * @param notes what the lines alone would not tell
 */
record Plot(
        String horizontalTitle,
        String verticalTitle,
        List<Long> points,
        LongFunction<String> quantity,
        List<Series> series,
        List<Crossover> crossovers,
        List<String> notes) {
    long last() {
        return points.get(points.size() - 1);
    }
}
