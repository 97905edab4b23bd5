package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.runtime.RunContext;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;

/**
 * Takes out the bends that layers force on an edge wherever there is room for the short cut and for its label beside
 * it. Each change is checked against everything else, so a sketch without overlaps stays without.
 */
final class Straightener {
    private static final int ROUNDS = 2;
    private static final int SAMPLES_AT_ENDS = 3;
    private static final int LONGEST_CUT = 8;
    private static final double SAMPLE_SPACING = 5;
    private static final double STATE_CLEARANCE = 7;
    private static final double EDGE_CLEARANCE = 6;
    private static final double LABEL_CLEARANCE = 4;
    private static final double LABEL_GAP = 3;
    private static final double[] WIDE_BENDS = {160, 80, 45};
    private static final double[] TIGHT_BENDS = {12, 4};
    private static final int MOST_STRAIGHTENED = 300;

    /** Two edges that cross stay close for so many samples; for more, they run together. */
    private static final int CLOSE_SAMPLES = 8;

    private final Sketch sketch;
    private final Box initialArrow;
    private final Map<Transition, Polyline> lines = new LinkedHashMap<>();

    Straightener(Sketch sketch, State initial) {
        this.sketch = sketch;
        initialArrow = DiagramStyle.initialArrowBounds(sketch.boxes().get(initial));
        sketch.routes().forEach((transition, route) -> lines.put(transition, Polyline.through(route.bendPoints())));
    }

    void run(RunContext context) {
        if (lines.size() <= MOST_STRAIGHTENED) {
            for (int round = 0; round < ROUNDS; round++) {
                forEachEdge(this::straighten, context);
            }
            forEachEdge(this::widenBends, context);
        }
        freeLabels(context);
    }

    /** Moves the labels that lines come too close to. */
    void freeLabels(RunContext context) {
        forEachEdge(this::freeLabel, context);
        forEachEdge(this::tightenBends, context);
    }

    private void forEachEdge(Consumer<Transition> change, RunContext context) {
        for (Transition edge : sketch.corners().keySet()) {
            context.checkCancelled();
            change.accept(edge);
        }
    }

    private void straighten(Transition edge) {
        for (int cut = Math.min(LONGEST_CUT, sketch.corners().get(edge).size() - 2); cut > 0; cut--) {
            for (int first = 1; first + cut < sketch.corners().get(edge).size(); first++) {
                List<Point> fewer = new ArrayList<>(sketch.corners().get(edge));
                fewer.subList(first, first + cut).clear();
                if (!adopt(edge, aimed(edge, fewer))) {
                    adopt(edge, fewer);
                }
            }
        }
    }

    /** With both ends pointing at the centres of their states. */
    private List<Point> aimed(Transition edge, List<Point> corners) {
        Box source = sketch.boxes().get(edge.getSource());
        Box target = sketch.boxes().get(edge.getTarget());
        int last = corners.size() - 1;
        List<Point> aimed = new ArrayList<>(corners);
        aimed.set(0, DiagramStyle.border(source, last == 1 ? target.centre() : corners.get(1)));
        aimed.set(last, DiagramStyle.border(target, last == 1 ? source.centre() : corners.get(last - 1)));
        return aimed;
    }

    private void widenBends(Transition edge) {
        List<Point> corners = sketch.corners().get(edge);
        for (double bend : WIDE_BENDS) {
            if (corners.size() == 2 || adopt(edge, corners, Spline.through(corners, bend))) {
                return;
            }
        }
    }

    private boolean adopt(Transition edge, List<Point> corners) {
        return adopt(edge, corners, Spline.through(corners));
    }

    private boolean adopt(Transition edge, List<Point> corners, Spline course) {
        Polyline line = Polyline.through(course.flattened());
        if (!avoidsStates(edge, line) || !avoidsLabels(edge, line) || !avoidsEdges(edge, line)) {
            return false;
        }
        Optional<Box> label = freePlaces(edge, line)
                .filter(box -> isNearest(edge, line, box.centre()))
                .findFirst();
        label.ifPresent(box -> {
            sketch.corners().put(edge, corners);
            sketch.routes().put(edge, new Route(course, box));
            lines.put(edge, line);
        });
        return label.isPresent();
    }

    private boolean avoidsStates(Transition edge, Polyline line) {
        for (Map.Entry<State, Box> state : sketch.boxes().entrySet()) {
            Box box = state.getValue();
            boolean own = state.getKey() == edge.getSource() || state.getKey() == edge.getTarget();
            if (own ? line.distanceTo(box.centre()) < box.height() / 2 - 1 : line.touches(box.grown(STATE_CLEARANCE))) {
                return false;
            }
        }
        return !line.touches(initialArrow);
    }

    private boolean avoidsLabels(Transition edge, Polyline line) {
        return othersThan(edge)
                .noneMatch(other -> line.touches(label(other).grown(LABEL_CLEARANCE)) || claimsLabel(line, other));
    }

    private boolean claimsLabel(Polyline line, Transition other) {
        Point middle = label(other).centre();
        return line.bounds().grown(label(other).width()).contains(middle)
                && line.distanceTo(middle) < lines.get(other).distanceTo(middle);
    }

    /** Whether the line has no more crossings than the edge has now, and runs along no other edge more than it does. */
    private boolean avoidsEdges(Transition edge, Polyline line) {
        List<Point> samples = line.samples(SAMPLE_SPACING);
        List<Point> present = lines.get(edge).samples(SAMPLE_SPACING);
        int added = 0;
        for (Transition other : othersThan(edge).toList()) {
            Polyline theirs = lines.get(other);
            int crossings = line.crossings(theirs);
            int more = crossings - lines.get(edge).crossings(theirs);
            added += more;
            boolean near = line.bounds().intersects(theirs.bounds().grown(EDGE_CLEARANCE));
            int close = near ? theirs.countNear(samples, EDGE_CLEARANCE) : 0;
            if (close > crossings * CLOSE_SAMPLES && close > theirs.countNear(present, EDGE_CLEARANCE)
                    || more > 0 && shareAState(edge, other)
                    || near && crowdsAnEnd(theirs, line) && !crowdsAnEnd(theirs, lines.get(edge))) {
                return false;
            }
        }
        return added <= 0;
    }

    /** An arrowhead needs room at the end of its own line and at that of the other. */
    private static boolean crowdsAnEnd(Polyline one, Polyline other) {
        return Math.min(one.distanceTo(other.end()), other.distanceTo(one.end())) < EDGE_CLEARANCE;
    }

    private static boolean shareAState(Transition one, Transition other) {
        return Stream.of(one.getSource(), one.getTarget())
                .anyMatch(state -> state == other.getSource() || state == other.getTarget());
    }

    /** Rounded corners can bring an edge close to a label that ELK had kept clear of the sharp ones. */
    private void freeLabel(Transition edge) {
        Polyline line = lines.get(edge);
        Box present = label(edge);
        if (isFree(edge, line, present) && isNearest(edge, line, present.centre())) {
            return;
        }
        boolean touched = lines.values().stream().anyMatch(any -> any.touches(present));
        freePlaces(edge, line)
                .filter(box -> isNearest(edge, line, box.centre()))
                .findFirst()
                .or(() -> touched ? freePlaces(edge, line).findFirst() : Optional.empty())
                .ifPresent(box -> sketch.routes()
                        .put(edge, new Route(sketch.routes().get(edge).course(), box)));
    }

    /** The last resort where a label found no other place. */
    private void tightenBends(Transition edge) {
        for (double bend : TIGHT_BENDS) {
            if (lines.keySet().stream().map(this::label).anyMatch(lines.get(edge)::touches)) {
                Spline course = Spline.through(sketch.corners().get(edge), bend);
                sketch.routes().put(edge, new Route(course, label(edge)));
                lines.put(edge, Polyline.through(course.flattened()));
            }
        }
    }

    /** The free places beside the line, from its middle outwards, those above it or to its right first. */
    private Stream<Box> freePlaces(Transition edge, Polyline line) {
        List<Point> samples = line.samples(SAMPLE_SPACING);
        Point middle = samples.get(samples.size() / 2);
        return IntStream.range(SAMPLES_AT_ENDS, samples.size() - SAMPLES_AT_ENDS)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> samples.get(index).distanceTo(middle)))
                .flatMap(index -> Stream.of(1, -1)
                        .map(side -> beside(samples.get(index), samples.get(index + 1), side, label(edge))))
                .filter(box -> line.touches(box.grown(EDGE_CLEARANCE)) && isFree(edge, line, box));
    }

    /** On a slope the label touches the line with a corner, and on a level or upright stretch with a side. */
    private static Box beside(Point at, Point next, int side, Box size) {
        double length = at.distanceTo(next);
        double normalX = (next.y() - at.y()) / length;
        double normalY = (at.x() - next.x()) / length;
        double sign = side * (Math.abs(normalY) > 0.3 ? -Math.signum(normalY) : Math.signum(normalX));
        double distance = Math.abs(normalX) * size.width() / 2 + Math.abs(normalY) * size.height() / 2 + LABEL_GAP;
        return Box.around(at.plus(sign * normalX * distance, sign * normalY * distance), size.width(), size.height());
    }

    private boolean isFree(Transition edge, Polyline line, Box label) {
        Box room = label.grown(LABEL_CLEARANCE);
        Box wideRoom = label.grown(EDGE_CLEARANCE);
        return !line.touches(label)
                && !room.intersects(initialArrow)
                && sketch.boxes().values().stream().noneMatch(room::intersects)
                && othersThan(edge)
                        .noneMatch(other -> wideRoom.intersects(label(other).grown(1))
                                || lines.get(other).touches(wideRoom));
    }

    /** A reader takes a label to belong to the line that is nearest to its middle. */
    private boolean isNearest(Transition edge, Polyline line, Point middle) {
        double distance = line.distanceTo(middle) + LABEL_GAP;
        return othersThan(edge).noneMatch(other -> lines.get(other).countNear(List.of(middle), distance) > 0);
    }

    private Box label(Transition transition) {
        return sketch.routes().get(transition).label();
    }

    private Stream<Transition> othersThan(Transition edge) {
        return lines.keySet().stream().filter(other -> other != edge);
    }
}
