package org.fase.presentation.picture;

import java.util.List;

/** What pictures are made of: few enough kinds that SVG and any toolkit draw them alike. */
public sealed interface Shape {
    /** A box that holds the shape, apart from the width of its pen. */
    Box bounds();

    Shape moved(double dx, double dy);

    private static List<Point> allMoved(List<Point> points, double dx, double dy) {
        return points.stream().map(point -> point.plus(dx, dy)).toList();
    }

    /** Straight lines through the points. */
    record Line(List<Point> points, Pen pen) implements Shape {
        public static Line between(Point start, Point end, Pen pen) {
            return new Line(List.of(start, end), pen);
        }

        @Override
        public Box bounds() {
            return Box.enclosing(points);
        }

        @Override
        public Shape moved(double dx, double dy) {
            return new Line(allMoved(points, dx, dy), pen);
        }
    }

    /** Cubic Bézier curves: the start, then two control points and an end for each. */
    record Curve(List<Point> points, Pen pen) implements Shape {
        @Override
        public Box bounds() {
            return Box.enclosing(points);
        }

        @Override
        public Shape moved(double dx, double dy) {
            return new Curve(allMoved(points, dx, dy), pen);
        }
    }

    /** A closed figure with straight sides. */
    record Polygon(List<Point> points, Ink fill, Pen pen) implements Shape {
        @Override
        public Box bounds() {
            return Box.enclosing(points);
        }

        @Override
        public Shape moved(double dx, double dy) {
            return new Polygon(allMoved(points, dx, dy), fill, pen);
        }
    }

    /** A rectangle whose corners have this radius. */
    record Rounded(Box bounds, double radius, Ink fill, Pen pen) implements Shape {
        public static Rounded circle(Point centre, double radius, Ink fill, Pen pen) {
            return new Rounded(Box.around(centre, 2 * radius, 2 * radius), radius, fill, pen);
        }

        @Override
        public Shape moved(double dx, double dy) {
            return new Rounded(bounds.moved(dx, dy), radius, fill, pen);
        }
    }

    /** One line of text in {@link Typeface}; the anchor is halfway up its left edge, its middle or its right edge. */
    record Text(String text, Point anchor, Align align, double size, Ink ink) implements Shape {
        @Override
        public Box bounds() {
            double width = Typeface.width(text, size);
            double height = Typeface.height(size);
            return new Box(anchor.x() - width * align.ordinal() / 2, anchor.y() - height / 2, width, height);
        }

        public double baseline() {
            return anchor.y() + Typeface.BASELINE_BELOW_MIDDLE * size;
        }

        @Override
        public Shape moved(double dx, double dy) {
            return new Text(text, anchor.plus(dx, dy), align, size, ink);
        }
    }

    /** Shapes that belong together, with a text to show when the pointer rests on them. */
    record Group(String tooltip, List<Shape> shapes) implements Shape {
        @Override
        public Box bounds() {
            return shapes.stream().map(Shape::bounds).reduce(Box::union).orElseThrow();
        }

        @Override
        public Shape moved(double dx, double dy) {
            return new Group(
                    tooltip, shapes.stream().map(shape -> shape.moved(dx, dy)).toList());
        }
    }

    /** Which part of a text is at its anchor. */
    enum Align {
        START,
        MIDDLE,
        END
    }
}
