package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.List;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;

/** Lists what would spoil a layout. It walks along the lines rather than trust the layout's own tests for contact. */
final class Faults {
    private Faults() {}

    static List<String> of(DiagramLayout layout) {
        var faults = new ArrayList<String>();
        var transitions = Samples.transitions(layout.system());
        var page = new Box(0, 0, layout.width(), layout.height());
        for (var transition : transitions) {
            var route = layout.route(transition);
            var line = Polyline.through(route.bendPoints()).samples(2);
            var bounds = Box.enclosing(line).grown(1);
            var name = Notation.describe(transition);
            if (!line.stream().allMatch(page::contains)
                    || !page.contains(route.label().centre())) {
                faults.add(name + " leaves the page");
            }
            if (Math.abs(outside(layout.box(transition.getSource()), line.get(0))) > 2
                    || Math.abs(outside(layout.box(transition.getTarget()), line.get(line.size() - 1))) > 2) {
                faults.add(name + " does not end on its states");
            }
            if (line.stream().noneMatch(route.label().grown(10)::contains)) {
                faults.add(name + " is far from its label");
            }
            for (Transition other : transitions) {
                var label = layout.route(other).label();
                if (other != transition && label.intersects(route.label())) {
                    faults.add(name + " has its label on that of " + Notation.describe(other));
                }
                if (bounds.intersects(label) && line.stream().anyMatch(label.grown(-1)::contains)) {
                    faults.add(name + " runs through the label of " + Notation.describe(other));
                }
            }
            for (State state : layout.system().getStates()) {
                var box = layout.box(state);
                if (box.intersects(route.label())) {
                    faults.add(name + " has its label on state " + state.getNumber());
                }
                if (bounds.intersects(box)
                        && line.stream().anyMatch(point -> box.contains(point) && outside(box, point) < -2)) {
                    faults.add(name + " runs through state " + state.getNumber());
                }
            }
        }
        return faults;
    }

    private static double outside(Box state, Point point) {
        double radius = state.height() / 2;
        var left = new Point(state.x() + radius, state.centre().y());
        return point.distanceToSegment(left, left.plus(state.width() - 2 * radius, 0)) - radius;
    }
}
