package org.fase.presentation.diagram;

import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.ProcessGraph;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Svg;

/** The diagram of a graph as SVG, in the layout and style of the IDE's view. */
public final class DiagramExport {
    private DiagramExport() {}

    /** Of a large graph it draws an excerpt, and the caption says so. */
    public static String svg(ProcessGraph graph, RunContext context) {
        return Svg.text(figure(graph, context));
    }

    /** The picture that {@link #svg} writes. */
    public static Picture figure(ProcessGraph graph, RunContext context) {
        return Drawing.figure(DiagramLayout.of(Diagram.of(graph, context).model(), context));
    }
}
