package org.fase.diagram.ui.renderer;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.Fase;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.Graphs;
import org.fase.dsl.ui.files.Sources;
import org.fase.presentation.diagram.Diagram;

/**
 * Which graph to draw.
 *
 * @param file a .pafas or .rts file
 * @param observer present for the graph of the process in parallel with it
 * @param constants those that are overridden
 */
public record DiagramRequest(
        Path file,
        String process,
        Optional<String> observer,
        Map<String, Long> constants,
        GraphKind kind,
        boolean minimized) {
    public DiagramRequest(Path file, String process, Map<String, Long> constants, GraphKind kind, boolean minimized) {
        this(file, process, Optional.empty(), constants, kind, minimized);
    }

    public DiagramRequest withGraph(GraphKind otherKind, boolean minimize) {
        return new DiagramRequest(file, process, observer, constants, otherKind, minimize);
    }

    /** Reads the editors' current texts. Not for the UI thread. */
    public Graphs open(RunContext context) {
        return Fase.load(file, Sources.unsavedTexts(), context.limits(), context.monitor())
                .withConstants(constants)
                .graphs();
    }

    /** Not for the UI thread. */
    public Diagram load(RunContext context) {
        return load(open(context), context);
    }

    /** A saved graph that lacks the time steps asked for is drawn with those it has; the title says which. */
    public Diagram load(Graphs source, RunContext context) {
        return Diagram.of(source.whole(process, observer, kind, minimized), context);
    }
}
