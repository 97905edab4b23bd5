package org.fase.diagram.ui.view;

import java.util.Optional;
import org.fase.analysis.Model;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Witness;
import org.fase.analysis.source.ProcessGraph;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.witness.WitnessDiagram;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.diagram.ui.renderer.DiagramRequest;
import org.fase.presentation.diagram.Diagram;
import org.fase.presentation.diagram.Page;

/** Highlights a witness of the results view or the simulator in the built-in view, and selects its current state. */
public final class WitnessFollower implements WitnessDiagram {
    @Override
    public void show(Subject subject, Witness witness, int stepsTaken, boolean open) {
        Optional<DiagramView> view = open
                ? DiagramView.open(false)
                : Optional.ofNullable(Windows.current().getActivePage())
                        .map(page -> page.findView(DiagramView.ID))
                        .filter(DiagramView.class::isInstance)
                        .map(DiagramView.class::cast);
        view.ifPresent(found -> new Showing(found, subject, witness, stepsTaken).start(open));
    }

    private record Showing(DiagramView view, Subject subject, Witness witness, int stepsTaken) {
        void start(boolean open) {
            String title = "Drawing a witness of " + subject.name();
            Optional<Scene> current = view.canvas().scene().filter(scene -> !view.isStale() && canShowWitness(scene));
            if (open
                    && current.filter(scene -> scene.kind() == scene.source().fullest())
                            .isEmpty()) {
                view.load(title, this::fresh, this::present);
            } else if (current.isPresent() && (open || !view.isLoading())) {
                view.derive(title, (page, monitor) -> follow(current.get(), open, page, monitor), this::present);
            }
        }

        private boolean canShowWitness(Scene scene) {
            return !scene.request().minimized()
                    && scene.request().file().equals(subject.file())
                    && scene.diagram()
                            .map(Diagram::graph)
                            .filter(graph -> graph.process().equals(subject.name())
                                    && graph.constants().equals(subject.model().constants()))
                            .isPresent();
        }

        /** Explores only around the run, as the process may be huge or infinite. */
        private Scene fresh(Page page, Monitor monitor) {
            DiagramRequest request = new DiagramRequest(
                    subject.file(), subject.process(), subject.observer(), subject.overrides(), GraphKind.RTS, false);
            Model model = request.open(monitor);
            ProcessGraph graph = model.graphs().around(subject.process(), subject.observer(), witness);
            if (graph.isWhole()) {
                // The states are then to have the numbers that they have everywhere else.
                graph = model.graphs().whole(subject.process(), subject.observer(), GraphKind.RTS, false);
            }
            Diagram diagram = highlighted(Diagram.unmarked(graph, monitor), monitor);
            return Scene.of(
                    request.withGraph(graph.kind(), false), Scene.GraphOrigin.of(model), diagram, page, monitor);
        }

        private Scene follow(Scene scene, boolean asked, Page page, Monitor monitor) {
            try {
                return scene.with(highlighted(scene.diagram().orElseThrow(), monitor), page, monitor);
            } catch (InputException notInThisGraph) {
                if (!scene.hasWholeGraph()) {
                    return fresh(page, monitor);
                }
                if (asked) {
                    throw notInThisGraph;
                }
                // A reduced graph lacks some time steps, and merely stepping should not raise an error.
                return scene;
            }
        }

        private Diagram highlighted(Diagram diagram, Monitor monitor) {
            Diagram marked = subject.observer().isPresent()
                    ? diagram.withTestRun(witness, monitor)
                    : diagram.withWitness(witness, monitor);
            return marked.reaching(stepsTaken);
        }

        private void present(Scene scene) {
            DiagramCanvas canvas = view.canvas();
            if (canvas.scene().filter(shown -> shown == scene).isEmpty()) {
                canvas.showStep(
                        scene, scene.diagram().orElseThrow().step(scene.layout().system(), stepsTaken));
            }
        }
    }
}
