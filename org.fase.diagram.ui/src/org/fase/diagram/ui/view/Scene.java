package org.fase.diagram.ui.view;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.Model;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.graph.io.RtsHeader;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Witness;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.source.ProcessGraph;
import org.fase.analysis.ui.workspace.Models;
import org.fase.diagram.ui.renderer.DiagramRequest;
import org.fase.presentation.diagram.Diagram;
import org.fase.presentation.diagram.DiagramLayout;
import org.fase.presentation.diagram.Drawing;
import org.fase.presentation.diagram.Notation;
import org.fase.presentation.diagram.Page;
import org.fase.presentation.diagram.SavedExcerpt;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Point;

/**
 * Everything the view needs to show a diagram. It is made in a job, so that the UI thread only paints.
 *
 * @param diagram empty for a saved excerpt, which comes without its graph
 * @param components those of each state, by its number; a saved graph has none
 */
public record Scene(
        DiagramRequest request,
        GraphOrigin source,
        Optional<Diagram> diagram,
        DiagramLayout layout,
        Picture picture,
        Map<Integer, List<ComponentState>> components) {
    /** Makes a scene that suits the view's window. */
    @FunctionalInterface
    public interface Maker {
        Scene make(Page page, Monitor monitor);
    }

    /**
     * Where a graph comes from.
     *
     * @param files those that were read
     * @param definitions the .pafas file that defines the process, if it is known
     * @param fullest the kind of graph with the most time steps that there is
     */
    public record GraphOrigin(Set<Path> files, Optional<Path> definitions, GraphKind fullest) {
        static GraphOrigin of(Model model) {
            return new GraphOrigin(
                    model.files(), model.graphs().origin(), model.graphs().kind());
        }
    }

    public static Scene of(DiagramRequest request, Page page, Monitor monitor) {
        Model model = request.open(monitor);
        return of(request, GraphOrigin.of(model), request.load(model, monitor), page, monitor);
    }

    /** Explores only around the run, as the process may be huge or infinite. */
    static Scene around(DiagramRequest request, Witness run, int stepsTaken, Page page, Monitor monitor) {
        Model model = request.open(monitor);
        ProcessGraph graph = model.graphs().around(request.process(), request.observer(), run);
        if (graph.isWhole()) {
            // The states are then to have the numbers that they have everywhere else.
            graph = model.graphs().whole(request.process(), request.observer(), GraphKind.RTS, false);
        }
        Diagram diagram =
                Diagram.unmarked(graph, monitor).withWitness(run, monitor).reaching(stepsTaken);
        return of(request.withGraph(graph.kind(), false), GraphOrigin.of(model), diagram, page, monitor);
    }

    /** A .rts file as it was saved, whether it holds a whole graph or an excerpt. */
    public static Scene saved(Path file, Page page, Monitor monitor) {
        Optional<SavedExcerpt> excerpt = SavedExcerpt.read(file, Models.limits(), monitor);
        if (excerpt.isEmpty()) {
            Model model = Models.load(file, monitor);
            GraphOrigin source = GraphOrigin.of(model);
            DiagramRequest request =
                    new DiagramRequest(file, model.processes().get(0), Map.of(), source.fullest(), false);
            return of(request, source, request.load(model, monitor), page, monitor);
        }
        RtsHeader header = excerpt.get().header();
        DiagramRequest request =
                new DiagramRequest(file, header.process(), header.constants(), header.graph(), header.minimized());
        DiagramLayout layout = DiagramLayout.of(excerpt.get().system(), page, monitor);
        return new Scene(
                request,
                new GraphOrigin(Set.of(file), header.source(), header.graph()),
                Optional.empty(),
                layout,
                Drawing.graph(layout),
                Map.of());
    }

    static Scene of(DiagramRequest request, GraphOrigin source, Diagram diagram, Page page, Monitor monitor) {
        DiagramLayout layout = DiagramLayout.of(diagram.model(), page, monitor);
        return new Scene(request, source, Optional.of(diagram), layout, Drawing.graph(layout), diagram.components());
    }

    static String describe(EObject element) {
        return element instanceof State state ? Notation.describe(state) : Notation.describe((Transition) element);
    }

    /** Another diagram of the same graph, laid out afresh. For a saved excerpt the graph is built from its source. */
    Scene changed(UnaryOperator<Diagram> change, Page page, Monitor monitor) {
        if (diagram.isPresent()) {
            return of(request, source, change.apply(diagram.get()), page, monitor);
        }
        SavedExcerpt excerpt = new SavedExcerpt(layout.system(), request.file());
        Diagram resumed = DiagramRequest.resume(excerpt, monitor);
        DiagramRequest whole = DiagramRequest.sourceOf(excerpt).orElseThrow();
        return of(whole, GraphOrigin.of(whole.open(monitor)), change.apply(resumed), page, monitor);
    }

    /** Another diagram of the same graph; nothing moves if only the highlights differ. */
    Scene with(Diagram other, Page page, Monitor monitor) {
        if (diagram.filter(other::hasShapeOf).isEmpty()) {
            return of(request, source, other, page, monitor);
        }
        DiagramLayout same = layout.reusedFor(other.model());
        return new Scene(request, source, Optional.of(other), same, Drawing.graph(same), components);
    }

    /** Whether there is a graph, and all of it was explored. */
    boolean hasWholeGraph() {
        return diagram.filter(known -> known.graph().isWhole()).isPresent();
    }

    public Optional<State> state(int number) {
        return layout.system().getStates().stream()
                .filter(state -> state.getNumber() == number)
                .findFirst();
    }

    public Point position(EObject element) {
        return element instanceof State state
                ? layout.box(state).centre()
                : layout.route((Transition) element).label().centre();
    }

    GraphKind kind() {
        return diagram.map(known -> known.graph().kind()).orElse(request.kind());
    }

    Box extent() {
        return new Box(0, 0, layout.width(), layout.height());
    }
}
