package org.fase.presentation.timeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fase.analysis.result.Label;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;

/** Draws the lanes, and the steps on them. */
final class LaneDrawing {
    private static final double GAP = 3;

    private final StepTimes run;
    private final Lanes lanes;
    private final Placement placement;
    private final Scale scale;
    private final double top;
    private final double[] heights;

    LaneDrawing(StepTimes run, Lanes lanes, Placement placement, Scale scale, double top) {
        this.run = run;
        this.lanes = lanes;
        this.placement = placement;
        this.scale = scale;
        this.top = top;
        heights = scale.heights(lanes, IntStream.range(0, lanes.count()), top);
    }

    double y(int lane) {
        return heights[lane];
    }

    double bottom() {
        return heights[lanes.count()];
    }

    /** A line while a component exists, on a pale bar while it is busy. */
    List<Shape> lines() {
        List<Shape> shapes = new ArrayList<>();
        double[] since = new double[lanes.count()];
        Arrays.fill(since, placement.start());
        for (int step = run.first(); step < run.end(); step++) {
            for (int lane : lanes.changed(step)) {
                Lanes.Activity before = lanes.activity(lane, step);
                if (before != lanes.activity(lane, step + 1)) {
                    shapes.addAll(line(lane, before, since[lane], placement.right(step)));
                    since[lane] = placement.right(step);
                }
            }
        }
        for (int lane = 0; lane < lanes.count(); lane++) {
            shapes.addAll(line(lane, lanes.activity(lane, run.end()), since[lane], placement.end()));
        }
        return shapes;
    }

    /** What the variables and channels hold. */
    List<Shape> values() {
        NavigableMap<Integer, ValueDrawing> drawings = new TreeMap<>();
        IntStream.range(0, lanes.count())
                .filter(lanes::holdsValues)
                .forEach(lane -> drawings.put(lane, new ValueDrawing(run, lanes, placement, scale, lane, y(lane))));
        run.drawn().filter(step -> !run.label(step).isTimeStep()).forEach(step -> {
            List<Lanes.Part> parts = lanes.parts(step);
            if (!parts.isEmpty()) {
                drawings.subMap(parts.get(0).lane(), parts.get(parts.size() - 1).lane() + 1)
                        .values()
                        .forEach(crossed -> crossed.avoid(placement.left(step)));
            }
        });
        return drawings.values().stream()
                .flatMap(drawing -> drawing.shapes().stream())
                .toList();
    }

    /** The prefixes that use up the band's time. */
    List<Shape> usedUp(Placement.Band band) {
        List<Shape> shapes = new ArrayList<>();
        for (Lanes.Part part : lanes.parts(band.first())) {
            List<Shape> bar = new ArrayList<>(List.of(
                    lanes.holdsValues(part.lane())
                            ? scale.usedUpBelow(band.left(), band.right(), y(part.lane()))
                            : scale.usedUp(band.left(), band.right(), y(part.lane()))));
            String label = placement.names().of(band.first(), part);
            if (!label.isEmpty()) {
                bar.add(scale.text(
                        label, above((band.left() + band.right()) / 2, part.lane()), Shape.Align.MIDDLE, Ink.ORANGE));
            }
            shapes.add(new Shape.Group(
                    "Time " + TimeAxis.numbers(run, band.first(), band.end()) + ": " + lanes.name(part.lane())
                            + " delays " + part.text(),
                    bar));
        }
        return shapes;
    }

    Shape action(int step, Ink ink) {
        List<Lanes.Part> parts = lanes.parts(step);
        boolean visible = run.label(step).kind() == Label.Kind.VISIBLE;
        double x = placement.left(step);
        Box reach = reach(step);
        List<Shape> shapes = new ArrayList<>();
        if (parts.size() > 1) {
            shapes.add(scale.link(new Point(x, reach.y()), new Point(x, reach.bottom()), ink));
        }
        parts.forEach(part -> shapes.add(scale.mark(new Point(x, y(part.lane())), visible, part.read(), ink)));
        String label = placement.names().of(step);
        if (scale.labelled() && !label.isEmpty()) {
            shapes.add(scale.text(label, above(x, parts.get(0).lane()), Shape.Align.MIDDLE, ink));
        } else if (!label.isEmpty()) {
            Shape text = scale.text(label, new Point(x + scale.dotRadius() + GAP, reach.y()), Shape.Align.START, ink);
            shapes.addAll(List.of(new Shape.Rounded(text.bounds().grown(-1), 0, Ink.PAPER, Pen.NONE), text));
        }
        String who = parts.stream()
                // The phrase of an algorithm's step says it all.
                .filter(part -> !run.label(step).actionName().isPhrase())
                .map(part -> "\n" + lanes.name(part.lane()) + ": " + part.text() + (part.read() ? ", as a read" : ""))
                .collect(Collectors.joining());
        return new Shape.Group(
                "Step " + run.number(step) + ": " + run.label(step).detailed() + who, shapes);
    }

    /** From the first to the last lane of an action; for a time step or an action of hidden lanes, across all lanes. */
    Box reach(int step) {
        if (run.label(step).isTimeStep() || lanes.parts(step).isEmpty()) {
            return new Box(placement.left(step), top, placement.right(step) - placement.left(step), bottom() - top);
        }
        return Box.enclosing(lanes.parts(step).stream()
                .map(part -> new Point(placement.left(step), y(part.lane())))
                .toList());
    }

    /** Who waits for what, if the run ends in a deadlock. */
    List<Shape> deadlock(boolean spelled) {
        List<Shape> shapes = new ArrayList<>();
        lanes.deadlocked()
                .forEach((lane, text) -> shapes.add(remark(
                        lane, text, spelled, scale.cross(new Point(placement.end() + scale.dotRadius(), y(lane))))));
        return shapes;
    }

    /** Who never gets a turn, if the run ends in a cycle that goes on for ever. */
    List<Shape> starvation(boolean spelled) {
        List<Shape> shapes = new ArrayList<>();
        lanes.overtaken()
                .forEach((lane, text) -> shapes.add(remark(
                        lane,
                        text,
                        spelled,
                        List.of(scale.overtaken(placement.cycleLeft(), placement.end(), y(lane))))));
        return shapes;
    }

    /** The height at which a line from above has to stop, to stay clear of an action's name. */
    double overLabel(int step) {
        return reach(step).y() - (scale.labelled() && !lanes.parts(step).isEmpty() ? 2 * scale.fontSize() - 2 : 0);
    }

    private Shape remark(int lane, String text, boolean spelled, List<Shape> symbol) {
        Point left = new Point(placement.end() + 2 * (scale.dotRadius() + GAP), y(lane));
        List<Shape> shapes = new ArrayList<>(symbol);
        if (spelled) {
            shapes.add(scale.text(scale.remark(text, placement.wrapping()), left, Shape.Align.START, Ink.RED));
        }
        return new Shape.Group(lanes.name(lane) + " " + text, shapes);
    }

    private List<Shape> line(int lane, Lanes.Activity activity, double left, double right) {
        Shape line = Shape.Line.between(new Point(left, y(lane)), new Point(right, y(lane)), Pen.solid(Ink.RULE, 0.8));
        return switch (lanes.holdsValues(lane) ? Lanes.Activity.ABSENT : activity) {
            case ABSENT -> List.of();
            case IDLE -> List.of(line);
            case BUSY -> List.of(scale.busy(left, right, y(lane)), line);
        };
    }

    private Point above(double x, int lane) {
        return new Point(x, y(lane) - scale.fontSize() - 2);
    }
}
