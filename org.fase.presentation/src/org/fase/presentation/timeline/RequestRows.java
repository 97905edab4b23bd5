package org.fase.presentation.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.result.Count;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;
import org.fase.presentation.picture.Typeface;
import org.fase.presentation.report.Phrases;

/** Draws each request as a bar from asking to answer, in as few rows as hold them. */
final class RequestRows {
    private static final int MOST_LABELLED_ROWS = 10;
    private static final double LABELLED_ROW = 17;
    private static final double THIN_ROW = 4;
    private static final double FONT_SIZE = 10;
    private static final double GAP = 3;
    private static final double TIP = 6;

    /** An end is open where the request or its response is not drawn. */
    private record Bar(RequestSpan span, double left, double right, boolean openLeft, boolean openRight, int row) {}

    private final StepTimes run;
    private final Wrapping wrapping;
    private final double top;
    private final List<Bar> bars = new ArrayList<>();
    private final List<Double> rowEnds = new ArrayList<>();

    RequestRows(List<RequestSpan> spans, StepTimes run, StepPositions placement, double top) {
        this.run = run;
        this.top = top;
        wrapping = placement.wrapping();
        for (RequestSpan span : spans) {
            Optional<LabelPositions.Occurrence> answer = span.answered().filter(each -> each.step() < run.end());
            boolean inLeadIn = span.asked().step() < run.first();
            boolean openLeft = inLeadIn || span.asked().folded();
            boolean intoFold = answer.filter(LabelPositions.Occurrence::folded).isPresent();
            double open = inLeadIn ? placement.start() : placement.afterFold();
            double left = openLeft ? open : placement.left(span.asked().step());
            double right = intoFold
                    ? placement.cycleRight()
                    : answer.map(each -> placement.left(each.step())).orElse(placement.end());
            int row = IntStream.range(0, rowEnds.size())
                    .filter(each -> rowEnds.get(each) + GAP < left)
                    .findFirst()
                    .orElse(rowEnds.size());
            if (row == rowEnds.size()) {
                rowEnds.add(right);
            }
            rowEnds.set(row, right);
            bars.add(new Bar(span, left, right, openLeft, intoFold || answer.isEmpty(), row));
        }
    }

    static Shape outline(Box box, boolean openLeft, boolean openRight, boolean starved) {
        double tip = Math.min(TIP, box.height());
        double middle = box.centre().y();
        List<Point> corners = List.of(
                new Point(box.x(), box.y()),
                new Point(box.right(), box.y()),
                new Point(box.right() + (openRight ? tip : 0), middle),
                new Point(box.right(), box.bottom()),
                new Point(box.x(), box.bottom()),
                new Point(box.x() + (openLeft ? Math.min(tip, box.width()) : 0), middle));
        return new Shape.Polygon(
                corners,
                starved ? Ink.PALE_RED : Ink.PALE_GREEN,
                Pen.solid(starved ? Ink.RED : Ink.GREEN, box.height() > THIN_ROW ? 1 : 0.5));
    }

    boolean isEmpty() {
        return bars.isEmpty();
    }

    double bottom() {
        return top + rowEnds.size() * rowHeight() + (isEmpty() ? 0 : GAP);
    }

    /** For each step that a bar starts or ends at, the height of the bar's lower edge. */
    Map<Integer, Double> ends() {
        Map<Integer, Double> ends = new TreeMap<>();
        for (Bar bar : bars) {
            if (!bar.openLeft()) {
                ends.put(bar.span().asked().step(), box(bar).bottom());
            }
            if (!bar.openRight()) {
                ends.put(bar.span().answered().orElseThrow().step(), box(bar).bottom());
            }
        }
        return ends;
    }

    List<Shape> shapes() {
        List<Shape> shapes = new ArrayList<>();
        for (Bar bar : bars) {
            List<Wrapping.Piece> pieces = wrapping.pieces(bar.left(), bar.right());
            for (int index = 0; index < pieces.size(); index++) {
                Wrapping.Piece piece = pieces.get(index);
                boolean openLeft = bar.openLeft() || index > 0;
                boolean openRight = bar.openRight() || index < pieces.size() - 1;
                shapes.add(shape(new Bar(bar.span(), piece.left(), piece.right(), openLeft, openRight, bar.row())));
            }
        }
        return shapes;
    }

    private Shape shape(Bar bar) {
        RequestSpan span = bar.span();
        boolean starved = span.answered().isEmpty() && run.rounds().isInfinite();
        String number = Phrases.number(span.number());
        String outcome = span.duration()
                .map(units -> Phrases.count(Count.of(units), "unit"))
                .orElse(starved ? "never answered" : "pending");
        String full = "request " + number + ": " + outcome;
        Box box = box(bar);
        List<Shape> shapes = new ArrayList<>(List.of(outline(box, bar.openLeft(), bar.openRight(), starved)));
        double left = box.x() + GAP + (bar.openLeft() ? TIP : 0);
        Stream.of(full, "#" + number + ": " + outcome, "#" + number)
                .filter(text -> rowHeight() > THIN_ROW && left + Typeface.width(text, FONT_SIZE) < box.right())
                .findFirst()
                .ifPresent(text -> shapes.add(new Shape.Text(
                        text, new Point(left, box.centre().y()), Shape.Align.START, FONT_SIZE, Ink.TEXT)));
        return new Shape.Group(Phrases.sentence(full), shapes);
    }

    private Box box(Bar bar) {
        return new Box(bar.left(), top + GAP + bar.row() * rowHeight(), bar.right() - bar.left(), 0.8 * rowHeight());
    }

    private double rowHeight() {
        return rowEnds.size() <= MOST_LABELLED_ROWS ? LABELLED_ROW : THIN_ROW;
    }
}
