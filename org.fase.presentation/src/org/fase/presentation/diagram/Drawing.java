package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.presentation.picture.Figure;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Shape;

/** Turns a layout into shapes. */
public final class Drawing {
    private static final double HALO = 5;

    private Drawing() {}

    /** The graph alone. */
    public static Picture graph(DiagramLayout layout) {
        TransitionSystem system = layout.system();
        DiagramStyle style = new DiagramStyle(system.getCycleKind());
        List<Shape> shapes =
                new ArrayList<>(style.initialArrow(layout.box(system.getInitial()), DiagramStyle.INITIAL_ARROW));
        system.getStates().stream()
                .flatMap(state -> state.getTransitions().stream())
                .sorted(Comparator.comparing(Transition::getHighlight))
                .forEach(transition -> shapes.add(transition(transition, layout.route(transition), style)));
        for (State state : system.getStates()) {
            shapes.add(new Shape.Group(Notation.tooltip(state), style.state(state, layout.box(state))));
        }
        return new Picture(Notation.title(system), layout.width(), layout.height(), shapes);
    }

    /** The graph above its title, size and legend: a figure that explains itself. */
    public static Picture figure(DiagramLayout layout) {
        TransitionSystem system = layout.system();
        return Figure.of(
                graph(layout), List.of(Notation.heading(system) + ".", Notation.size(system) + "."), Legend.of(system));
    }

    /** What to paint beneath the graph so that a state or a transition stands out. */
    public static List<Shape> halo(DiagramLayout layout, EObject element) {
        if (element instanceof State state) {
            return List.of(DiagramStyle.outline(layout.box(state).grown(HALO + 1), Ink.SELECTION, Pen.NONE));
        }
        Route route = layout.route((Transition) element);
        return List.of(
                new Shape.Curve(route.course().points(), Pen.solid(Ink.SELECTION, 2 * HALO)),
                // The label's colours are chosen to be read on paper, so it gets a frame and no fill.
                new Shape.Rounded(route.label().grown(3), HALO, Ink.PAPER, Pen.solid(Ink.SELECTION, 2.5)));
    }

    private static Shape transition(Transition transition, Route route, DiagramStyle style) {
        List<Shape> shapes =
                new ArrayList<>(style.arrow(route.course(), transition.getKind(), transition.getHighlight()));
        Ink ink = style.ink(transition.getHighlight());
        shapes.add(new Shape.Text(
                Notation.label(transition), route.label().centre(), Shape.Align.MIDDLE, DiagramStyle.LABEL_SIZE, ink));
        return new Shape.Group(Notation.describe(transition), shapes);
    }
}
