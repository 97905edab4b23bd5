package org.fase.analysis.diagram;

import java.io.IOException;
import java.nio.file.Path;
import org.fase.analysis.picture.Svg;
import org.fase.analysis.source.ProcessGraph;
import org.fase.analysis.work.Work;

/** The diagram of a graph as a file, in the layout and style of the IDE's view. */
public final class DiagramExport {
    private DiagramExport() {}

    /** Replaces the file whole or not at all. Of a large graph it draws an excerpt, and the caption says so. */
    public static void writeSvg(Path out, ProcessGraph graph, Work work) throws IOException {
        Svg.write(out, Drawing.figure(DiagramLayout.of(Diagram.of(graph, work).model(), work)));
    }
}
