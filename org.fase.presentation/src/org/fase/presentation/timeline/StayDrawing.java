package org.fase.presentation.timeline;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Stay;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.LegendRows;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;
import org.fase.presentation.report.Phrases;

/** Shades the stay that an assertion has measured, below a bar that gives its length. A run without one gets nothing. */
final class StayDrawing {
    private static final double ROW = 19;
    private static final double GAP = 3;
    private static final double SWATCH = 22;
    private static final double LEAST_BETWEEN_LABELS = 550;
    private static final Pen EDGE = Pen.solid(Ink.OCHRE, 1);
    private static final Scale SCALE = Scale.ROOMY;

    private final StepTimes run;
    private final Wrapping wrapping;
    private final double top;
    private final Optional<Stay> stay;
    private final double left;
    private final double right;

    StayDrawing(StepTimes run, StepPositions positions, double top) {
        this.run = run;
        this.top = top;
        wrapping = positions.wrapping();
        stay = run.stay().filter(found -> found.start() <= run.end() && found.end() >= run.first());
        left = stay.filter(found -> found.start() > run.first())
                .map(found -> positions.right(found.start() - 1))
                .orElse(positions.start());
        right = stay.filter(found -> found.end() < run.end())
                .map(found -> positions.left(found.end()))
                .orElse(positions.end());
    }

    /** The lower edge of the bar's row. */
    double bottom() {
        return top + (stay.isPresent() ? ROW : 0);
    }

    boolean covers(int step) {
        return stay.filter(found -> found.start() <= step && step < found.end()).isPresent();
    }

    /** What lies beneath the lanes, down to that height. */
    List<Shape> shade(double bottom) {
        return stay.isEmpty()
                ? List.of()
                : List.of(new Shape.Rounded(
                        new Box(left, top + GAP, right - left, bottom - top - GAP), 0, Ink.PALE_OCHRE, Pen.NONE));
    }

    List<Shape> bar() {
        if (stay.isEmpty()) {
            return List.of();
        }
        Optional<String> length = length(stay.get());
        String full = "the stay" + length.map(text -> ": " + text).orElse("");
        List<Shape> shapes = new ArrayList<>();
        for (Wrapping.Piece piece : wrapping.pieces(left, right)) {
            Box box = new Box(piece.left(), top + GAP, piece.width(), ROW - GAP - 1);
            List<Shape> parts = new ArrayList<>(List.of(new Shape.Rounded(box, 0, Ink.PALE_OCHRE, EDGE)));
            Stream.concat(Stream.of(full), length.stream())
                    .filter(text -> SCALE.width(text) + 2 * GAP <= piece.width())
                    .findFirst()
                    .ifPresent(text -> parts.addAll(labels(text, box)));
            shapes.add(new Shape.Group(Phrases.sentence(full), parts));
        }
        return shapes;
    }

    /** A long bar that is not wrapped has its text several times, the last at its end, so that one is in sight wherever a window is scrolled. */
    private List<Shape> labels(String text, Box bar) {
        double room = bar.width() - 2 * GAP - SCALE.width(text);
        int gaps = wrapping.cuts() ? 0 : (int) (room / LEAST_BETWEEN_LABELS);
        return IntStream.rangeClosed(0, gaps)
                .mapToObj(index -> new Point(
                        bar.x() + GAP + room * index / Math.max(1, gaps),
                        bar.centre().y()))
                .map(start -> SCALE.text(text, start, Shape.Align.START, Ink.TEXT))
                .toList();
    }

    void explainIn(LegendRows legend) {
        stay.ifPresent(found -> legend.add(
                "the stay that was measured",
                SWATCH,
                end -> List.of(new Shape.Rounded(
                        Box.around(end.plus(-SWATCH / 2, 0), SWATCH, ROW - 2 * GAP), 0, Ink.PALE_OCHRE, EDGE))));
    }

    /** Empty if the run ends in the stay before any time has passed, as one does that counts actions. */
    private Optional<String> length(Stay found) {
        boolean isLeft = found.end() < run.fullSize();
        if (!isLeft && run.rounds().isInfinite()) {
            return Optional.of("never ends");
        }
        BigInteger time = run.timeBefore(found.end()).subtract(run.timeBefore(found.start()));
        String units = Phrases.count(Count.of(time), "unit");
        return isLeft ? Optional.of(units) : Optional.of(units + " so far").filter(text -> time.signum() > 0);
    }
}
