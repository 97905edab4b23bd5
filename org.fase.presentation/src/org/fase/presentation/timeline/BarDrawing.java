package org.fase.presentation.timeline;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;
import org.fase.presentation.report.Phrases;

/**
 * Draws the bars of one lane to scale. Bars too narrow to tell apart make one block, which is filled as high as they fill its
 * time.
 */
final class BarDrawing {
    static final Ink CRITICAL = Ink.ORANGE;
    static final Ink OTHER = Ink.BLUE;

    private static final double NARROWEST_BAR = 4;
    private static final double SEAM = 1;
    private static final double LABEL_GAP = 6;
    private static final int MOST_NAMED = 2;

    private final StepTimes run;
    private final ScaledTime time;
    private final Scale scale;
    private final String lane;
    private final String beforeLength;
    private final double y;
    private final List<Shape> shapes = new ArrayList<>();

    BarDrawing(StepTimes run, ScaledTime time, Scale scale, Lanes lanes, int lane, double y) {
        this.run = run;
        this.time = time;
        this.scale = scale;
        this.lane = lanes.name(lane);
        // After an assignment, a colon and a number would read as a part of it.
        beforeLength = lanes.ofAlgorithm() ? " for " : ": ";
        this.y = y;
    }

    static double height(Scale scale) {
        return scale.labelled() ? 12 : 8;
    }

    List<Shape> draw(List<BusyBars.Bar> bars) {
        int first = 0;
        for (int end = 1; end <= bars.size(); end++) {
            if (end == bars.size() || !blend(bars.get(end - 1), bars.get(end))) {
                double free = end == bars.size()
                        ? time.end()
                        : time.left(bars.get(end).first());
                drawBlock(bars.subList(first, end), free);
                first = end;
            }
        }
        return shapes;
    }

    private boolean blend(BusyBars.Bar one, BusyBars.Bar next) {
        boolean acrossEdge = run.hasCycle()
                && (one.first() < run.cycleStart() != next.first() < run.cycleStart()
                        || one.first() < run.cycleEnd() != next.first() < run.cycleEnd());
        return !acrossEdge
                && time.width(Math.max(one.units(), next.units())) < NARROWEST_BAR
                && time.left(next.first()) - time.right(one.end() - 1) < NARROWEST_BAR;
    }

    /** @param free how far the label may reach */
    private void drawBlock(List<BusyBars.Bar> bars, double free) {
        int first = bars.get(0).first();
        int end = bars.get(bars.size() - 1).end();
        long span = run.units(first, end);
        long busy = bars.stream().mapToLong(BusyBars.Bar::units).sum();
        long critical = bars.stream().mapToLong(BusyBars.Bar::critical).sum();
        Box box = new Box(
                time.left(first), y - height(scale) / 2, Math.max(SEAM, time.width(span) - SEAM), height(scale));
        List<Shape> parts = new ArrayList<>();
        if (busy < span) {
            parts.add(new Shape.Rounded(box, 0, Ink.PALE_BLUE, Pen.NONE));
        }
        if (critical < busy) {
            parts.add(filled(box, (double) busy / span, OTHER));
        }
        if (critical > 0) {
            parts.add(filled(box, (double) critical / span, CRITICAL));
        }
        String what = what(bars);
        String full = what + beforeLength + length(bars, busy);
        Ink ink = 2 * critical >= busy ? CRITICAL : OTHER;
        for (Wrapping.Piece piece : time.wrapping().pieces(box.x(), box.right())) {
            double room = Math.min(free, time.wrapping().rowEnd(piece.left())) - LABEL_GAP - piece.left();
            Point left = new Point(piece.left() + 2 * SEAM, box.y() - scale.fontSize() * 2 / 3);
            Stream.of(full, what)
                    .filter(text -> scale.labelled() && scale.width(text) <= room)
                    .findFirst()
                    .ifPresent(text -> parts.add(scale.text(text, left, Shape.Align.START, ink)));
        }
        shapes.add(
                new Shape.Group("Time " + TimeAxis.numbers(run, first, end) + ": " + lane + " delays " + full, parts));
    }

    private static String what(List<BusyBars.Bar> bars) {
        List<String> names =
                bars.stream().map(bar -> bar.part().text()).distinct().toList();
        return names.size() <= MOST_NAMED ? String.join(", ", names) : Phrases.count(names.size(), "action");
    }

    /** As {@code 559}, {@code 594 × 559} or {@code 559 each}. The edge of a cycle may have cut the first bar and the last. */
    private static String length(List<BusyBars.Bar> bars, long busy) {
        long each = bars.get(bars.size() / 2).units();
        if (bars.size() <= 2 || bars.subList(1, bars.size() - 1).stream().anyMatch(bar -> bar.units() != each)) {
            return number(busy) + (bars.size() == 1 ? "" : " in all");
        }
        return busy % each == 0 ? number(busy / each) + " × " + number(each) : number(each) + " each";
    }

    private static String number(long value) {
        return Phrases.number(BigInteger.valueOf(value));
    }

    static Shape filled(Box box, double share, Ink ink) {
        return new Shape.Rounded(
                new Box(box.x(), box.bottom() - share * box.height(), box.width(), share * box.height()),
                0,
                ink,
                Pen.NONE);
    }
}
