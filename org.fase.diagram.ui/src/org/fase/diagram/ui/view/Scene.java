package org.fase.diagram.ui.view;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.Graphs;
import org.fase.diagram.ui.renderer.DiagramRequest;
import org.fase.presentation.diagram.Diagram;
import org.fase.presentation.diagram.DiagramLayout;
import org.fase.presentation.diagram.Drawing;
import org.fase.presentation.diagram.Flow;
import org.fase.presentation.diagram.Notation;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Point;

/** Everything the view needs to show a diagram. It is made in a job, so that the UI thread only paints. */
public record Scene(DiagramRequest request, Graphs source, Diagram diagram, DiagramLayout layout, Picture picture) {
    /** Makes a scene that reads in the direction that the view prefers. */
    @FunctionalInterface
    public interface Maker {
        Scene make(Flow flow, RunContext context);
    }

    public static Scene of(DiagramRequest request, Flow flow, RunContext context) {
        Graphs source = request.open(context);
        return of(request, source, request.load(source, context), flow, context);
    }

    public static Scene of(DiagramRequest request, Graphs source, Diagram diagram, Flow flow, RunContext context) {
        DiagramLayout layout = DiagramLayout.of(diagram.model(), flow, context);
        return new Scene(request, source, diagram, layout, Drawing.graph(layout));
    }

    static String describe(EObject element) {
        return element instanceof State state ? Notation.describe(state) : Notation.describe((Transition) element);
    }

    /** Another diagram of the same graph, laid out afresh. */
    Scene rearranged(Diagram other, Flow flow, RunContext context) {
        return of(request, source, other, flow, context);
    }

    /** Another diagram of the same graph; nothing moves if only the highlights differ. */
    Scene with(Diagram other, Flow flow, RunContext context) {
        if (!other.hasShapeOf(diagram)) {
            return rearranged(other, flow, context);
        }
        DiagramLayout same = layout.reusedFor(other.model());
        return new Scene(request, source, other, same, Drawing.graph(same));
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
        return diagram.graph().kind();
    }

    Box extent() {
        return new Box(0, 0, layout.width(), layout.height());
    }
}
