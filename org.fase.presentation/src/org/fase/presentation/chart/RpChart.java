package org.fase.presentation.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.presentation.picture.Picture;

/** The response performance of several processes: over n, or over a swept constant where that takes fewer lines. */
public final class RpChart {
    /** More lines than this are hard to tell apart. */
    private static final int FEW_LINES = 6;

    private final Plot plot;

    private RpChart(Plot plot) {
        this.plot = plot;
    }

    public static RpChart of(List<ResponsePerformance> results) {
        LineNames names = new LineNames(results);
        Map<Object, List<ResponsePerformance>> equal = results.stream()
                .collect(Collectors.groupingBy(RpChart::course, LinkedHashMap::new, Collectors.toList()));
        return new RpChart(names.swept()
                .filter(constant -> equal.size() > FEW_LINES)
                .map(constant -> new SweepPlot(results, constant, names))
                .filter(sweep -> sweep.lineCount() < equal.size())
                .map(SweepPlot::plot)
                .orElseGet(() -> new RequestPlot(List.copyOf(equal.values()), names).plot()));
    }

    /** From left to right. */
    public List<Crossover> crossovers() {
        return List.copyOf(plot.crossovers());
    }

    /** The chart with its legend, filling that size. */
    public Picture picture(double width, double height) {
        return new ChartDrawing(plot, width, height).picture();
    }

    Plot plot() {
        return plot;
    }

    /** Results with equal courses would be drawn as the same line. */
    private static Object course(ResponsePerformance result) {
        return result.formula().isPresent() ? result.formula() : result.values();
    }
}
