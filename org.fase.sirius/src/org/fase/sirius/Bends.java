package org.fase.sirius;

import java.util.ArrayList;
import java.util.List;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;

/** Adapts a route to GMF's router, which recomputes both ends of an edge from the bends next to them. */
final class Bends {
    private static final double ARROWHEAD = 8;
    /** GMF moves an end by up to this much to make its segment horizontal or vertical. */
    private static final double SNAP = 10;

    private static final double STUB = 15;

    private Bends() {}

    static List<Point> of(List<Point> route, Box source, Box target) {
        Point first = route.get(0);
        Point last = route.get(route.size() - 1);
        List<Point> points = new ArrayList<>(List.of(first));
        for (Point bend : route.subList(1, route.size() - 1)) {
            // A bend that touches a state would kink the line, or turn its arrowhead.
            if (!source.grown(1).contains(bend)
                    && !target.grown(1).contains(bend)
                    && bend.distanceTo(last) >= ARROWHEAD) {
                points.add(bend);
            }
        }
        points.add(last);
        Point second = points.get(1);
        Point lastButOne = points.get(points.size() - 2);
        if (wouldSnap(last, lastButOne)) {
            points.add(points.size() - 1, rounded(last.towards(lastButOne, STUB)));
        }
        if (wouldSnap(first, second)) {
            points.add(1, rounded(first.towards(second, STUB)));
        }
        return points;
    }

    /**
     * Sirius ends an edge where it meets the node's box, and from there goes straight inwards to the circle. This is
     * the point of the box that leads to the wanted end, on a side that the edge can come from.
     */
    static Point anchor(Box node, Point end, Point next) {
        double dx = end.x() - node.centre().x();
        double dy = end.y() - node.centre().y();
        double sideX = dx < 0 ? node.x() : node.right();
        double sideY = dy < 0 ? node.y() : node.bottom();
        boolean fromBeside = Math.signum(dx) * (next.x() - sideX) >= SNAP;
        boolean fromAboveOrBelow = Math.signum(dy) * (next.y() - sideY) >= SNAP;
        boolean beside = fromBeside == fromAboveOrBelow ? Math.abs(dx) > Math.abs(dy) : fromBeside;
        return beside ? new Point(sideX, end.y()) : new Point(end.x(), sideY);
    }

    /** GMF has whole pixels only. */
    static Point rounded(Point point) {
        return new Point(Math.round(point.x()), Math.round(point.y()));
    }

    /** Snapping a long segment makes neighbouring edges cross; snapping a stub of it does not show. */
    private static boolean wouldSnap(Point end, Point next) {
        double slant = Math.min(Math.abs(end.x() - next.x()), Math.abs(end.y() - next.y()));
        return slant > 0 && slant < SNAP && end.distanceTo(next) > 2 * STUB;
    }
}
