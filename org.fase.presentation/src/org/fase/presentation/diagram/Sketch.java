package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;

/** One attempt at a layout. */
final class Sketch {
    private static final double CROSSING_COST = 90;
    private static final double HIGHLIGHT_WEIGHT = 3;

    private final Map<State, Box> boxes = new LinkedHashMap<>();
    private final Map<Transition, List<Point>> corners = new LinkedHashMap<>();
    private final Map<Transition, Route> routes = new LinkedHashMap<>();

    /** What ELK made of one order of the states, with loops added and edges attached. */
    Sketch(List<State> states, LayeredGraph graph, Flow flow) {
        Map<State, Fan> lefts = new HashMap<>();
        Map<State, Fan> rights = new HashMap<>();
        for (State state : states) {
            Box box = graph.box(state);
            Loops above = new Loops(state, flow, -1);
            Loops below = new Loops(state, flow, 1);
            boxes.put(state, flow.turn(box));
            above.routes(box).forEach((loop, route) -> routes.put(loop, flow.turn(route)));
            below.routes(box).forEach((loop, route) -> routes.put(loop, flow.turn(route)));
            lefts.put(state, new Fan(box, -1, !above.isEmpty(), !below.isEmpty()));
            rights.put(state, new Fan(box, 1, !above.isEmpty(), !below.isEmpty()));
        }
        for (Transition edge : graph.edges()) {
            boolean forwards = graph.pointsForwards(edge);
            corners.put(edge, graph.corners(edge));
            (forwards ? rights : lefts).get(edge.getSource()).add(corners.get(edge));
            (forwards ? lefts : rights).get(edge.getTarget()).add(corners.get(edge));
        }
        states.forEach(state -> rights.get(state).attach());
        states.forEach(state -> lefts.get(state).attach());
        corners.forEach((edge, points) -> {
            points.replaceAll(flow::turn);
            if (!graph.pointsForwards(edge)) {
                Collections.reverse(points);
            }
            routes.put(edge, new Route(Spline.through(points), flow.turn(graph.label(edge))));
        });
    }

    Sketch(Map<State, Box> boxes, Map<Transition, List<Point>> corners, Map<Transition, Route> routes) {
        this.boxes.putAll(boxes);
        this.corners.putAll(corners);
        this.routes.putAll(routes);
    }

    Map<State, Box> boxes() {
        return boxes;
    }

    /** For each transition that is not a loop, the corners that its route rounds off, from source to target. */
    Map<Transition, List<Point>> corners() {
        return corners;
    }

    Map<Transition, Route> routes() {
        return routes;
    }

    /** Lower is easier to read: short edges, those of the witness above all, and few crossings. */
    double cost() {
        List<Polyline> earlier = new ArrayList<>();
        double cost = 0;
        for (Map.Entry<Transition, List<Point>> edge : corners.entrySet()) {
            Polyline line = Polyline.through(edge.getValue());
            cost += line.length() * (edge.getKey().getHighlight() == Highlight.NONE ? 1 : HIGHLIGHT_WEIGHT);
            cost += CROSSING_COST * earlier.stream().mapToInt(line::crossings).sum();
            earlier.add(line);
        }
        return cost;
    }
}
