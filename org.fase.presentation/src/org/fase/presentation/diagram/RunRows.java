package org.fase.presentation.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;

/**
 * Lays out a diagram that holds nothing but a run. Layers would make a long run one thin line, so it winds through rows
 * instead, from left to right and back, in the shape of the page. Transitions that jump go between the rows.
 */
final class RunRows {
    /** A shorter run is drawn well enough in layers. */
    static final int FEWEST_STATES = 8;

    private static final int MOST_JUMPS = 8;
    private static final double ROW_PITCH = 74;
    private static final double LOOP_ROOM = 30;
    private static final double TRACK_PITCH = 22;
    private static final double LABEL_ROOM = 44;
    private static final double LABEL_GAP = 4;
    private static final double FOOT = 30;
    private static final double MARGIN_TRACK = 12;

    private final List<State> order;
    private final Map<State, Integer> places = new HashMap<>();
    private final Map<State, Box> boxes = new LinkedHashMap<>();
    private final Map<Transition, List<Point>> corners = new LinkedHashMap<>();
    private final Map<Transition, Route> routes = new LinkedHashMap<>();
    private final List<Transition> jumps = new ArrayList<>();

    /** For each row, the jumps that run above it. */
    private final List<List<Transition>> tracks = new ArrayList<>();

    private final double pitch;
    private final double rowPitch;
    private final int columns;

    private RunRows(List<State> order, double aspect) {
        this.order = order;
        order.forEach(state -> places.put(state, places.size()));
        pitch = order.stream().mapToDouble(DiagramStyle::stateWidth).max().orElseThrow()
                + transitions().mapToDouble(edge -> size(edge).width()).max().orElse(0)
                + LABEL_ROOM;
        rowPitch = ROW_PITCH + (transitions().anyMatch(RunRows::isLoop) ? LOOP_ROOM : 0);
        // With an even number of rows, a cycle ends on the side where it began.
        columns = IntStream.rangeClosed(1, order.size() / 4)
                .mapToObj(pairs -> (order.size() - 1) / (2 * pairs) + 1)
                .min(Comparator.comparingDouble(count ->
                        Math.max(count * pitch / aspect, Math.ceil((double) order.size() / count) * rowPitch)))
                .orElseThrow();
        transitions().filter(edge -> !isLoop(edge) && !isStraight(edge)).forEach(jumps::add);
    }

    /** Empty unless the model is one long run that seldom comes back to a state. */
    static Optional<Sketch> of(TransitionSystem system, double aspect) {
        List<State> order = inRunOrder(system);
        if (order.size() < FEWEST_STATES || order.size() < system.getStates().size()) {
            return Optional.empty();
        }
        RunRows rows = new RunRows(order, aspect);
        boolean suitable = rows.jumps.size() <= MOST_JUMPS
                && rows.transitions().allMatch(edge -> edge.getHighlight() != Highlight.NONE)
                && order.stream()
                        .allMatch(state -> state.getTransitions().stream()
                                        .filter(RunRows::isLoop)
                                        .count()
                                <= 1);
        return suitable ? Optional.of(rows.sketch()) : Optional.empty();
    }

    /** Depth first, and along the cycle before any other way. */
    private static List<State> inRunOrder(TransitionSystem system) {
        Set<State> order = new LinkedHashSet<>();
        Set<State> entered = system.getStates().stream()
                .flatMap(state -> state.getTransitions().stream())
                .map(Transition::getTarget)
                .collect(Collectors.toSet());
        Deque<State> open = new ArrayDeque<>(List.of(system.getInitial()));
        // A later part of a very long run does not start at the initial state.
        system.getStates().stream().filter(state -> !entered.contains(state)).forEach(open::add);
        while (!open.isEmpty()) {
            State state = open.pop();
            if (order.add(state)) {
                state.getTransitions().stream()
                        .sorted(Comparator.comparing(edge -> edge.getHighlight() == Highlight.CYCLE))
                        .forEach(edge -> open.push(edge.getTarget()));
            }
        }
        return List.copyOf(order);
    }

    private Sketch sketch() {
        for (int row = 0; row <= row(order.get(order.size() - 1)); row++) {
            tracks.add(new ArrayList<>());
        }
        for (Transition jump : jumps) {
            IntStream.of(leaving(jump), arriving(jump))
                    .distinct()
                    .forEach(row -> tracks.get(row).add(jump));
        }
        placeStates();
        transitions().forEach(edge -> {
            if (isLoop(edge)) {
                routeLoop(edge);
            } else if (jumps.contains(edge)) {
                routeJump(edge);
            } else {
                routeStraight(edge);
            }
        });
        return new Sketch(boxes, corners, routes);
    }

    private void placeStates() {
        double y = 0;
        for (State state : order) {
            int place = places.get(state) % columns;
            int row = row(state);
            y += place == 0 ? rowPitch + TRACK_PITCH * tracks.get(row).size() : 0;
            // The states of the last row spread out, so that it ends at the edge too.
            double share = place / (double) Math.max(1, Math.min(columns, order.size() - row * columns) - 1);
            Point centre = new Point((row % 2 == 0 ? share : 1 - share) * (columns - 1) * pitch, y);
            boxes.put(state, Box.around(centre, DiagramStyle.stateWidth(state), DiagramStyle.STATE_SIZE));
        }
    }

    /** The first transition to the next state is straight, and so is one that closes a ring of two rows. */
    private boolean isStraight(Transition edge) {
        int from = places.get(edge.getSource());
        int to = places.get(edge.getTarget());
        boolean closesRing = to == 0 && from == order.size() - 1 && from > columns && from < 2 * columns;
        return (to == from + 1 || closesRing)
                && edge.getSource().getTransitions().stream()
                                .filter(other -> other.getTarget() == edge.getTarget())
                                .findFirst()
                                .orElseThrow()
                        == edge;
    }

    private void routeStraight(Transition edge) {
        Box source = boxes.get(edge.getSource());
        Box target = boxes.get(edge.getTarget());
        Point middle = source.centre().between(target.centre(), 0.5);
        Box size = size(edge);
        Point label = row(edge.getSource()) == row(edge.getTarget())
                ? middle.plus(0, -LABEL_GAP - size.height() / 2)
                : middle.plus((middle.x() > 0 ? 1 : -1) * (2 * LABEL_GAP + size.width() / 2), 0);
        add(
                edge,
                List.of(DiagramStyle.border(source, target.centre()), DiagramStyle.border(target, source.centre())),
                label);
    }

    /** Above its state, unless the run comes down there. */
    private void routeLoop(Transition loop) {
        State state = loop.getSource();
        Box box = boxes.get(state);
        Route above = new Loops(state, Flow.RIGHT, -1).routes(box).get(loop);
        UnaryOperator<Point> mirror =
                point -> new Point(point.x(), 2 * box.centre().y() - point.y());
        Box label = Box.around(
                mirror.apply(above.label().centre()),
                above.label().width(),
                above.label().height());
        boolean below = row(state) > 0 && places.get(state) % columns == 0;
        routes.put(loop, below ? new Route(above.course().map(mirror), label) : above);
    }

    /** Along one track, or along two that are joined in the left margin. */
    private void routeJump(Transition jump) {
        Box source = boxes.get(jump.getSource());
        Box target = boxes.get(jump.getTarget());
        boolean round = leaving(jump) != arriving(jump);
        double leftwards = round || target.x() < source.x() ? -1 : 1;
        Point start = new Point(source.centre().x() + leftwards * FOOT, track(jump, leaving(jump)));
        Point end = new Point(target.centre().x() + (round ? -1 : -leftwards) * FOOT, track(jump, arriving(jump)));
        List<Point> points = new ArrayList<>(List.of(DiagramStyle.border(source, start), start));
        Box size = size(jump);
        Point label = start.between(end, 0.5).plus(0, -LABEL_GAP - size.height() / 2);
        if (round) {
            double x = -Math.max(2 * FOOT, pitch - LABEL_ROOM) - MARGIN_TRACK * jumps.indexOf(jump);
            points.addAll(List.of(new Point(x, start.y()), new Point(x, end.y())));
            label = new Point((x + start.x()) / 2, start.y() - LABEL_GAP - size.height() / 2);
        }
        points.addAll(List.of(end, DiagramStyle.border(target, end)));
        add(jump, points, label);
    }

    /** The row above which a jump starts out. */
    private int leaving(Transition jump) {
        return row(jump.getSource()) + (row(jump.getTarget()) > row(jump.getSource()) ? 1 : 0);
    }

    private int arriving(Transition jump) {
        return row(jump.getTarget()) + (row(jump.getTarget()) < row(jump.getSource()) ? 1 : 0);
    }

    private double track(Transition jump, int row) {
        double y = boxes.get(order.get(row * columns)).centre().y();
        return y - (rowPitch + TRACK_PITCH) / 2 - TRACK_PITCH * tracks.get(row).indexOf(jump);
    }

    private void add(Transition edge, List<Point> points, Point label) {
        corners.put(edge, points);
        routes.put(
                edge,
                new Route(
                        Spline.through(points),
                        Box.around(label, size(edge).width(), size(edge).height())));
    }

    private int row(State state) {
        return places.get(state) / columns;
    }

    private Stream<Transition> transitions() {
        return order.stream().flatMap(state -> state.getTransitions().stream());
    }

    private static Box size(Transition edge) {
        return LayeredGraph.labelSize(edge, Flow.RIGHT);
    }

    private static boolean isLoop(Transition edge) {
        return edge.getSource() == edge.getTarget();
    }
}
