package org.fase.presentation.timeline;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;
import org.fase.presentation.picture.Typeface;

/**
 * The sizes of a timeline, and the marks that are drawn at them. Fill and weight tell the marks apart; colour only repeats
 * that.
 *
 * @param unit the least width of a time step
 * @param spacing the least distance between two actions on a lane
 * @param labelled whether there is room to name internal actions and the prefixes that use up time
 */
record Scale(double laneHeight, double unit, double fontSize, double dotRadius, double spacing, boolean labelled) {
    static final Scale ROOMY = new Scale(32, 26, 11, 3.6, 13, true);
    static final Scale DENSE = new Scale(12, 12, 9.5, 2.1, 6, false);

    /** The room before a remark, with its symbol. */
    private static final double REMARK_GAP = 16;

    private static final int MOST_ROOMY_LANES = 18;
    private static final double VALUE_LANE = 20;
    private static final double WIDEST_NAME = 180;
    private static final double LONGEST_REMARK = 260;

    /** The lanes of variables and channels do not count, as the names of an algorithm's steps matter however many it has. */
    static Scale forLanes(Lanes lanes, IntStream drawn) {
        return drawn.filter(lane -> !lanes.holdsValues(lane)).count() <= MOST_ROOMY_LANES ? ROOMY : DENSE;
    }

    /** For each of the lanes the height of its line, and then the lower edge of the last. No names stand over values. */
    double[] heights(Lanes lanes, IntStream drawn, double top) {
        DoubleStream.Builder heights = DoubleStream.builder();
        double y = top - laneHeight / 4;
        for (int lane : drawn.toArray()) {
            y += lanes.holdsValues(lane) ? Math.min(laneHeight, VALUE_LANE) : laneHeight;
            heights.add(y);
        }
        return heights.add(y + laneHeight / 2).build().toArray();
    }

    double width(String text) {
        return Typeface.width(text, fontSize);
    }

    Shape text(String text, Point anchor, Shape.Align align, Ink ink) {
        return new Shape.Text(text, anchor, align, fontSize, ink);
    }

    /** The width of the column with these names, in a picture of that width. */
    double roomFor(Stream<String> names, double pictureWidth) {
        double widest = names.mapToDouble(this::width).reduce(width(Timeline.REQUESTS), Math::max);
        return Math.min(widest, Math.min(WIDEST_NAME, pictureWidth / 4));
    }

    /** How far the remarks reach beyond the end of the lanes. */
    double roomForRemarks(Lanes lanes, StepTimes run, Wrapping wrapping) {
        return Stream.concat(
                        lanes.remarks().values().stream(),
                        Stream.of(run.rest()).filter(rest -> run.end() < run.fullSize()))
                .mapToDouble(text -> REMARK_GAP + width(remark(text, wrapping)))
                .reduce(0, Math::max);
    }

    /** Cut short if it is long, and ending at that point. */
    Shape laneName(String name, Point end, double room) {
        return new Shape.Group(
                name, List.of(text(Typeface.shortened(name, fontSize, room), end, Shape.Align.END, Ink.TEXT)));
    }

    /** What stands after the end of a lane, cut short if it is long. */
    String remark(String text, Wrapping wrapping) {
        return Typeface.shortened(text, fontSize, Math.min(LONGEST_REMARK, wrapping.length() - 2 * REMARK_GAP));
    }

    /** A square for a visible action and a dot for an internal one; hollow where the component is only read. */
    Shape mark(Point centre, boolean visible, boolean read, Ink ink) {
        double side = 2 * dotRadius;
        return new Shape.Rounded(
                Box.around(centre, side, side), visible ? 0 : dotRadius, read ? Ink.PAPER : ink, Pen.solid(ink, 1.2));
    }

    Shape link(Point top, Point bottom, Ink ink) {
        return Shape.Line.between(top, bottom, Pen.solid(ink, labelled ? 1.4 : 1));
    }

    Shape busy(double left, double right, double y) {
        return bar(left, right, y, 0.3 * laneHeight + 2, Ink.PALE_BLUE);
    }

    Shape usedUp(double left, double right, double y) {
        return bar(left, right, y, labelled ? 7 : 5.5, Ink.ORANGE);
    }

    /** For a channel, whose messages stay in sight while they take their time. */
    Shape usedUpBelow(double left, double right, double y) {
        return bar(left, right, y + fontSize * 2 / 3, dotRadius, Ink.ORANGE);
    }

    Shape overtaken(double left, double right, double y) {
        return Shape.Line.between(new Point(left, y), new Point(right, y), new Pen(Ink.RED, 2.4, Pen.Dash.DASHED));
    }

    List<Shape> cross(Point centre) {
        Pen pen = Pen.solid(Ink.RED, 2);
        return List.of(
                Shape.Line.between(centre.plus(-dotRadius, -dotRadius), centre.plus(dotRadius, dotRadius), pen),
                Shape.Line.between(centre.plus(-dotRadius, dotRadius), centre.plus(dotRadius, -dotRadius), pen));
    }

    private static Shape bar(double left, double right, double y, double height, Ink ink) {
        return new Shape.Rounded(new Box(left, y - height / 2, right - left, height), 1, ink, Pen.NONE);
    }
}
