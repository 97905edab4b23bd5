package org.fase.presentation.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;

/**
 * Cuts the strip on which a run is drawn into rows of one length, and stacks them as the lines of a text are. Whoever draws the strip
 * keeps texts clear of the cuts.
 *
 * @param start where the first row starts on the strip; left of it stand the names of the lanes
 * @param length infinite for a strip that is not cut
 */
record Wrapping(double start, double length) {
    /** A mark no wider than this stays whole. */
    private static final double WIDEST_MARK = 10;

    private static final double HEADROOM = 4;

    /** Keeps rounding from moving what starts or ends on a cut to the wrong side of it. */
    private static final double HAIR = 0.01;

    /** The part of a stretch that lies in one row. */
    record Piece(double left, double right) {
        double width() {
            return right - left;
        }
    }

    boolean cuts() {
        return Double.isFinite(length);
    }

    double rowStart(double x) {
        return row(x) == 0 ? start : start + row(x) * length;
    }

    /** The end of the row in which that place lies. */
    double rowEnd(double x) {
        return start + (row(x) + 1) * length;
    }

    /** The stretch, row by row. There is at least one piece. */
    List<Piece> pieces(double left, double right) {
        List<Piece> pieces = new ArrayList<>();
        double from = left;
        while (rowEnd(from) < right - HAIR) {
            pieces.add(new Piece(from, rowEnd(from)));
            from = rowEnd(from);
        }
        pieces.add(new Piece(from, right));
        return pieces;
    }

    /** The rows of the strip below each other, each after the names. */
    Picture stack(Picture strip, List<Shape> names) {
        Map<Integer, List<Shape>> rows = byRow(strip.shapes(), row(strip.width() - Timeline.MARGIN - 2 * HAIR));
        List<Shape> shapes = new ArrayList<>();
        double top = 0;
        for (Map.Entry<Integer, List<Shape>> row : rows.entrySet()) {
            double dx = row.getKey() == 0 ? 0 : -row.getKey() * length;
            // Only some rows need the room for a cycle's bracket.
            double unused = !cuts()
                    ? 0
                    : Stream.concat(row.getValue().stream(), names.stream())
                            .mapToDouble(shape -> Math.max(0, shape.bounds().y() - HEADROOM))
                            .min()
                            .orElse(0);
            for (Shape shape : row.getValue()) {
                shapes.add(shape.moved(dx, top - unused));
            }
            for (Shape name : names) {
                shapes.add(name.moved(0, top - unused));
            }
            top += strip.height() - unused;
        }
        return new Picture(strip.title(), Math.min(strip.width(), start + length + Timeline.MARGIN), top, shapes);
    }

    private int row(double x) {
        return (int) Math.max(0, (x + HAIR - start) / length);
    }

    private Map<Integer, List<Shape>> byRow(List<Shape> shapes, int lastRow) {
        Map<Integer, List<Shape>> rows = new TreeMap<>();
        for (Shape shape : shapes) {
            cut(shape, lastRow)
                    .forEach((row, part) ->
                            rows.computeIfAbsent(row, key -> new ArrayList<>()).add(part));
        }
        return rows;
    }

    /** Long lines and bars are cut. A polygon, whose tip may pass the cut, stays in the row where it starts. */
    private Map<Integer, Shape> cut(Shape shape, int lastRow) {
        Map<Integer, Shape> parts = new TreeMap<>();
        if (shape instanceof Shape.Group group) {
            byRow(group.shapes(), lastRow).forEach((row, own) -> parts.put(row, new Shape.Group(group.tooltip(), own)));
            return parts;
        }
        Box box = shape.bounds();
        if (shape instanceof Shape.Polygon) {
            return Map.of(Math.min(lastRow, row(box.x())), shape);
        }
        List<Piece> pieces = pieces(box.x(), box.right());
        if (pieces.size() == 1 || box.width() <= WIDEST_MARK || shape instanceof Shape.Text) {
            return Map.of(Math.min(lastRow, row(box.centre().x())), shape);
        }
        for (Piece piece : pieces) {
            if (shape instanceof Shape.Rounded bar) {
                Box part = new Box(piece.left(), box.y(), piece.width(), box.height());
                parts.put(row(piece.left()), new Shape.Rounded(part, bar.radius(), bar.fill(), bar.pen()));
            } else if (shape instanceof Shape.Line line) {
                parts.put(row(piece.left()), within(piece, line));
            }
        }
        return parts;
    }

    /** The line runs from left to right, and is level wherever it crosses a cut. */
    private static Shape within(Piece piece, Shape.Line line) {
        List<Point> points = new ArrayList<>();
        for (int index = 1; index < line.points().size(); index++) {
            Point from = line.points().get(index - 1);
            Point to = line.points().get(index);
            if (from.x() <= piece.right() + HAIR && to.x() >= piece.left() - HAIR) {
                points.add(new Point(Math.max(from.x(), piece.left()), from.y()));
                points.add(new Point(Math.min(to.x(), piece.right()), to.y()));
            }
        }
        return new Shape.Line(points.stream().distinct().toList(), line.pen());
    }
}
