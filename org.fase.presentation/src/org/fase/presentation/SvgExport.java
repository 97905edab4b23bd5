package org.fase.presentation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.ProcessGraph;
import org.fase.analysis.source.SvgWriter;
import org.fase.presentation.chart.ChartExport;
import org.fase.presentation.diagram.DiagramExport;
import org.fase.presentation.picture.Svg;

/** The pictures that the facade offers. {@link SvgWriter#installed()} knows this class by its name. */
public final class SvgExport implements SvgWriter {
    @Override
    public void writeChart(List<ResponsePerformance> results, Path file) throws IOException {
        ChartExport.writeSvg(file, results);
    }

    @Override
    public String diagram(ProcessGraph graph, RunContext context) {
        return Svg.text(DiagramExport.figure(graph, context.limits(), context.monitor()));
    }
}
