package org.fase.analysis.engine.symbolic;

import static org.fase.analysis.engine.symbolic.diagram.Edge.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.engine.formula.LayerVector;
import org.fase.analysis.engine.formula.Layers;
import org.fase.analysis.engine.symbolic.diagram.Edge;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.Inspection;
import org.fase.analysis.engine.symbolic.diagram.Pointwise;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.paths.Closure;
import org.fase.analysis.engine.symbolic.paths.Hop;
import org.fase.analysis.engine.symbolic.paths.LongestWaits;
import org.fase.analysis.engine.symbolic.paths.Relation;
import org.fase.analysis.engine.symbolic.paths.Trail;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.engine.symbolic.relation.Saturation;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.Numbering;
import org.fase.analysis.runtime.RunContext;

/**
 * The layers of a response process on decision diagrams. A layer closes its vector under taus, responses and full time
 * steps, and then takes one request. Adding a constant to a vector adds it to all that follows, so each layer is computed
 * once for each root node: when the vectors repeat up to a constant, the rest of the proof costs nothing.
 */
final class DiagramLayers implements Layers<DiagramVector> {
    /** What follows from a vector whose greatest entry is 0. */
    private record Layer(long closed, long next) {}

    private final SymbolicNetwork network;
    private final Pointwise pointwise;
    private final Inspection inspection;
    private final RunContext context;
    private final Relation requests;
    private final Saturation request;
    private final Closure withinLayer;
    private final LongestWaits finalDelays;
    private final long endless;
    private final Forest.Region region;
    private final Map<Integer, Layer> layers = new HashMap<>();
    private final Map<Integer, Long> performances = new HashMap<>();
    private final Numbering<StateVector> nodes = new Numbering<>();
    private final Numbering<Hop> edges = new Numbering<>();
    private long visits;

    /**
     * From now on, only pinned diagrams survive a call of {@link #next}.
     *
     * @param withinLayer the transitions of the full-step graph other than requests
     * @param finalDelays how long the last request can wait
     * @param endless the set of the states from which time can pass for ever within a layer
     */
    DiagramLayers(Relation withinLayer, LongestWaits finalDelays, long endless) {
        this.network = withinLayer.network();
        this.pointwise = network.pointwise();
        this.inspection = network.inspection();
        this.context = network.forest().context();
        this.requests = Relation.untimed(network, Label.IN::equals);
        this.request = requests.saturation(Direction.FORWARD, Closure.NOTHING);
        this.withinLayer = new Closure(withinLayer, Direction.FORWARD, Closure.TIME, Saturation.ANYWHERE);
        this.finalDelays = finalDelays;
        this.endless = endless;
        this.region = network.forest().region();
    }

    @Override
    public DiagramVector initial() {
        return startingIn(network.initialState());
    }

    DiagramVector startingIn(StateVector state) {
        return new DiagramVector(network, pointwise.single(state), 0);
    }

    @Override
    public DiagramVector next(DiagramVector vector) {
        visits += OVERHEAD;
        context.spend(OVERHEAD);
        if (vector.entries() == NONE) {
            return vector;
        }
        if (pointwise.intersect(vector.entries(), endless)) {
            return new DiagramVector(network, NONE, LayerVector.INFINITE);
        }
        Layer layer = layer(vector);
        long shift = Edge.value(vector.entries());
        return new DiagramVector(
                network, Edge.plus(layer.next, shift), Math.max(vector.earlier(), Edge.value(layer.closed) + shift));
    }

    @Override
    public long performance(DiagramVector vector) {
        if (vector.entries() == NONE) {
            return vector.earlier();
        }
        return pointwise.intersect(vector.entries(), finalDelays.endless())
                ? LayerVector.INFINITE
                : Math.max(vector.earlier(), slowestEnd(vector));
    }

    @Override
    public int worstNode(DiagramVector vector) {
        return vector.entries() == NONE || slowestEnd(vector) < vector.earlier()
                ? ENDED
                : greatestNode(pointwise.add(vector.entries(), 1, finalDelays.finite()));
    }

    @Override
    public int stepBack(DiagramVector vector, int end, IntList backwards) {
        if (vector.entries() == NONE) {
            return ENDED;
        }
        Layer layer = layer(vector);
        StateVector last;
        if (end != ENDED) {
            long value = inspection.valueAt(layer.next, nodes.get(end));
            Hop hop = requests.action(
                            nodes.get(end),
                            Direction.BACKWARD,
                            (label, source) -> inspection.valueAt(layer.closed, source) == value)
                    .orElseThrow();
            backwards.add(edges.add(hop));
            last = hop.source();
        } else if ((long) Edge.value(layer.closed) + Edge.value(vector.entries()) > vector.earlier()) {
            last = inspection.greatest(layer.closed);
        } else {
            return ENDED;
        }
        Trail trail = withinLayer.trace(Edge.node(vector.entries()), layer.closed, last);
        for (int index = trail.hops().size() - 1; index >= 0; index--) {
            backwards.add(edges.add(trail.hops().get(index)));
        }
        Memory.require(0);
        region.collectAllBut();
        return nodes.add(trail.start());
    }

    @Override
    public boolean isRequest(int edge) {
        return edges.get(edge).label().equals(Label.IN);
    }

    @Override
    public boolean isTimeStep(int edge) {
        return edges.get(edge).label().isTimeStep();
    }

    @Override
    public long visits() {
        return visits;
    }

    @Override
    public long leastBudget() {
        return 0;
    }

    int greatestNode(long function) {
        return nodes.add(inspection.greatest(function));
    }

    List<Hop> hops(int[] path) {
        return Arrays.stream(path).mapToObj(edges::get).toList();
    }

    /** A longest path through the layers of these successive vectors, to a state of the vector after them. */
    Trail trailThrough(List<DiagramVector> vectors, StateVector end) {
        IntList backwards = new IntList();
        int node = nodes.add(end);
        for (int index = vectors.size() - 1; index >= 0; index--) {
            node = stepBack(vectors.get(index), node, backwards);
        }
        return new Trail(nodes.get(node), hops(backwards.toReversedArray()));
    }

    private long slowestEnd(DiagramVector vector) {
        return Edge.value(vector.entries())
                + performances.computeIfAbsent(Edge.node(vector.entries()), node ->
                        (long) Edge.value(pointwise.greatestSum(node, finalDelays.finite())));
    }

    private Layer layer(DiagramVector vector) {
        return layers.computeIfAbsent(Edge.node(vector.entries()), node -> {
            long before = context.meter().spent();
            long closed = network.forest().pin(withinLayer.of(node));
            long next = network.forest().pin(request.step(closed));
            region.collectAllBut();
            visits += context.meter().spent() - before;
            return new Layer(closed, next);
        });
    }
}
