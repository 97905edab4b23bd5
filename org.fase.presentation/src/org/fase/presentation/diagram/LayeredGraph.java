package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.elk.alg.layered.options.CenterEdgeLabelPlacementStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.runtime.RunContext;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Typeface;

/**
 * Has ELK place the states and labels in layers from left to right. Every edge is handed over pointing forwards in the
 * given order of the states; loops are handed over as the room they need.
 */
final class LayeredGraph {
    /** Keeps a label clear of the bends at its ends. */
    private static final double LABEL_PADDING = 4;

    private static final int FEW_STATES = 6;
    private static final int THOROUGHNESS = 5;

    private final Flow flow;
    private final ElkNode graph = Elk.newGraph();
    private final Map<State, ElkNode> nodes = new LinkedHashMap<>();
    private final Map<Transition, ElkEdge> edges = new LinkedHashMap<>();

    /** @param careful whether to place the states by network simplex, which is more even and several times slower */
    LayeredGraph(List<State> order, Flow flow, boolean careful, RunContext context) {
        this.flow = flow;
        Map<State, Integer> ranks = new HashMap<>();
        for (State state : order) {
            ranks.put(state, ranks.size());
            nodes.put(state, node(state));
        }
        for (State state : nodes.keySet()) {
            for (Transition transition : state.getTransitions()) {
                if (transition.getTarget() != state) {
                    edges.put(transition, edge(transition, ranks.get(state) < ranks.get(transition.getTarget())));
                }
            }
        }
        configure(careful);
        Elk.layOut(graph, context);
    }

    /** The size of a label in the plane of the layout. */
    static Box labelSize(Transition transition, Flow flow) {
        double width = Typeface.width(Notation.label(transition), DiagramStyle.LABEL_SIZE);
        return flow.turn(new Box(0, 0, width, Typeface.height(DiagramStyle.LABEL_SIZE)));
    }

    /** The transitions that are not loops. */
    Set<Transition> edges() {
        return edges.keySet();
    }

    Box box(State state) {
        return bounds(nodes.get(state));
    }

    Box label(Transition transition) {
        Box size = labelSize(transition, flow);
        return Box.around(bounds(edges.get(transition).getLabels().get(0)).centre(), size.width(), size.height());
    }

    boolean pointsForwards(Transition transition) {
        return edges.get(transition).getSources().get(0) == nodes.get(transition.getSource());
    }

    /** ELK's polyline, from left to right whichever way the transition points. */
    List<Point> corners(Transition transition) {
        ElkEdgeSection section = edges.get(transition).getSections().get(0);
        List<Point> corners = new ArrayList<>();
        corners.add(new Point(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(bend -> corners.add(new Point(bend.getX(), bend.getY())));
        corners.add(new Point(section.getEndX(), section.getEndY()));
        return corners;
    }

    private ElkNode node(State state) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        Box size = flow.turn(new Box(0, 0, DiagramStyle.stateWidth(state), DiagramStyle.STATE_SIZE));
        node.setDimensions(size.width(), size.height());
        node.setProperty(LayeredOptions.ALIGNMENT, Alignment.CENTER);
        for (int side : new int[] {-1, 1}) {
            Loops loops = new Loops(state, flow, side);
            if (!loops.isEmpty()) {
                ElkLabel room = ElkGraphUtil.createLabel("loops", node);
                room.setDimensions(loops.width(), loops.height());
                room.setProperty(
                        LayeredOptions.NODE_LABELS_PLACEMENT,
                        side < 0 ? NodeLabelPlacement.outsideTopCenter() : NodeLabelPlacement.outsideBottomCenter());
            }
        }
        return node;
    }

    private ElkEdge edge(Transition transition, boolean forwards) {
        ElkNode source = nodes.get(transition.getSource());
        ElkNode target = nodes.get(transition.getTarget());
        ElkEdge edge = forwards
                ? ElkGraphUtil.createSimpleEdge(source, target)
                : ElkGraphUtil.createSimpleEdge(target, source);
        Box size = labelSize(transition, flow);
        ElkGraphUtil.createLabel(Notation.label(transition), edge)
                .setDimensions(size.width() + 2 * LABEL_PADDING, size.height());
        if (transition.getHighlight() != Highlight.NONE) {
            edge.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, 4);
            edge.setProperty(LayeredOptions.PRIORITY_SHORTNESS, 4);
        }
        return edge;
    }

    private void configure(boolean careful) {
        boolean roomy = nodes.size() <= FEW_STATES;
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        graph.setProperty(LayeredOptions.THOROUGHNESS, THOROUGHNESS);
        graph.setProperty(
                LayeredOptions.NODE_PLACEMENT_STRATEGY,
                careful ? NodePlacementStrategy.NETWORK_SIMPLEX : NodePlacementStrategy.BRANDES_KOEPF);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        graph.setProperty(
                LayeredOptions.EDGE_LABELS_SIDE_SELECTION,
                flow == Flow.RIGHT ? EdgeLabelSideSelection.ALWAYS_UP : EdgeLabelSideSelection.ALWAYS_DOWN);
        graph.setProperty(
                LayeredOptions.EDGE_LABELS_CENTER_LABEL_PLACEMENT_STRATEGY,
                CenterEdgeLabelPlacementStrategy.MEDIAN_LAYER);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, roomy ? 36.0 : 26.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 16.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 12.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, flow == Flow.RIGHT ? 2.0 : 5.0);
        graph.setProperty(LayeredOptions.SPACING_LABEL_NODE, 0.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, roomy ? 20.0 : 14.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 10.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 5.0);
    }

    private static Box bounds(ElkShape shape) {
        return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
    }
}
