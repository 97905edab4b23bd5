package org.fase.presentation.chart;

import java.util.ArrayList;
import java.util.List;

/**
 * One process overtakes another.
 *
 * @param before the last point at which the one that was slower is not yet strictly faster
 * @param after the next point, at which it is
 * @param at where the two lines meet: at the first of these points, or between them
 * @param height their height there
 */
public record Crossover(
        String faster, String slower, String variable, long before, long after, double at, double height) {
    /** Two periodic lines can cross for ever. */
    static final int MOST_PER_PAIR = 4;

    /** The first crossovers of two lines, at most one too many. Ties keep the order; a value that is not finite starts afresh. */
    static List<Crossover> between(Series one, Series other, String variable, List<Long> points) {
        List<Crossover> found = new ArrayList<>();
        double order = 0;
        for (int point = 0; point < points.size() && found.size() <= MOST_PER_PAIR; point++) {
            double difference = one.height(point) - other.height(point);
            if (!Double.isFinite(difference)) {
                order = 0;
            } else if (difference != 0) {
                if (order * difference < 0) {
                    found.add(
                            difference < 0
                                    ? at(one, other, variable, points, point)
                                    : at(other, one, variable, points, point));
                }
                order = difference;
            }
        }
        return found;
    }

    private static Crossover at(Series faster, Series slower, String variable, List<Long> points, int point) {
        double start = faster.height(point - 1);
        double behind = start - slower.height(point - 1);
        double share = behind / (behind + slower.height(point) - faster.height(point));
        long before = points.get(point - 1);
        long after = points.get(point);
        return new Crossover(
                faster.name(),
                slower.name(),
                variable,
                before,
                after,
                before + share * (after - before),
                start + share * (faster.height(point) - start));
    }

    /** Names the place where the lines meet, as that is where the chart has its ring. */
    @Override
    public String toString() {
        String point = variable + " = " + before;
        return faster + " overtakes " + slower
                + (at > before ? " between " + point + " and " + after : " after " + point);
    }
}
