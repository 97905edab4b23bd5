package org.fase.diagram.ui.view;

import java.util.Optional;
import org.fase.analysis.control.InputException;
import org.fase.analysis.diagram.Diagram;
import org.fase.analysis.diagram.Flow;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Witness;
import org.fase.analysis.source.ProcessGraph;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.ui.Windows;
import org.fase.analysis.ui.access.Subject;
import org.fase.analysis.ui.access.WitnessDiagram;
import org.fase.analysis.work.Work;
import org.fase.diagram.ui.renderer.DiagramRequest;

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
                    && current.filter(scene -> scene.kind() == scene.source().kind())
                            .isEmpty()) {
                view.load(title, this::fresh, this::present);
            } else if (current.isPresent() && (open || !view.isLoading())) {
                view.derive(title, (flow, work) -> follow(current.get(), open, flow, work), this::present);
            }
        }

        private boolean canShowWitness(Scene scene) {
            ProcessGraph graph = scene.diagram().graph();
            return !scene.request().minimized()
                    && scene.request().file().equals(subject.file())
                    && graph.process().equals(subject.name())
                    && graph.constants().equals(subject.model().constants());
        }

        private Scene fresh(Flow flow, Work work) {
            DiagramRequest whole = new DiagramRequest(
                    subject.file(), subject.process(), subject.observer(), subject.overrides(), GraphKind.RTS, false);
            ProcessSource source = whole.open(work);
            DiagramRequest request = whole.withGraph(source.kind(), false);
            return Scene.of(request, source, highlighted(request.load(source, work), work), flow, work);
        }

        private Scene follow(Scene scene, boolean asked, Flow flow, Work work) {
            try {
                return scene.with(highlighted(scene.diagram(), work), flow, work);
            } catch (InputException notInThisGraph) {
                if (asked) {
                    throw notInThisGraph;
                }
                // A reduced graph lacks some time steps, and merely stepping should not raise an error.
                return scene;
            }
        }

        private Diagram highlighted(Diagram diagram, Work work) {
            Diagram marked = subject.observer().isPresent()
                    ? diagram.withTestRun(witness, work)
                    : diagram.withWitness(witness, work);
            return marked.reaching(stepsTaken);
        }

        private void present(Scene scene) {
            DiagramCanvas canvas = view.canvas();
            if (canvas.scene().filter(shown -> shown == scene).isEmpty()) {
                canvas.showStep(scene, scene.diagram().step(scene.layout().system(), stepsTaken));
            }
        }
    }
}
