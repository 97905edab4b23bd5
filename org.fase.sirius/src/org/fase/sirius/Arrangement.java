package org.fase.sirius;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.presentation.diagram.DiagramLayout;
import org.fase.presentation.diagram.Route;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;

/**
 * Copies FASE's layout into GMF's notation model. Sirius's own layout runs edges through labels and does not start at
 * the initial state.
 */
final class Arrangement {
    static final String START_MAPPING = "Start";

    private static final Box CAPTION = new Box(10, 5, 600, 50);
    private static final double START_SIZE = 10;
    private static final double START_DISTANCE = 32;
    private static final double LEFT_MARGIN = 20;

    private static final String CENTRE_LABEL = "6001";

    private final DiagramLayout layout;
    private final String font;
    /** The session has its own copy of the model, so states are matched by number. */
    private final Map<Integer, State> states = new HashMap<>();

    Arrangement(DiagramLayout layout, String font) {
        this.font = font;
        this.layout = layout;
        layout.system().getStates().forEach(state -> states.put(state.getNumber(), state));
    }

    void applyTo(EObject diagram) {
        LabelFont.set(diagram, font);
        for (EObject node : Features.list(diagram, "children")) {
            Box box = box(node);
            EObject bounds = Features.object(node, "layoutConstraint");
            Features.set(bounds, "x", (int) box.x());
            Features.set(bounds, "y", (int) box.y());
            Features.set(bounds, "width", (int) box.width());
            Features.set(bounds, "height", (int) box.height());
        }
        for (EObject edge : Features.list(diagram, "edges")) {
            Box source = box(Features.object(edge, "source"));
            Box target = box(Features.object(edge, "target"));
            if (semantic(edge) instanceof Transition transition) {
                Route route = layout.route(original(transition));
                List<Point> course =
                        route.bendPoints().stream().map(Arrangement::onPage).toList();
                List<Point> points = LabelOffset.steadied(Bends.of(course, source, target));
                route(edge, source, points, target);
                placeLabel(edge, LabelOffset.of(points, onPage(route.label().centre())));
            } else {
                double y = target.centre().y();
                route(edge, source, List.of(new Point(source.right(), y), new Point(target.x(), y)), target);
            }
        }
    }

    private Box box(EObject node) {
        if (!(semantic(node) instanceof State state)) {
            return CAPTION;
        }
        Box laidOut = layout.box(states.get(state.getNumber()));
        // Sirius keeps an image's proportions, so a state with a long number is a larger circle.
        double size = Math.round(laidOut.width());
        Point corner = onPage(laidOut.centre().plus(-size / 2, -size / 2));
        Box box = new Box(corner.x(), corner.y(), size, size);
        EObject mapping = Features.object(Features.object(node, "element"), "actualMapping");
        return Features.get(mapping, "name").equals(START_MAPPING)
                ? Box.around(
                        new Point(
                                box.x() - START_DISTANCE + START_SIZE / 2,
                                box.centre().y()),
                        START_SIZE,
                        START_SIZE)
                : box;
    }

    private Transition original(Transition transition) {
        State source = transition.getSource();
        return states.get(source.getNumber())
                .getTransitions()
                .get(source.getTransitions().indexOf(transition));
    }

    private static EObject semantic(EObject view) {
        return Features.object(Features.object(view, "element"), "target");
    }

    private static Point onPage(Point point) {
        return Bends.rounded(point.plus(LEFT_MARGIN, CAPTION.bottom()));
    }

    /** GMF stores each point twice: as seen from the source's anchor, and from the target's. */
    private static void route(EObject edge, Box source, List<Point> points, Box target) {
        Point first = Bends.anchor(source, points.get(0), points.get(1));
        Point last = Bends.anchor(target, points.get(points.size() - 1), points.get(points.size() - 2));
        setAnchor(edge, "sourceAnchor", source, first);
        setAnchor(edge, "targetAnchor", target, last);
        String bendpoints = points.stream()
                .map(point -> "[" + difference(point, first) + ", " + difference(point, last) + "]")
                .collect(Collectors.joining("$"));
        Features.parse(Features.create(edge, "bendpoints", "RelativeBendpoints"), "points", bendpoints);
    }

    private static void setAnchor(EObject edge, String end, Box node, Point anchor) {
        String id = "(" + (anchor.x() - node.x()) / node.width() + "," + (anchor.y() - node.y()) / node.height() + ")";
        Features.set(Features.create(edge, end, "IdentityAnchor"), "id", id);
    }

    private static String difference(Point point, Point origin) {
        return Math.round(point.x() - origin.x()) + ", " + Math.round(point.y() - origin.y());
    }

    private static void placeLabel(EObject edge, Point offset) {
        for (EObject label : Features.list(edge, "children")) {
            if (CENTRE_LABEL.equals(Features.get(label, "type"))) {
                EObject location = Features.object(label, "layoutConstraint");
                Features.set(location, "x", (int) Math.round(offset.x()));
                Features.set(location, "y", (int) Math.round(offset.y()));
            }
        }
    }
}
