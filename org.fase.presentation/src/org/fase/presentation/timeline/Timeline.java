package org.fase.presentation.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Figure;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.LegendRows;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;

/** A run step by step: every action has room for its name, and each request is drawn from asking to answer. */
public final class Timeline implements RunPicture {
    static final double MARGIN = 12;
    static final double ONE_ROW = Double.POSITIVE_INFINITY;
    static final double NAME_GAP = 8;
    private static final double HALO = 5;
    private static final double CLICK_REACH = 14;
    static final String REQUESTS = "requests";
    private static final Pen GUIDE = new Pen(Ink.GREEN, 0.9, Pen.Dash.DOTTED);
    static final Pen CYCLE_EDGE = new Pen(Ink.BLUE, 1, Pen.Dash.DASHED);

    /** What is drawn, whatever the lanes and the width. The witness has the repetition as its cycle. */
    private record Source(
            String title, Witness witness, Repetition repetition, StepTimes run, List<RequestSpan> requests) {}

    private final Source source;
    private final Repetition repetition;
    private final StepTimes run;
    private final Lanes lanes;
    private final Scale scale;
    private final Placement placement;

    /** Remarks that have no room after the lanes go into the caption. */
    private final boolean remarksFit;

    private final TimeAxis axis;
    private final StayDrawing stay;
    private final RequestRows requests;
    private final LaneDrawing drawing;
    private final List<Shape> names;
    private final Picture picture;

    /** @param width infinite for one row. With more rows, only the picture and the figure are of use. */
    private Timeline(Source source, Lanes lanes, double width) {
        this.source = source;
        this.lanes = lanes;
        repetition = source.repetition();
        run = source.run();
        scale = Scale.forLanes(lanes, IntStream.range(0, lanes.count()));
        double nameRoom = scale.roomFor(IntStream.range(0, lanes.count()).mapToObj(lanes::name), width);
        double start = MARGIN + nameRoom + NAME_GAP;
        Wrapping wrapping = new Wrapping(start, width - start - MARGIN);
        placement = new Placement(run, lanes, scale, wrapping);
        remarksFit = placement.hasRoomFor(scale.roomForRemarks(lanes, run, wrapping));
        axis = new TimeAxis(run, placement, scale);
        stay = new StayDrawing(run, placement, axis.bottom());
        requests = new RequestRows(source.requests(), run, placement, stay.bottom());
        drawing = new LaneDrawing(run, lanes, placement, scale, requests.bottom());
        names = drawNames(nameRoom);
        List<Shape> shapes = draw();
        double right =
                shapes.stream().mapToDouble(shape -> shape.bounds().right()).reduce(placement.end(), Math::max);
        right = Math.min(right, placement.limit());
        picture = wrapping.stack(new Picture(source.title(), right + MARGIN, drawing.bottom() + MARGIN, shapes), names);
    }

    /** With {@code in} as the request and {@code out} as the response. */
    public static Timeline of(String title, Witness witness) {
        return of(title, witness, Label.IN::equals, Label.OUT::equals);
    }

    public static Timeline of(String title, Witness witness, Predicate<Label> isRequest, Predicate<Label> isResponse) {
        Witness compact = witness.compact();
        boolean asItIs = compact.repetitions().compareTo(Count.of(1)) > 0
                || compact.steps().size() > StepTimes.mostDescribed(compact);
        Repetition repetition = asItIs ? Repetition.NONE : Repetition.in(compact);
        Witness folded = repetition.fold(compact);
        StepTimes run = new StepTimes(folded, true);
        Source source = new Source(title, folded, repetition, run, RequestSpan.of(run, isRequest, isResponse));
        return new Timeline(source, new Lanes(folded, run, name -> true), ONE_ROW);
    }

    @Override
    public int stepCount() {
        return repetition.unfolded(run.fullSize() + 1) - 1;
    }

    @Override
    public Picture picture() {
        return picture;
    }

    @Override
    public Picture figure() {
        return captioned(ONE_ROW);
    }

    @Override
    public Picture figure(double width) {
        return new Timeline(source, lanes, width).captioned(width);
    }

    @Override
    public List<String> laneNames() {
        return lanes.allNames();
    }

    @Override
    public Timeline withLanes(Predicate<String> shown) {
        return new Timeline(source, new Lanes(source.witness(), run, shown), ONE_ROW);
    }

    private Picture captioned(double width) {
        List<String> caption = new ArrayList<>(List.of(picture.title() + "."));
        caption.addAll(run.caption());
        if (!remarksFit) {
            lanes.remarks().forEach((lane, text) -> caption.add(lanes.name(lane) + " " + text + "."));
            if (run.end() < run.fullSize()) {
                caption.add(run.rest() + ".");
            }
        }
        caption.addAll(lanes.caption());
        LegendRows legend = TimelineLegend.of(run, lanes);
        ValueDrawing.explainIn(legend, lanes);
        stay.explainIn(legend);
        return Figure.of(picture, caption, legend, width);
    }

    @Override
    public Picture names() {
        return new Picture("Lanes", placement.start() - 1, picture.height(), names);
    }

    @Override
    public Picture axis() {
        return new Picture("Time", picture.width(), axis.bottom(), axis.shapes());
    }

    @Override
    public Box bounds(int stepsTaken) {
        int step = repetition.folded(stepsTaken) - 1;
        if (step < run.first() || step >= run.end()) {
            double x = step < run.first() ? placement.start() : placement.end();
            return new Box(x, requests.bottom(), 2, drawing.bottom() - requests.bottom());
        }
        Box reach = drawing.reach(step);
        return run.label(step).isTimeStep() ? reach : reach.grown(scale.dotRadius() + HALO);
    }

    @Override
    public List<Shape> selection(int stepsTaken) {
        return List.of(new Shape.Rounded(bounds(stepsTaken), HALO, Ink.NONE, Pen.solid(Ink.SELECTION, 3)));
    }

    @Override
    public OptionalInt stepAt(Point point) {
        if (point.x() <= placement.start()) {
            return OptionalInt.of(0);
        }
        OptionalInt found = OptionalInt.empty();
        double least = CLICK_REACH;
        for (int step = run.first(); step < run.end(); step++) {
            Box reach = drawing.reach(step);
            if (run.label(step).isTimeStep()) {
                if (point.x() >= reach.x() && point.x() < reach.right()) {
                    return OptionalInt.of(repetition.unfolded(step + 1));
                }
            } else if (!lanes.parts(step).isEmpty()) {
                double distance =
                        point.distanceToSegment(new Point(reach.x(), reach.y()), new Point(reach.x(), reach.bottom()));
                found = distance < least ? OptionalInt.of(repetition.unfolded(step + 1)) : found;
                least = Math.min(least, distance);
            }
        }
        return found;
    }

    private List<Shape> draw() {
        List<Shape> shapes = new ArrayList<>(stay.shade(drawing.bottom()));
        for (Placement.Band band : placement.bands()) {
            Box box = new Box(band.left(), axis.top(), band.right() - band.left(), drawing.bottom() - axis.top());
            shapes.add(new Shape.Rounded(box, 0, stay.covers(band.first()) ? Ink.SHADED_OCHRE : Ink.SHADE, Pen.NONE));
        }
        shapes.addAll(drawing.lines());
        shapes.addAll(drawing.values());
        if (run.hasCycle()) {
            shapes.add(upright(placement.cycleLeft(), axis.top(), drawing.bottom(), CYCLE_EDGE));
            shapes.add(upright(placement.cycleRight(), axis.top(), drawing.bottom(), CYCLE_EDGE));
        }
        Map<Integer, Double> ends = requests.ends();
        ends.forEach((step, y) -> shapes.add(upright(placement.left(step), y, drawing.overLabel(step), GUIDE)));
        shapes.addAll(stay.bar());
        shapes.addAll(requests.shapes());
        placement.bands().forEach(band -> shapes.addAll(drawing.usedUp(band)));
        for (int step = run.first(); step < run.end(); step++) {
            if (!run.label(step).isTimeStep() && !lanes.parts(step).isEmpty()) {
                shapes.add(drawing.action(step, ends.containsKey(step) ? Ink.GREEN : Ink.TEXT));
            }
        }
        shapes.addAll(drawing.deadlock(remarksFit));
        shapes.addAll(drawing.starvation(remarksFit));
        if (remarksFit && run.end() < run.fullSize()) {
            shapes.add(scale.text(
                    scale.remark(run.rest(), placement.wrapping()),
                    new Point(placement.end() + NAME_GAP, drawing.y(0)),
                    Shape.Align.START,
                    Ink.RED));
        }
        shapes.addAll(axis.shapes());
        return shapes;
    }

    private List<Shape> drawNames(double room) {
        double right = placement.start() - NAME_GAP;
        List<Shape> shapes = new ArrayList<>();
        if (!placement.bands().isEmpty()) {
            shapes.add(
                    scale.text("time", new Point(right, (axis.top() + axis.bottom()) / 2), Shape.Align.END, Ink.MUTED));
        }
        if (!requests.isEmpty()) {
            shapes.add(scale.text(
                    REQUESTS, new Point(right, (stay.bottom() + requests.bottom()) / 2), Shape.Align.END, Ink.MUTED));
        }
        for (int lane = 0; lane < lanes.count(); lane++) {
            shapes.add(scale.laneName(lanes.name(lane), new Point(right, drawing.y(lane)), room));
        }
        return shapes;
    }

    static Shape upright(double x, double top, double bottom, Pen pen) {
        return Shape.Line.between(new Point(x, top), new Point(x, bottom), pen);
    }
}
