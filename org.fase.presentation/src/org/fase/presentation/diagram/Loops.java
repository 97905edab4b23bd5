package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;

/** The transitions from a state to itself on one of its two free sides: petals in a row, each with its label. */
final class Loops {
    private static final double REACH = 23;
    private static final double HALF_WIDTH = 11;
    private static final double LABEL_GAP = 3;
    private static final double SPACING = 6;
    private static final double FOOT_ANGLE = Math.toRadians(24);

    private final List<Transition> transitions = new ArrayList<>();
    private final Flow flow;
    private final int side;

    /** @param side -1 for above the state in the plane of the layout, 1 for below */
    Loops(State state, Flow flow, int side) {
        this.flow = flow;
        this.side = side;
        boolean here = side == (flow == Flow.RIGHT ? -1 : 1);
        for (Transition transition : state.getTransitions()) {
            if (transition.getTarget() == state) {
                if (here) {
                    transitions.add(transition);
                }
                here = !here;
            }
        }
    }

    boolean isEmpty() {
        return transitions.isEmpty();
    }

    double width() {
        return transitions.stream().mapToDouble(this::slot).sum();
    }

    double height() {
        return reach()
                + LABEL_GAP
                + transitions.stream()
                        .mapToDouble(loop -> LayeredGraph.labelSize(loop, flow).height())
                        .max()
                        .orElse(0);
    }

    Map<Transition, Route> routes(Box state) {
        Map<Transition, Route> routes = new LinkedHashMap<>();
        double edge = side < 0 ? state.y() : state.bottom();
        Point hub = new Point(state.centre().x(), edge - side * DiagramStyle.STATE_SIZE / 2);
        double left = hub.x() - width() / 2;
        for (Transition loop : transitions) {
            Point apex = new Point(left + slot(loop) / 2, edge + side * reach());
            Box size = LayeredGraph.labelSize(loop, flow);
            Point label = apex.plus(0, side * (LABEL_GAP + size.height() / 2));
            routes.put(loop, new Route(petal(state, hub, apex), Box.around(label, size.width(), size.height())));
            left += slot(loop);
        }
        return routes;
    }

    /** A longer row stands further off, so that its outer petals do not lie flat. */
    private double reach() {
        return transitions.size() > 1 ? REACH + width() / 5 : REACH;
    }

    private double slot(Transition loop) {
        return Math.max(2 * HALF_WIDTH, LayeredGraph.labelSize(loop, flow).width()) + SPACING;
    }

    private Spline petal(Box state, Point hub, Point apex) {
        double angle = Math.atan2(apex.y() - hub.y(), apex.x() - hub.x());
        double spread = FOOT_ANGLE / transitions.size();
        double rise = hub.distanceTo(apex) - 0.3 * REACH;
        double opening = Math.atan2(1.5 * HALF_WIDTH, rise) / Math.sqrt(transitions.size());
        double acrossX = HALF_WIDTH * Math.sin(angle);
        double acrossY = -HALF_WIDTH * Math.cos(angle);
        return new Spline(List.of(
                foot(state, hub, angle - spread),
                polar(hub, angle - opening, rise),
                apex.plus(acrossX, acrossY),
                apex,
                apex.plus(-acrossX, -acrossY),
                polar(hub, angle + opening, rise),
                foot(state, hub, angle + spread)));
    }

    private static Point foot(Box state, Point hub, double angle) {
        double radius = DiagramStyle.STATE_SIZE / 2;
        return polar(hub.plus((state.width() / 2 - radius) * Math.cos(angle), 0), angle, radius);
    }

    private static Point polar(Point centre, double angle, double distance) {
        return centre.plus(distance * Math.cos(angle), distance * Math.sin(angle));
    }
}
