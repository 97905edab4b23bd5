package org.fase.presentation.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.presentation.picture.Picture;

/** The response performance of several processes over n, far enough to show start-up phases and crossovers. */
public final class RpChart {
    private static final int LEAST_N = 8;
    private static final int GREATEST_N = 10_000;
    private static final double ROOM_AFTER = 1.5;
    private static final int FEW_SERIES = 4;

    /** Two periodic lines can cross for ever. */
    private static final int CROSSOVERS_PER_PAIR = 4;

    private final List<Series> series;
    private final String sharedConstants;
    private final List<Crossover> crossovers = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();
    private final int lastN;
    private final List<double[]> values;

    private RpChart(List<ResponsePerformance> results) {
        series = Series.of(results);
        sharedConstants = results.isEmpty() ? "" : Series.constants(results.get(0), results, true);
        double wanted = LEAST_N;
        for (ResponsePerformance result : results) {
            wanted = Math.max(wanted, Math.max(Horizon.asked(result), ROOM_AFTER * Horizon.startUp(result)));
        }
        findCrossovers(wanted);
        for (Crossover crossover : crossovers) {
            wanted = Math.max(wanted, ROOM_AFTER * crossover.n());
        }
        lastN = capped(wanted);
        values = series.stream().map(each -> each.values(lastN)).toList();
        if (results.stream().anyMatch(result -> result.formula().isEmpty())) {
            cautions.add("Without a formula, only the computed values are drawn.");
        }
    }

    public static RpChart of(List<ResponsePerformance> results) {
        return new RpChart(results);
    }

    /** The chart shows n from 1 to this. */
    public int lastN() {
        return lastN;
    }

    /** Ordered by n. */
    public List<Crossover> crossovers() {
        return List.copyOf(crossovers);
    }

    /** The chart with its legend, filling that size. */
    public Picture picture(double width, double height) {
        return new ChartDrawing(this, width, height).picture();
    }

    List<Series> series() {
        return series;
    }

    double[] values(int seriesIndex) {
        return values.get(seriesIndex);
    }

    String sharedConstants() {
        return sharedConstants;
    }

    /** What the lines alone would not tell. */
    List<String> cautions() {
        return cautions;
    }

    private void findCrossovers(double atLeast) {
        List<int[]> pairs = comparedPairs();
        double settled = atLeast;
        for (int[] pair : pairs) {
            settled = Math.max(
                    settled,
                    Horizon.settled(
                            series.get(pair[0]).result(), series.get(pair[1]).result()));
        }
        int searched = capped(settled);
        List<double[]> lines =
                series.stream().map(each -> each.values(searched)).toList();
        boolean recurring = false;
        for (int[] pair : pairs) {
            List<Crossover> found = Crossover.between(
                    series.get(pair[0]).name(),
                    lines.get(pair[0]),
                    series.get(pair[1]).name(),
                    lines.get(pair[1]),
                    CROSSOVERS_PER_PAIR + 1);
            recurring |= found.size() > CROSSOVERS_PER_PAIR;
            crossovers.addAll(found.subList(0, Math.min(found.size(), CROSSOVERS_PER_PAIR)));
        }
        crossovers.sort(Comparator.comparingDouble(Crossover::atN));
        if (recurring) {
            cautions.add("Later crossovers are not marked.");
        } else if (settled > GREATEST_N) {
            cautions.add(String.format(Locale.ROOT, "Lines may change course or cross after n = %,d.", GREATEST_N));
        }
    }

    /** In a sweep of several processes, only lines that share the process or the constants are worth comparing. */
    private List<int[]> comparedPairs() {
        List<int[]> pairs = new ArrayList<>();
        for (int first = 0; first < series.size(); first++) {
            for (int second = first + 1; second < series.size(); second++) {
                ResponsePerformance one = series.get(first).result();
                ResponsePerformance other = series.get(second).result();
                if (series.size() <= FEW_SERIES
                        || one.process().equals(other.process())
                        || one.constants().equals(other.constants())) {
                    pairs.add(new int[] {first, second});
                }
            }
        }
        return pairs;
    }

    private static int capped(double n) {
        return (int) Math.min(GREATEST_N, Math.ceil(n));
    }
}
