package org.fase.presentation.timeline;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.fase.analysis.result.Label;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;
import org.fase.presentation.picture.Typeface;
import org.fase.presentation.report.Phrases;

/** The head of a timeline: the bracket over the cycle, and the number of each unit of time. */
final class TimeAxis {
    /** Marks a time step that passes only because the environment refuses an urgent action. */
    static final String CONDITIONAL = "*";

    static final double ROW = 20;
    private static final double HOOK = 5;
    private static final double GAP = 5;
    private static final Pen BRACKET = Pen.solid(Ink.BLUE, 1.6);

    private final StepTimes run;
    private final Placement placement;
    private final Scale scale;

    TimeAxis(StepTimes run, Placement placement, Scale scale) {
        this.run = run;
        this.placement = placement;
        this.scale = scale;
    }

    /** As {@code 7}, or {@code 7–106} for the time steps from first to before end. */
    static String numbers(StepTimes run, int first, int end) {
        BigInteger before = run.timeBefore(first);
        long units = run.units(first, end);
        return Phrases.number(before.add(BigInteger.ONE))
                + (units > 1 ? "–" + Phrases.number(before.add(BigInteger.valueOf(units))) : "")
                + (run.label(first).kind() == Label.Kind.CONDITIONAL_TIME_STEP ? CONDITIONAL : "");
    }

    /** The top of the bands. */
    double top() {
        return run.hasCycle() ? 2 * ROW : ROW / 2;
    }

    double bottom() {
        return top() + ROW;
    }

    /** Numbers that would touch are left out, from the right, as the last one is the length of the run. */
    List<Shape> shapes() {
        List<Shape> shapes = new ArrayList<>();
        double taken = Double.POSITIVE_INFINITY;
        for (int index = placement.bands().size() - 1; index >= 0; index--) {
            Placement.Band band = placement.bands().get(index);
            Point centre = new Point((band.left() + band.right()) / 2, top() + ROW / 2);
            Shape number = scale.text(numbers(run, band.first(), band.end()), centre, Shape.Align.MIDDLE, Ink.TEXT);
            if (number.bounds().right() + GAP <= taken) {
                shapes.add(number);
                taken = number.bounds().x();
            }
        }
        if (run.hasCycle()) {
            shapes.addAll(bracket(run, placement, top()));
        }
        return shapes;
    }

    /** Over the cycle, and above that height. */
    static List<Shape> bracket(StepTimes run, StepPositions placement, double top) {
        double y = top - HOOK - 2;
        Point left = new Point(placement.cycleLeft(), y);
        Point right = new Point(placement.cycleRight(), y);
        String rounds = run.rounds().isInfinite()
                ? "for ever"
                : Phrases.number(run.rounds().value()) + " times";
        String text = rounds + ", "
                + (run.unitsPerRound() == 0
                        ? "in no time"
                        : Phrases.count(run.unitsPerRound(), "unit") + " each round");
        double size = Scale.ROOMY.fontSize() + 1;
        Wrapping wrapping = placement.wrapping();
        String fitting = Typeface.shortened(text, size, wrapping.length());
        double half = Typeface.width(fitting, size) / 2;
        List<Wrapping.Piece> pieces = wrapping.pieces(left.x(), right.x());
        Wrapping.Piece named = pieces.stream()
                .filter(piece -> piece.width() >= 2 * half)
                .findFirst()
                .orElse(pieces.get(0));
        double rowEnd = wrapping.rowEnd(named.left());
        double x = Math.max(named.left() + named.width() / 2, wrapping.rowStart(named.left()) + half);
        return List.of(
                new Shape.Line(List.of(left.plus(0, HOOK), left, right, right.plus(0, HOOK)), BRACKET),
                new Shape.Text(
                        fitting,
                        new Point(Math.min(x, rowEnd - half), y - ROW / 2),
                        Shape.Align.MIDDLE,
                        size,
                        Ink.BLUE));
    }
}
