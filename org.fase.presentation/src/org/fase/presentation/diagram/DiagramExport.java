package org.fase.presentation.diagram;

import java.io.IOException;
import java.nio.file.Path;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.ProcessGraph;
import org.fase.presentation.picture.Svg;

/** The diagram of a graph as a file, in the layout and style of the IDE's view. */
public final class DiagramExport {
    private DiagramExport() {}

    /** Replaces the file whole or not at all. Of a large graph it draws an excerpt, and the caption says so. */
    public static void writeSvg(Path out, ProcessGraph graph, RunContext context) throws IOException {
        Svg.write(
                out, Drawing.figure(DiagramLayout.of(Diagram.of(graph, context).model(), context)));
    }
}
