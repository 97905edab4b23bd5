package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.analysis.runtime.RunContext;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;

/** Where the states, transitions and labels of a model stand. The same model always gets the same layout. */
public final class DiagramLayout {
    static final double MARGIN = 16;

    private static final double CLICK_REACH = 5;
    private static final int FEW_EDGES = 30;
    private static final int MOST_POLISHED = 130;
    private static final int MOST_ATTEMPTS = 20;
    private static final int EXCERPT_ATTEMPTS = 2;
    private static final double EFFORT = 60_000;
    private static final double TOLERATED_STRETCH = 1.2;

    private final TransitionSystem system;
    private final Map<State, Box> boxes = new LinkedHashMap<>();
    private final Map<Transition, Route> routes = new LinkedHashMap<>();
    private final Box extent;

    /** The page that a run in rows was shaped for. */
    private final Optional<Page> shapedFor;

    private DiagramLayout(TransitionSystem system, Page page, RunContext context) {
        this.system = system;
        Optional<Sketch> rows = RunRows.of(system, page.aspect());
        Sketch sketch = rows.orElseGet(() -> bestSketch(system, page.flow(), context));
        shapedFor = rows.map(any -> page);
        Straightener straightener = new Straightener(sketch, system.getInitial());
        if (rows.isPresent()) {
            straightener.freeLabels(context);
        } else {
            straightener.run(context);
        }
        Box drawn = drawnArea(sketch).grown(MARGIN);
        UnaryOperator<Point> shift = point -> point.plus(-drawn.x(), -drawn.y());
        UnaryOperator<Box> shiftBox = box -> Box.around(shift.apply(box.centre()), box.width(), box.height());
        sketch.boxes().forEach((state, box) -> boxes.put(state, shiftBox.apply(box)));
        sketch.routes()
                .forEach((transition, route) ->
                        routes.put(transition, new Route(route.course().map(shift), shiftBox.apply(route.label()))));
        extent = new Box(0, 0, drawn.width(), drawn.height());
    }

    private DiagramLayout(TransitionSystem system, DiagramLayout original) {
        this.system = system;
        extent = original.extent;
        shapedFor = original.shapedFor;
        for (int index = 0; index < system.getStates().size(); index++) {
            State state = system.getStates().get(index);
            State twin = original.system.getStates().get(index);
            boxes.put(state, original.box(twin));
            for (int edge = 0; edge < state.getTransitions().size(); edge++) {
                routes.put(
                        state.getTransitions().get(edge),
                        original.route(twin.getTransitions().get(edge)));
            }
        }
    }

    /** Takes long for a large model, and can be cancelled. */
    public static DiagramLayout of(TransitionSystem system, Page page, Monitor monitor) {
        return new DiagramLayout(system, page, new RunContext(Limits.DEFAULT, monitor));
    }

    /** The same positions for a model that differs only in its highlights. */
    public DiagramLayout reusedFor(TransitionSystem twin) {
        return new DiagramLayout(twin, this);
    }

    /** False for a run in rows that was laid out for a page of quite another shape. */
    public boolean suits(Page page) {
        return shapedFor
                .map(used ->
                        Math.max(used.aspect() / page.aspect(), page.aspect() / used.aspect()) <= TOLERATED_STRETCH)
                .orElse(true);
    }

    public TransitionSystem system() {
        return system;
    }

    public double width() {
        return extent.width();
    }

    public double height() {
        return extent.height();
    }

    /** The box around the highlighted cycle, or else around the highlighted run. */
    public Optional<Box> highlighted() {
        return area(Highlight.CYCLE).or(() -> area(Highlight.PATH));
    }

    private Optional<Box> area(Highlight highlight) {
        return routes.keySet().stream()
                .filter(edge -> edge.getHighlight() == highlight)
                .flatMap(edge -> Stream.of(
                        box(edge.getSource()),
                        box(edge.getTarget()),
                        route(edge).label(),
                        Box.enclosing(route(edge).bendPoints())))
                .reduce(Box::union)
                .map(area -> area.grown(MARGIN));
    }

    public Box box(State state) {
        return boxes.get(state);
    }

    public Route route(Transition transition) {
        return routes.get(transition);
    }

    /** The state at that point, or else the nearest transition whose line or label is there. */
    public Optional<EObject> elementAt(Point point) {
        for (Map.Entry<State, Box> entry : boxes.entrySet()) {
            if (entry.getValue().contains(point)) {
                return Optional.of(entry.getKey());
            }
        }
        EObject nearest = null;
        double least = CLICK_REACH;
        for (Map.Entry<Transition, Route> entry : routes.entrySet()) {
            double distance = entry.getValue().distanceTo(point);
            if (distance < least) {
                least = distance;
                nearest = entry.getKey();
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The number of attempts depends on the size alone, never on the clock, so that the result can be reproduced. */
    private static Sketch bestSketch(TransitionSystem system, Flow flow, RunContext context) {
        StateOrder orders = new StateOrder(system);
        double edges = system.getStates().stream()
                .flatMap(state -> state.getTransitions().stream())
                .filter(transition -> transition.getSource() != transition.getTarget())
                .count();
        boolean careful = edges <= FEW_EDGES;
        Function<List<State>, Sketch> draft =
                order -> new Sketch(system.getStates(), new LayeredGraph(order, flow, careful, context), flow);
        List<State> bestOrder = orders.variant(0);
        Sketch best = draft.apply(bestOrder);
        // An excerpt is wanted quickly, and is too much like a tree to gain from many attempts.
        double attempts = Math.min(system.isExcerpt() ? EXCERPT_ATTEMPTS : MOST_ATTEMPTS, EFFORT / (edges * edges));
        Set<List<State>> tried = new HashSet<>(Set.of(bestOrder));
        for (int attempt = 1; attempt < attempts; attempt++) {
            List<State> order = orders.variant(attempt);
            Sketch sketch = tried.add(order) ? draft.apply(order) : best;
            if (sketch.cost() < best.cost()) {
                best = sketch;
                bestOrder = order;
            }
        }
        return careful || edges > MOST_POLISHED
                ? best
                : new Sketch(system.getStates(), new LayeredGraph(bestOrder, flow, true, context), flow);
    }

    private Box drawnArea(Sketch sketch) {
        List<Box> parts = new ArrayList<>(sketch.boxes().values());
        parts.add(DiagramStyle.initialArrowBounds(sketch.boxes().get(system.getInitial())));
        for (Route route : sketch.routes().values()) {
            parts.add(route.label());
            parts.add(Box.enclosing(route.bendPoints()));
        }
        return parts.stream().reduce(Box::union).orElseThrow();
    }
}
