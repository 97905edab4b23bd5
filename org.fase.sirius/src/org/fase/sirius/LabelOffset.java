package org.fase.sirius;

import java.util.List;
import org.fase.analysis.picture.Point;

/** GMF places an edge's label relative to the middle of the edge: x runs along the segment there, and y across it. */
final class LabelOffset {
    private LabelOffset() {}

    static Point of(List<Point> line, Point label) {
        double remaining = length(line) / 2;
        int end = 1;
        while (end < line.size() - 1 && remaining > line.get(end - 1).distanceTo(line.get(end))) {
            remaining -= line.get(end - 1).distanceTo(line.get(end));
            end++;
        }
        Point from = line.get(end - 1);
        Point to = line.get(end);
        Point middle = from.towards(to, remaining);
        double angle = Math.atan2(to.y() - from.y(), to.x() - from.x());
        double dx = label.x() - middle.x();
        double dy = label.y() - middle.y();
        return new Point(dx * Math.cos(angle) + dy * Math.sin(angle), dy * Math.cos(angle) - dx * Math.sin(angle));
    }

    private static double length(List<Point> line) {
        double length = 0;
        for (int end = 1; end < line.size(); end++) {
            length += line.get(end - 1).distanceTo(line.get(end));
        }
        return length;
    }
}
