package org.fase.presentation.chart;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Svg;

/** The chart of rp as a file. */
public final class ChartExport {
    private static final double PLOT_WIDTH = 520;
    private static final double HEIGHT = 340;

    private ChartExport() {}

    /** Replaces the file whole or not at all. */
    public static void writeSvg(Path out, List<ResponsePerformance> results) throws IOException {
        Svg.write(out, picture(results));
    }

    /** The chart at a size for a page, with room for its whole legend. */
    public static Picture picture(List<ResponsePerformance> results) {
        RpChart chart = RpChart.of(results);
        ChartLegend legend = new ChartLegend(chart.plot());
        return chart.picture(
                Math.max(PLOT_WIDTH + legend.width(), legend.width() / ChartDrawing.LEGEND_SHARE),
                Math.max(HEIGHT, ChartDrawing.heightFor(legend)));
    }
}
