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
import org.fase.analysis.source.PartialGraph;
import org.fase.analysis.source.ProcessGraph;
import org.fase.analysis.ui.workspace.Models;
import org.fase.presentation.diagram.Diagram;
import org.fase.presentation.diagram.SavedExcerpt;

/**
 * Which graph to draw.
 *
 * @param file a .pafas or .rts file
 * @param observer present for the graph of the process in parallel with it
 * @param constants those that are overridden
 * @param exhaustive whether to explore the whole graph even if that takes long
 */
public record DiagramRequest(
        Path file,
        String process,
        Optional<String> observer,
        Map<String, Long> constants,
        GraphKind kind,
        boolean minimized,
        boolean exhaustive) {
    public DiagramRequest(Path file, String process, Map<String, Long> constants, GraphKind kind, boolean minimized) {
        this(file, process, Optional.empty(), constants, kind, minimized, false);
    }

    public DiagramRequest withGraph(GraphKind otherKind, boolean minimize) {
        return new DiagramRequest(file, process, observer, constants, otherKind, minimize, exhaustive);
    }

    /** The graph that an excerpt was taken from, if it names its source. */
    public static Optional<DiagramRequest> sourceOf(SavedExcerpt excerpt) {
        RtsHeader header = excerpt.header();
        return header.source()
                .map(file -> new DiagramRequest(
                        file,
                        header.process(),
                        Optional.empty(),
                        header.constants(),
                        header.graph(),
                        header.minimized(),
                        !excerpt.isOfPartialGraph()));
    }

    /** Builds the graph of an excerpt again, and shows the same states of it. Not for the UI thread. */
    public static Diagram resume(SavedExcerpt excerpt, Monitor monitor) {
        DiagramRequest source = sourceOf(excerpt)
                .orElseThrow(() -> new InputException("this excerpt names no source file to take more states from"));
        if (excerpt.isOfPartialGraph()) {
            return Diagram.near(source.start(source.open(monitor)), excerpt, monitor);
        }
        return source.load(monitor)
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
        // Which states are bisimilar depends on all that follows them.
        Optional<ProcessGraph> whole = exhaustive || minimized
                ? Optional.of(model.graphs().whole(process, observer, kind, minimized))
                : model.graphs().wholeIfQuick(process, observer, kind);
        return whole.map(graph -> Diagram.of(graph, Models.limits(), monitor))
                .orElseGet(() -> Diagram.near(start(model), monitor));
    }

    private PartialGraph start(Model model) {
        return model.graphs().start(process, observer, kind);
    }
}
