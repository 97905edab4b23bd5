package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fase.presentation.picture.Point;

/** A chain of cubic Bézier curves: the start, then two control points and an end for each. */
public record Spline(List<Point> points) {
    private static final double TIGHT_BEND = 26;
    private static final double SHARE_OF_END = 0.8;
    private static final double CONTROL_SHARE = 2.0 / 3;
    private static final double FLAT = 0.2;
    private static final int PIECES_PER_BEND = 6;
    private static final int BISECTIONS = 12;

    /** The straight lines through the corners, with each corner rounded off. */
    static Spline through(List<Point> corners) {
        return through(corners, TIGHT_BEND);
    }

    /** Each bend starts and ends at most that far from its corner. */
    static Spline through(List<Point> corners, double bend) {
        List<Point> points = new ArrayList<>(List.of(corners.get(0)));
        for (int index = 1; index < corners.size() - 1; index++) {
            Point corner = corners.get(index);
            Point entry = bendEnd(corners, index, index - 1, bend);
            Point exit = bendEnd(corners, index, index + 1, bend);
            lineTo(points, entry);
            points.addAll(List.of(entry.between(corner, CONTROL_SHARE), exit.between(corner, CONTROL_SHARE), exit));
        }
        lineTo(points, corners.get(corners.size() - 1));
        return new Spline(points);
    }

    Point end() {
        return points.get(points.size() - 1);
    }

    /** Straight lines that follow the spline closely enough to look round. */
    List<Point> flattened() {
        List<Point> flat = new ArrayList<>(List.of(points.get(0)));
        for (int start = 0; start + 3 < points.size(); start += 3) {
            List<Point> curve = points.subList(start, start + 4);
            boolean straight =
                    curve.stream().allMatch(point -> point.distanceToSegment(curve.get(0), curve.get(3)) < FLAT);
            int pieces = straight ? 1 : PIECES_PER_BEND;
            for (int piece = 1; piece <= pieces; piece++) {
                flat.add(front(curve, (double) piece / pieces).get(3));
            }
        }
        return flat;
    }

    Spline map(UnaryOperator<Point> move) {
        return new Spline(points.stream().map(move).toList());
    }

    /** Without the part that lies within that distance of the end. */
    Spline shortened(double distance) {
        int start = points.size() - 4;
        while (start > 0 && points.get(start).distanceTo(end()) <= distance) {
            start -= 3;
        }
        List<Point> curve = points.subList(start, start + 4);
        double kept = 0;
        double step = 1;
        for (int round = 0; round < BISECTIONS; round++) {
            step /= 2;
            if (front(curve, kept + step).get(3).distanceTo(end()) > distance) {
                kept += step;
            }
        }
        List<Point> shorter = new ArrayList<>(points.subList(0, start));
        shorter.addAll(front(curve, kept));
        return new Spline(shorter);
    }

    /** The part of one curve up to the parameter t, by de Casteljau's construction. */
    private static List<Point> front(List<Point> curve, double t) {
        Point first = curve.get(0).between(curve.get(1), t);
        Point middle = curve.get(1).between(curve.get(2), t);
        Point last = curve.get(2).between(curve.get(3), t);
        Point second = first.between(middle, t);
        return List.of(curve.get(0), first, second, second.between(middle.between(last, t), t));
    }

    /** Two corners share the line between them; the first and the last line have only one. */
    private static Point bendEnd(List<Point> corners, int index, int neighbour, double bend) {
        double share = neighbour == 0 || neighbour == corners.size() - 1 ? SHARE_OF_END : 0.5;
        Point corner = corners.get(index);
        Point other = corners.get(neighbour);
        return corner.towards(other, Math.min(bend, share * corner.distanceTo(other)));
    }

    private static void lineTo(List<Point> points, Point end) {
        Point start = points.get(points.size() - 1);
        if (points.size() == 1 || start.distanceTo(end) > FLAT) {
            points.addAll(List.of(start.between(end, 1 - CONTROL_SHARE), start.between(end, CONTROL_SHARE), end));
        }
    }
}
