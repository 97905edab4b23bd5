package org.fase.presentation.chart;

import java.util.ArrayList;
import java.util.List;

/**
 * One process overtakes another.
 *
 * @param n the first number of requests for which the one that was slower is strictly faster
 * @param atN where the two lines last meet before that
 * @param atValue their height there
 */
public record Crossover(String faster, String slower, int n, double atN, double atValue) {
    /** The first crossovers of two lines. Ties keep the order; a value that is not finite starts afresh. */
    static List<Crossover> between(String oneName, double[] one, String otherName, double[] other, int most) {
        List<Crossover> found = new ArrayList<>();
        double order = 0;
        for (int n = 1; n < one.length && found.size() < most; n++) {
            double difference = one[n] - other[n];
            if (!Double.isFinite(difference)) {
                order = 0;
            } else if (difference != 0) {
                if (order * difference < 0) {
                    double before = one[n - 1] - other[n - 1];
                    double share = before / (before - difference);
                    double height = one[n - 1] + share * (one[n] - one[n - 1]);
                    found.add(
                            difference < 0
                                    ? new Crossover(oneName, otherName, n, n - 1 + share, height)
                                    : new Crossover(otherName, oneName, n, n - 1 + share, height));
                }
                order = difference;
            }
        }
        return found;
    }

    @Override
    public String toString() {
        return faster + " overtakes " + slower + " at n = " + n;
    }
}
