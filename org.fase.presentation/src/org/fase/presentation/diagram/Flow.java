package org.fase.presentation.diagram;

import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;

/** The direction in which a diagram reads. Layout always works from left to right, on a mirror image if need be. */
public enum Flow {
    RIGHT,
    DOWN;

    /** From the page to the plane of the layout, or back. */
    Point turn(Point point) {
        return this == RIGHT ? point : new Point(point.y(), point.x());
    }

    Box turn(Box box) {
        return this == RIGHT ? box : new Box(box.y(), box.x(), box.height(), box.width());
    }

    Route turn(Route route) {
        return new Route(route.course().map(this::turn), turn(route.label()));
    }
}
