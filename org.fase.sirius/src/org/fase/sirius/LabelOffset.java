package org.fase.sirius;

import java.util.ArrayList;
import java.util.List;
import org.fase.presentation.picture.Point;

/** GMF places an edge's label relative to the middle of the edge: x runs along the segment there, and y across it. */
final class LabelOffset {
    /** GMF moves the ends of an edge by a few pixels, and the middle with them. */
    private static final double SLACK = 4;

    /** The middle of a line, on the segment that ends at that index. */
    private record Middle(Point point, int end) {}

    private LabelOffset() {}

    /** The line without bends so near its middle that GMF might measure from another segment. */
    static List<Point> steadied(List<Point> line) {
        List<Point> kept = new ArrayList<>(line);
        while (true) {
            Middle middle = middle(kept);
            if (middle.end() > 1 && kept.get(middle.end() - 1).distanceTo(middle.point()) < SLACK) {
                kept.remove(middle.end() - 1);
            } else if (middle.end() < kept.size() - 1 && kept.get(middle.end()).distanceTo(middle.point()) < SLACK) {
                kept.remove(middle.end());
            } else {
                return kept;
            }
        }
    }

    static Point of(List<Point> line, Point label) {
        Middle middle = middle(line);
        Point from = line.get(middle.end() - 1);
        Point to = line.get(middle.end());
        double angle = Math.atan2(to.y() - from.y(), to.x() - from.x());
        double dx = label.x() - middle.point().x();
        double dy = label.y() - middle.point().y();
        return new Point(dx * Math.cos(angle) + dy * Math.sin(angle), dy * Math.cos(angle) - dx * Math.sin(angle));
    }

    private static Middle middle(List<Point> line) {
        double remaining = 0;
        for (int end = 1; end < line.size(); end++) {
            remaining += line.get(end - 1).distanceTo(line.get(end)) / 2;
        }
        int end = 1;
        while (end < line.size() - 1 && remaining > line.get(end - 1).distanceTo(line.get(end))) {
            remaining -= line.get(end - 1).distanceTo(line.get(end));
            end++;
        }
        return new Middle(line.get(end - 1).towards(line.get(end), remaining), end);
    }
}
