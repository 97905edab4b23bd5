package org.fase.diagram.ui.view;

import java.util.Optional;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.Graphs;
import org.fase.analysis.source.ProcessGraph;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.witness.WitnessDiagram;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.diagram.ui.renderer.DiagramRequest;
import org.fase.presentation.diagram.Diagram;
import org.fase.presentation.diagram.Flow;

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
                view.derive(title, (flow, context) -> follow(current.get(), open, flow, context), this::present);
            }
        }

        private boolean canShowWitness(Scene scene) {
            ProcessGraph graph = scene.diagram().graph();
            return !scene.request().minimized()
                    && scene.request().file().equals(subject.file())
                    && graph.process().equals(subject.name())
                    && graph.constants().equals(subject.model().constants());
        }

        private Scene fresh(Flow flow, RunContext context) {
            DiagramRequest whole = new DiagramRequest(
                    subject.file(), subject.process(), subject.observer(), subject.overrides(), GraphKind.RTS, false);
            Graphs source = whole.open(context);
            DiagramRequest request = whole.withGraph(source.kind(), false);
            return Scene.of(request, source, highlighted(request.load(source, context), context), flow, context);
        }

        private Scene follow(Scene scene, boolean asked, Flow flow, RunContext context) {
            try {
                return scene.with(highlighted(scene.diagram(), context), flow, context);
            } catch (InputException notInThisGraph) {
                if (asked) {
                    throw notInThisGraph;
                }
                // A reduced graph lacks some time steps, and merely stepping should not raise an error.
                return scene;
            }
        }

        private Diagram highlighted(Diagram diagram, RunContext context) {
            Diagram marked = subject.observer().isPresent()
                    ? diagram.withTestRun(witness, context)
                    : diagram.withWitness(witness, context);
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
