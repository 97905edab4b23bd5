package org.fase.diagram.ui.view;

import java.util.Optional;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Witness;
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

        private Scene fresh(Page page, Monitor monitor) {
            DiagramRequest request = new DiagramRequest(
                    subject.file(),
                    subject.process(),
                    subject.observer(),
                    subject.overrides(),
                    GraphKind.RTS,
                    false,
                    false);
            return Scene.around(request, witness, stepsTaken, page, monitor);
        }

        private Scene follow(Scene scene, boolean asked, Page page, Monitor monitor) {
            try {
                Diagram marked = scene.diagram().orElseThrow().withWitness(witness, monitor);
                return scene.with(marked.reaching(stepsTaken), page, monitor);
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

        private void present(Scene scene) {
            DiagramCanvas canvas = view.canvas();
            if (canvas.scene().filter(shown -> shown == scene).isEmpty()) {
                canvas.showStep(
                        scene, scene.diagram().orElseThrow().step(scene.layout().system(), stepsTaken));
            }
        }
    }
}
