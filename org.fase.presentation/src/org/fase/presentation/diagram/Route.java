package org.fase.presentation.diagram;

import java.util.List;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;

/** Where a transition runs, from the border of its source to that of its target, and where its label stands. */
public record Route(Spline course, Box label) {
    /** Both ends and the points between, for a renderer that draws straight lines only. */
    public List<Point> bendPoints() {
        return course.flattened();
    }

    double distanceTo(Point point) {
        return label.contains(point) ? 0 : Polyline.through(bendPoints()).distanceTo(point);
    }
}
