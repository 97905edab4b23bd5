package org.fase.presentation.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;

/** Tells lines apart by dash and marker as well as by colour, so that the chart survives a grey print. */
record SeriesStyle(int index) {
    private static final List<Ink> INKS = List.of(Ink.BLUE, Ink.ORANGE, Ink.GREEN, Ink.PURPLE, Ink.OCHRE, Ink.RED);
    private static final int[] CORNERS = {0, 4, 3, 4, 3};
    private static final double[] TURN_DEGREES = {0, 45, -90, 0, 90};
    private static final double LINE_WIDTH = 1.6;
    private static final double CIRCLE_RADIUS = 3;
    private static final double CORNER_RADIUS = 4;

    Ink ink() {
        return INKS.get(index % INKS.size());
    }

    Pen pen() {
        Pen.Dash[] dashes = Pen.Dash.values();
        return new Pen(ink(), LINE_WIDTH, dashes[index % dashes.length]);
    }

    Shape marker(Point centre) {
        int kind = index % CORNERS.length;
        Ink fill = index / CORNERS.length % 2 == 0 ? ink() : Ink.PAPER;
        Pen outline = Pen.solid(ink(), 1);
        if (CORNERS[kind] == 0) {
            return Shape.Rounded.circle(centre, CIRCLE_RADIUS, fill, outline);
        }
        List<Point> corners = IntStream.range(0, CORNERS[kind])
                .mapToDouble(corner -> Math.toRadians(TURN_DEGREES[kind] + 360.0 * corner / CORNERS[kind]))
                .mapToObj(angle -> centre.plus(CORNER_RADIUS * Math.cos(angle), CORNER_RADIUS * Math.sin(angle)))
                .toList();
        return new Shape.Polygon(corners, fill, outline);
    }
}
