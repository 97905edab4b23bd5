package org.fase.presentation.diagram;

import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.source.ProcessGraph;
import org.fase.presentation.picture.Picture;

/** The diagram of a graph for a file, in the layout and style of the IDE's view. */
public final class DiagramExport {
    private DiagramExport() {}

    /** Of a large graph it draws an excerpt, and the caption says so. */
    public static Picture figure(ProcessGraph graph, Limits limits, Monitor monitor) {
        return Drawing.figure(
                DiagramLayout.of(Diagram.of(graph, limits, monitor).model(), Page.LANDSCAPE, monitor));
    }
}
