package org.fase.diagram.ui.renderer;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.Model;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.graph.io.RtsHeader;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.rts.State;
import org.fase.analysis.ui.workspace.Models;
import org.fase.presentation.diagram.Diagram;
import org.fase.presentation.diagram.SavedExcerpt;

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

    /** The graph that an excerpt was taken from, if it names its source. */
    public static Optional<DiagramRequest> sourceOf(SavedExcerpt excerpt) {
        RtsHeader header = excerpt.header();
        return header.source()
                .map(file -> new DiagramRequest(
                        file, header.process(), header.constants(), header.graph(), header.minimized()));
    }

    /** Builds the graph of an excerpt again, and shows the same states of it. Not for the UI thread. */
    public static Diagram resume(SavedExcerpt excerpt, Monitor monitor) {
        return sourceOf(excerpt)
                .orElseThrow(() -> new InputException("this excerpt names no source file to take more states from"))
                .load(monitor)
                .showing(excerpt.system().getStates().stream()
                        .map(State::getNumber)
                        .toList());
    }

    /** Reads the editors' current texts. Not for the UI thread. */
    public Model open(Monitor monitor) {
        return Models.load(file, monitor).withConstants(constants);
    }

    /** Not for the UI thread. */
    public Diagram load(Monitor monitor) {
        return load(open(monitor), monitor);
    }

    /** A saved graph that lacks the time steps asked for is drawn with those it has; the title says which. */
    public Diagram load(Model model, Monitor monitor) {
        return Diagram.of(model.graphs().whole(process, observer, kind, minimized), Models.limits(), monitor);
    }
}
