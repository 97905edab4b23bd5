package org.fase.diagram.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.rts.CycleKind;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.State;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;

/**
 * A small map of the whole diagram in a corner of the window, which marks the part that is in sight.
 *
 * @param map from the diagram's coordinates to the window's
 */
record Overview(Scene scene, Viewport viewport, Box window, Viewport map) {
    private static final double LARGEST_SHARE = 0.28;
    private static final double LONGEST_SIDE = 200;
    private static final double INSET = 8;
    private static final double DOT = 1.5;

    /** Empty if the whole diagram is in sight. */
    static Optional<Overview> of(Scene scene, Viewport viewport, Box window) {
        Box extent = scene.extent();
        if (extent.width() * viewport.zoom() <= window.width() + 1
                && extent.height() * viewport.zoom() <= window.height() + 1) {
            return Optional.empty();
        }
        double scale = Math.min(
                Math.min(LONGEST_SIDE, LARGEST_SHARE * window.width()) / extent.width(),
                Math.min(LONGEST_SIDE, LARGEST_SHARE * window.height()) / extent.height());
        // It takes the corner that is further from the highlighted run.
        boolean top = scene.layout()
                .highlighted()
                .filter(run -> run.centre().y() > extent.centre().y())
                .isPresent();
        Viewport map = Viewport.pinning(
                new Point(extent.right(), top ? 0 : extent.bottom()),
                new Point(window.right() - INSET, top ? INSET : window.bottom() - INSET),
                scale);
        return Optional.of(new Overview(scene, viewport, window, map));
    }

    Box frame() {
        return onMap(scene.extent()).grown(INSET / 2);
    }

    /** The viewport that has this point of the map in the middle of the window. */
    Viewport centredOn(Point inWindow) {
        return Viewport.pinning(map.toPicture(inWindow), window.centre(), viewport.zoom());
    }

    List<Shape> shapes() {
        List<Shape> shapes =
                new ArrayList<>(List.of(new Shape.Rounded(frame(), 2, Ink.SHADE, Pen.solid(Ink.MUTED, 1))));
        shapes.add(new Shape.Rounded(onMap(inSight()), 0, Ink.PAPER, Pen.solid(Ink.TEXT, 1)));
        Ink marked = scene.layout().system().getCycleKind() == CycleKind.CATASTROPHIC ? Ink.RED : Ink.BLUE;
        for (State state : scene.layout().system().getStates()) {
            Point centre = map.toWindow(scene.position(state));
            shapes.add(Shape.Rounded.circle(
                    centre, DOT, state.getHighlight() == Highlight.NONE ? Ink.MUTED : marked, Pen.NONE));
            state.getTransitions().stream()
                    .filter(transition -> transition.getHighlight() != Highlight.NONE)
                    .map(transition -> scene.layout().route(transition).bendPoints().stream()
                            .map(map::toWindow)
                            .toList())
                    .forEach(points -> shapes.add(new Shape.Line(points, Pen.solid(marked, 1))));
        }
        return shapes;
    }

    private Box inSight() {
        Point first = viewport.toPicture(new Point(0, 0));
        Point last = viewport.toPicture(new Point(window.right(), window.bottom()));
        return Box.enclosing(List.of(
                new Point(Math.max(0, first.x()), Math.max(0, first.y())),
                new Point(
                        Math.min(scene.extent().right(), last.x()),
                        Math.min(scene.extent().bottom(), last.y()))));
    }

    private Box onMap(Box box) {
        return Box.around(map.toWindow(box.centre()), box.width() * map.zoom(), box.height() * map.zoom());
    }
}
