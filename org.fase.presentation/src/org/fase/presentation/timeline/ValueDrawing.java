package org.fase.presentation.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.LegendRows;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;
import org.fase.presentation.picture.Typeface;

/** Draws the lane of a variable or a channel as a row of boxes, one for each value that it holds in turn. */
final class ValueDrawing {
    private static final double WIDEST_VALUE = 110;
    private static final double GAP = 3;
    private static final double SWATCH = 22;

    /** A value that lasts long is written again after this distance, so that it is in sight wherever one scrolls. On a page, each row has it once. */
    private static final double REPEAT_AFTER = 320;

    private final StepTimes run;
    private final Lanes lanes;
    private final StepPositions positions;
    private final Scale scale;
    private final int lane;
    private final double y;

    /** Where a mark stands on the lane, or a line crosses it. */
    private final NavigableSet<Double> obstacles = new TreeSet<>();

    ValueDrawing(StepTimes run, Lanes lanes, StepPositions positions, Scale scale, int lane, double y) {
        this.run = run;
        this.lanes = lanes;
        this.positions = positions;
        this.scale = scale;
        this.lane = lane;
        this.y = y;
    }

    /** How far the next mark must be from the one that gives a lane this value. */
    static double roomFor(String value, Scale scale, Wrapping wrapping) {
        return scale.width(shortened(value, scale, wrapping)) + 2 * clearance(scale) + 1;
    }

    static void explainIn(LegendRows legend, Lanes lanes) {
        if (lanes.hasValues()) {
            legend.add(
                    "a value other than the first",
                    SWATCH,
                    end -> List.of(box(end.x() - SWATCH, end.x(), end.y(), Scale.ROOMY, true)));
        }
    }

    /** Keeps the texts clear of that place. */
    void avoid(double x) {
        obstacles.add(x);
    }

    List<Shape> shapes() {
        List<Shape> shapes = new ArrayList<>();
        int since = run.first();
        double left = positions.start();
        for (int step = run.first(); step < run.end(); step++) {
            if (lanes.changesValue(lane, step)) {
                draw(since, left, positions.right(step), shapes);
                since = step + 1;
                left = positions.right(step);
            }
        }
        draw(since, left, positions.end(), shapes);
        return shapes;
    }

    private void draw(int stepsTaken, double left, double right, List<Shape> shapes) {
        String value = lanes.value(lane, stepsTaken);
        if (value.isEmpty() || right <= left) {
            return;
        }
        List<Shape> parts = new ArrayList<>(List.of(box(left, right, y, scale, !value.equals(lanes.firstValue(lane)))));
        String text = shortened(value, scale, positions.wrapping());
        double room = scale.width(text) + 2 * clearance(scale);
        for (Wrapping.Piece piece : positions.wrapping().pieces(left, right)) {
            double x = piece.left();
            while (x + room <= piece.right()) {
                Double next = obstacles.higher(x);
                if (next != null && next < x + room) {
                    x = next;
                } else {
                    parts.add(scale.text(text, new Point(x + clearance(scale), y), Shape.Align.START, Ink.TEXT));
                    x += positions.wrapping().cuts() ? piece.width() : REPEAT_AFTER;
                    Double last = obstacles.floor(x);
                    x = last != null && last > x - clearance(scale) ? last : x;
                }
            }
        }
        shapes.add(new Shape.Group(lanes.name(lane) + ": " + value, parts));
    }

    private static Shape box(double left, double right, double y, Scale scale, boolean changed) {
        double height = scale.fontSize() + (scale.labelled() ? GAP : 0);
        return new Shape.Rounded(
                new Box(left, y - height / 2, right - left, height),
                GAP,
                changed ? Ink.PALE_BLUE : Ink.PAPER,
                Pen.solid(Ink.RULE, 0.6));
    }

    private static double clearance(Scale scale) {
        return scale.dotRadius() + GAP;
    }

    private static String shortened(String value, Scale scale, Wrapping wrapping) {
        return Typeface.shortened(value, scale.fontSize(), Math.min(WIDEST_VALUE, wrapping.length() / 3));
    }
}
