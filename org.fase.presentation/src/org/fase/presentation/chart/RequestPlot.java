package org.fase.presentation.chart;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.ResponsePerformance;

/** Plots rp over n, far enough to show start-up phases and crossovers. */
final class RequestPlot {
    private static final String VARIABLE = "n";
    private static final int LEAST_N = 8;
    private static final int GREATEST_N = 10_000;
    private static final double ROOM_AFTER = 1.5;

    private final List<List<ResponsePerformance>> lines;
    private final LineNames names;

    /** @param lines the results that share each line */
    RequestPlot(List<List<ResponsePerformance>> lines, LineNames names) {
        this.lines = lines;
        this.names = names;
    }

    Plot plot() {
        List<ResponsePerformance> results =
                lines.stream().map(line -> line.get(0)).toList();
        double wanted = LEAST_N;
        double settled = 0;
        for (ResponsePerformance result : results) {
            wanted = Math.max(wanted, Math.max(Horizon.asked(result), ROOM_AFTER * Horizon.startUp(result)));
            for (ResponsePerformance other : results) {
                settled = Math.max(settled, result == other ? 0 : Horizon.settled(result, other));
            }
        }
        settled = Math.max(settled, wanted);
        List<Long> searched = upTo(settled);
        Crossovers crossovers = Crossovers.among(series(searched), VARIABLE, searched);
        for (Crossover crossover : crossovers.found()) {
            wanted = Math.max(wanted, ROOM_AFTER * crossover.after());
        }
        List<String> notes = new ArrayList<>(names.shared().stream().toList());
        crossovers.caution().ifPresent(notes::add);
        if (!crossovers.recurring() && settled > GREATEST_N) {
            notes.add(String.format(Locale.ROOT, "Lines may change course or cross after n = %,d.", GREATEST_N));
        }
        if (results.stream().anyMatch(result -> result.formula().isEmpty())) {
            notes.add("Without a formula, only the computed values are drawn.");
        }
        List<Long> points = upTo(wanted);
        return new Plot(
                "n, the number of requests",
                "rp(n), in time steps",
                points,
                n -> "rp(" + n + ")",
                series(points),
                crossovers.found(),
                notes);
    }

    private List<Series> series(List<Long> points) {
        return lines.stream()
                .map(line -> new Series(
                        names.of(line, ""),
                        line.get(0).formula().map(Formula::toString).orElse(""),
                        points.stream()
                                .map(n -> Series.valueAt(line.get(0), BigInteger.valueOf(n)))
                                .toList()))
                .toList();
    }

    private static List<Long> upTo(double n) {
        return LongStream.rangeClosed(1, (long) Math.min(GREATEST_N, Math.ceil(n)))
                .boxed()
                .toList();
    }
}
