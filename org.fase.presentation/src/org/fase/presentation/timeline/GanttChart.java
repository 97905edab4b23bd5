package org.fase.presentation.timeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.fase.presentation.report.Phrases;

/** A run to scale: a bar wherever a component uses up time, and the share of the time that it is busy. */
public final class GanttChart implements RunPicture {
    static final long SHORTEST_TELLING_WAIT = 100;

    private static final double PAGE_WIDTH = 1000;
    private static final double SHORTEST_AXIS = 200;

    /** A shorter axis would lose the bars' names, so a narrow figure takes more rows. */
    private static final double SHORTEST_WRAPPED_AXIS = 550;

    private static final double SHORTEST_ROW = 50;
    private static final double SHARE_WIDTH = 40;
    private static final double TICK = 4;
    private static final double CLICK_REACH = 3;

    /** With less room than this for each action on average, their marks would hide the bars. */
    private static final double ROOM_PER_ACTION = 5;

    private static final double SWATCH = 22;

    private final GanttRun run;
    private final double width;
    private final StepTimes steps;
    private final Scale scale;
    private final ScaledTime time;
    private final double axisBottom;
    private final StayDrawing stay;
    private final RequestRows requests;
    private final boolean marksActions;
    private final List<Shape> names;
    private final List<Shape> axis;
    private final Picture picture;

    /** @param wrapped whether the axis may go on in further rows. Only the picture and the figure are then of use. */
    private GanttChart(GanttRun run, double width, boolean wrapped) {
        this.run = run;
        this.width = width;
        steps = run.steps;
        scale = Scale.forLanes(run.lanes, run.rows.stream().mapToInt(lane -> lane));
        double nameRoom = scale.roomFor(run.rows.stream().map(run.lanes::name), wrapped ? width : Timeline.ONE_ROW);
        double start = Timeline.MARGIN + nameRoom + SHARE_WIDTH + Timeline.NAME_GAP;
        // The last number of a row stands half beyond it.
        double overhang = scale.width(Phrases.number(steps.timeBefore(steps.end()))) / 2;
        double rowLength = Math.max(SHORTEST_ROW, width - start - overhang - Timeline.MARGIN);
        Wrapping wrapping = new Wrapping(start, wrapped ? rowLength : Timeline.ONE_ROW);
        double after = Math.max(0, scale.roomForRemarks(run.lanes, steps, wrapping) - overhang);
        double length = wrapped
                ? Math.ceil((SHORTEST_WRAPPED_AXIS + after) / rowLength) * rowLength - after
                : Math.max(SHORTEST_AXIS, rowLength - after);
        time = new ScaledTime(steps, wrapping, length);
        axisBottom = (steps.hasCycle() ? 3 : 1.5) * TimeAxis.ROW;
        stay = new StayDrawing(steps, time, axisBottom);
        requests = new RequestRows(run.requests, steps, time, stay.bottom());
        marksActions = ROOM_PER_ACTION * actions().count() <= time.end() - start;
        names = drawNames(nameRoom);
        axis = drawAxis();
        double right = time.end() + after + Timeline.MARGIN;
        Picture rows = wrapping.stack(new Picture(run.title, right, bottom() + Timeline.MARGIN, draw()), names);
        picture = new Picture(run.title, rows.width() + overhang, rows.height(), rows.shapes());
    }

    static GanttChart of(String title, Witness witness, Predicate<Label> isRequest, Predicate<Label> isResponse) {
        return new GanttChart(GanttRun.of(title, witness.compact(), isRequest, isResponse), PAGE_WIDTH, false);
    }

    /** The same run with a longer or shorter time axis, so that the picture is that wide. */
    public GanttChart withWidth(double wanted) {
        return new GanttChart(run, wanted, false);
    }

    @Override
    public GanttChart withLanes(Predicate<String> shown) {
        return new GanttChart(run.withLanes(shown), width, false);
    }

    @Override
    public List<String> laneNames() {
        return run.lanes.allNames();
    }

    @Override
    public int stepCount() {
        return steps.fullSize();
    }

    @Override
    public Picture picture() {
        return picture;
    }

    @Override
    public Picture figure() {
        return captioned(Timeline.ONE_ROW);
    }

    @Override
    public Picture figure(double greatestWidth) {
        return new GanttChart(run, greatestWidth, true).captioned(greatestWidth);
    }

    private Picture captioned(double greatestWidth) {
        LegendRows legend = new LegendRows();
        if (run.bars.anyMatch(bar -> bar.critical() > 0)) {
            addSwatch(legend, "busy, on the critical chain", BarDrawing.CRITICAL);
        }
        if (run.bars.anyMatch(bar -> bar.critical() < bar.units())) {
            addSwatch(legend, "busy: it uses up time", BarDrawing.OTHER);
        }
        if (!run.bars.lanes().isEmpty()) {
            legend.add("waits for others", SWATCH, end -> List.of(line(end.x() - SWATCH, end.x(), end.y())));
            legend.add(
                    run.shareMeaning(),
                    scale.width("%"),
                    end -> List.of(scale.text("%", end, Shape.Align.END, Ink.TEXT)));
        }
        if (run.rows.stream().anyMatch(run::showsValues)) {
            ValueDrawing.explainIn(legend, run.lanes);
        }
        stay.explainIn(legend);
        return Figure.of(picture, run.caption(), legend, greatestWidth);
    }

    @Override
    public Picture names() {
        return new Picture("Lanes", time.start() - Timeline.NAME_GAP / 2, picture.height(), names);
    }

    @Override
    public Picture axis() {
        return new Picture("Time", picture.width(), axisBottom, axis);
    }

    @Override
    public Box bounds(int stepsTaken) {
        int step = stepsTaken - 1;
        boolean drawn = step >= steps.first() && step < steps.end();
        double edge = step < steps.first() ? time.start() : time.end();
        double left = drawn ? time.left(step) : edge;
        return new Box(left, requests.bottom(), drawn ? time.right(step) - left : 0, bottom() - requests.bottom());
    }

    @Override
    public List<Shape> selection(int stepsTaken) {
        return List.of(new Shape.Rounded(bounds(stepsTaken).grown(1), 1, Ink.NONE, Pen.solid(Ink.SELECTION, 2.5)));
    }

    @Override
    public OptionalInt stepAt(Point point) {
        if (point.x() < names().width()) {
            return OptionalInt.of(0);
        }
        return Stream.concat(
                        actions()
                                .boxed()
                                .filter(step -> Math.abs(time.left(step) - point.x()) <= CLICK_REACH)
                                .min(Comparator.<Integer>comparingDouble(step -> Math.abs(time.left(step) - point.x()))
                                        .thenComparing(step ->
                                                run.lanes.parts(step).stream().noneMatch(part -> isAt(part, point))))
                                .stream(),
                        steps.drawn()
                                .boxed()
                                .filter(step -> time.left(step) <= point.x() && point.x() < time.right(step)))
                .mapToInt(step -> step + 1)
                .findFirst();
    }

    private boolean isAt(Lanes.Part part, Point point) {
        int row = Collections.binarySearch(run.rows, part.lane());
        return row >= 0 && Math.abs(y(row) - point.y()) <= scale.laneHeight() / 2;
    }

    private IntStream actions() {
        return steps.drawn().filter(step -> !steps.label(step).isTimeStep());
    }

    /** By row. */
    private Map<Integer, String> remarks() {
        Map<Integer, String> remarks = new TreeMap<>();
        run.remarks.forEach((lane, text) -> remarks.put(run.rows.indexOf(lane), scale.remark(text, time.wrapping())));
        if (steps.end() < steps.fullSize()) {
            remarks.put(0, scale.remark(steps.rest(), time.wrapping()));
        }
        return remarks;
    }

    private double y(int row) {
        return requests.bottom() + (row + 0.75) * scale.laneHeight();
    }

    private double bottom() {
        return y(run.rows.size() - 1) + scale.laneHeight() / 2;
    }

    private List<Shape> draw() {
        List<Shape> shapes = new ArrayList<>(stay.shade(bottom()));
        time.ticks(scale)
                .forEach(tick -> shapes.add(Timeline.upright(tick.x(), axisBottom, bottom(), Pen.solid(Ink.GRID, 1))));
        if (steps.hasCycle()) {
            shapes.add(Timeline.upright(time.cycleLeft(), axisBottom, bottom(), Timeline.CYCLE_EDGE));
            shapes.add(Timeline.upright(time.cycleRight(), axisBottom, bottom(), Timeline.CYCLE_EDGE));
        }
        shapes.addAll(stay.bar());
        shapes.addAll(requests.shapes());
        for (int row = 0; row < run.rows.size(); row++) {
            shapes.addAll(drawLane(run.rows.get(row), y(row)));
        }
        if (marksActions) {
            actions().forEach(step -> drawAction(step).ifPresent(shapes::add));
        }
        remarks()
                .forEach((row, text) -> shapes.add(scale.text(
                        text, new Point(time.end() + Timeline.NAME_GAP, y(row)), Shape.Align.START, Ink.RED)));
        shapes.addAll(axis);
        return shapes;
    }

    private List<Shape> drawLane(int lane, double y) {
        if (run.showsValues(lane)) {
            ValueDrawing values = new ValueDrawing(steps, run.lanes, time, scale, lane, y);
            if (marksActions) {
                actions().forEach(step -> values.avoid(time.left(step)));
            }
            return values.shapes();
        }
        List<Shape> shapes = new ArrayList<>(List.of(line(time.start(), time.end(), y)));
        shapes.addAll(new BarDrawing(steps, time, scale, run.lanes, lane, y).draw(run.bars.on(lane)));
        return shapes;
    }

    private Optional<Shape> drawAction(int step) {
        List<Point> points = run.lanes.parts(step).stream()
                .map(part -> Collections.binarySearch(run.rows, part.lane()))
                .filter(row -> row >= 0)
                .map(row -> new Point(time.left(step), y(row)))
                .toList();
        if (points.isEmpty()) {
            return Optional.empty();
        }
        List<Shape> shapes = new ArrayList<>();
        if (points.size() > 1) {
            shapes.add(new Shape.Line(points, Pen.solid(Ink.TEXT, 0.8)));
        }
        boolean visible = steps.label(step).kind() == Label.Kind.VISIBLE;
        points.forEach(point -> shapes.add(Scale.DENSE.mark(point, visible, false, Ink.TEXT)));
        return Optional.of(new Shape.Group(
                "Step " + steps.number(step) + ", at time " + Phrases.number(steps.timeBefore(step)) + ": "
                        + steps.label(step).detailed(),
                shapes));
    }

    private List<Shape> drawAxis() {
        List<Shape> shapes = new ArrayList<>(List.of(line(time.start(), time.end(), axisBottom)));
        for (ScaledTime.Tick tick : time.ticks(scale)) {
            shapes.add(Timeline.upright(tick.x(), axisBottom - TICK, axisBottom, Pen.solid(Ink.RULE, 1)));
            shapes.add(scale.text(
                    Phrases.number(tick.time()), new Point(tick.x(), numbersY()), Shape.Align.MIDDLE, Ink.TEXT));
        }
        if (steps.hasCycle()) {
            shapes.addAll(TimeAxis.bracket(steps, time, axisBottom - TimeAxis.ROW));
        }
        return shapes;
    }

    private double numbersY() {
        return axisBottom - TICK - TimeAxis.ROW / 3;
    }

    private List<Shape> drawNames(double room) {
        double shares = time.start() - Timeline.NAME_GAP;
        double right = shares - SHARE_WIDTH;
        List<Shape> shapes = new ArrayList<>();
        shapes.add(scale.text("time", new Point(right, numbersY()), Shape.Align.END, Ink.MUTED));
        if (!requests.isEmpty()) {
            shapes.add(scale.text(
                    Timeline.REQUESTS,
                    new Point(right, (stay.bottom() + requests.bottom()) / 2),
                    Shape.Align.END,
                    Ink.MUTED));
        }
        for (int row = 0; row < run.rows.size(); row++) {
            int lane = run.rows.get(row);
            shapes.add(scale.laneName(run.lanes.name(lane), new Point(right, y(row)), room));
            shapes.add(scale.text(run.share(lane), new Point(shares, y(row)), Shape.Align.END, Ink.MUTED));
        }
        return shapes;
    }

    private static Shape line(double left, double right, double y) {
        return Shape.Line.between(new Point(left, y), new Point(right, y), Pen.solid(Ink.RULE, 0.8));
    }

    private void addSwatch(LegendRows legend, String text, Ink ink) {
        legend.add(
                text,
                SWATCH,
                end -> List.of(BarDrawing.filled(
                        Box.around(end.plus(-SWATCH / 2, 0), SWATCH, BarDrawing.height(scale)), 1, ink)));
    }
}
