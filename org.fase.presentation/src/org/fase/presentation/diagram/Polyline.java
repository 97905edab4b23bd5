package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.List;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;

/** Measurements on straight lines through points. */
record Polyline(List<Point> points, Box bounds) {
    static Polyline through(List<Point> points) {
        return new Polyline(points, Box.enclosing(points).grown(0.5));
    }

    Point end() {
        return points.get(points.size() - 1);
    }

    double length() {
        double length = 0;
        for (int index = 1; index < points.size(); index++) {
            length += points.get(index - 1).distanceTo(points.get(index));
        }
        return length;
    }

    /** Points along the line, about that far apart. */
    List<Point> samples(double spacing) {
        List<Point> samples = new ArrayList<>(List.of(points.get(0)));
        for (int index = 1; index < points.size(); index++) {
            Point start = points.get(index - 1);
            double pieces = Math.ceil(start.distanceTo(points.get(index)) / spacing);
            for (int piece = 1; piece <= pieces; piece++) {
                samples.add(start.between(points.get(index), piece / pieces));
            }
        }
        return samples;
    }

    double distanceTo(Point point) {
        double least = Double.POSITIVE_INFINITY;
        for (int index = 1; index < points.size(); index++) {
            least = Math.min(least, point.distanceToSegment(points.get(index - 1), points.get(index)));
        }
        return least;
    }

    /** How many of the points are closer to the line than that. */
    int countNear(List<Point> others, double distance) {
        Box near = bounds.grown(distance);
        int count = 0;
        for (Point point : others) {
            if (near.contains(point) && distanceTo(point) < distance) {
                count++;
            }
        }
        return count;
    }

    boolean touches(Box box) {
        if (!bounds.intersects(box)) {
            return false;
        }
        Point topLeft = new Point(box.x(), box.y());
        Point topRight = topLeft.plus(box.width(), 0);
        for (int index = 1; index < points.size(); index++) {
            Point start = points.get(index - 1);
            Point end = points.get(index);
            if (box.contains(start)
                    || box.contains(end)
                    || cross(start, end, topLeft, topRight.plus(0, box.height()))
                    || cross(start, end, topRight, topLeft.plus(0, box.height()))) {
                return true;
            }
        }
        return false;
    }

    int crossings(Polyline other) {
        if (!bounds.intersects(other.bounds)) {
            return 0;
        }
        int crossings = 0;
        for (int mine = 1; mine < points.size(); mine++) {
            for (int theirs = 1; theirs < other.points.size(); theirs++) {
                Point start = other.points.get(theirs - 1);
                if (cross(points.get(mine - 1), points.get(mine), start, other.points.get(theirs))) {
                    crossings++;
                }
            }
        }
        return crossings;
    }

    private static boolean cross(Point a, Point b, Point c, Point d) {
        return turnsLeft(a, b, c) != turnsLeft(a, b, d) && turnsLeft(c, d, a) != turnsLeft(c, d, b);
    }

    private static boolean turnsLeft(Point a, Point b, Point c) {
        return (b.x() - a.x()) * (c.y() - a.y()) < (b.y() - a.y()) * (c.x() - a.x());
    }
}
