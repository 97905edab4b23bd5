package org.fase.presentation.chart;

import java.math.BigInteger;
import java.util.List;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.ResponsePerformance;

/** How far along n something happens that a chart should show. */
final class Horizon {
    private static final int GREATEST_LEAP = 4;
    private static final int GREATEST_LONE_N = 1000;

    private Horizon() {}

    /** The greatest n that was asked for, short of far larger ones, which would squeeze the rest into a corner. */
    static double asked(ResponsePerformance result) {
        double[] asked = result.values().keySet().stream()
                .mapToDouble(BigInteger::doubleValue)
                .toArray();
        int last = asked.length - 1;
        while (last > 0 && asked[last] > GREATEST_LEAP * asked[last - 1]) {
            last--;
        }
        boolean lone =
                last == 0 && asked[0] > GREATEST_LONE_N && result.formula().isPresent();
        return last < 0 || lone ? 0 : asked[last];
    }

    /** From here on the formula has shown each of its cases. */
    static double startUp(ResponsePerformance result) {
        return cases(result).stream().mapToDouble(Formula.Case::from).max().orElse(0);
    }

    /** From here on the two keep their order, or change it only periodically. */
    static double settled(ResponsePerformance one, ResponsePerformance other) {
        double settled = Math.max(startUp(one), startUp(other));
        long period = 1;
        for (Formula.Case first : endless(one)) {
            for (Formula.Case second : endless(other)) {
                period = Math.max(period, (long) first.step() * second.step());
                if (first.increment() * second.step() != second.increment() * first.step()) {
                    settled = Math.max(settled, (offset(second) - offset(first)) / (slope(first) - slope(second)));
                }
            }
        }
        return settled + 2 * period;
    }

    private static List<Formula.Case> cases(ResponsePerformance result) {
        return result.formula().map(Formula::cases).orElse(List.of());
    }

    private static List<Formula.Case> endless(ResponsePerformance result) {
        return cases(result).stream()
                .filter(each -> each.last().isInfinite() && !each.first().isInfinite())
                .toList();
    }

    private static double slope(Formula.Case of) {
        return (double) of.increment() / of.step();
    }

    private static double offset(Formula.Case of) {
        return of.first().value().doubleValue() - slope(of) * of.from();
    }
}
