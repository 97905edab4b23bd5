package org.fase.analysis.engine.symbolic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.engine.formula.LayerVector;
import org.fase.analysis.engine.formula.Layers;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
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
    private record Layer(SymbolicFunction closed, SymbolicFunction next) {}

    /** The budget is in transitions that the explicit engine visits. It visits so many in the time of a unit of work. */
    private static final int VISITS_PER_UNIT = 12;
    /**
     * However low the budget, the layers may take so many times the work of the final delays. Those take a closure for each
     * time step of a request's way through the system, and the layers one for each request until the system is full.
     */
    private static final int LEAST_MULTIPLE = 32;

    private final SymbolicNetwork network;
    private final RunContext context;
    private final Relation requests;
    private final Saturation request;
    private final Closure withinLayer;
    private final LongestWaits finalDelays;
    private final SymbolicSet endless;
    private final Forest.Region region;
    private final Map<SymbolicFunction, Layer> layers = new HashMap<>();
    private final Map<SymbolicFunction, Long> performances = new HashMap<>();
    private final Numbering<StateVector> nodes = new Numbering<>();
    private final Numbering<Hop> edges = new Numbering<>();
    private final long workBefore;

    /**
     * From now on, only pinned diagrams survive a call of {@link #next}.
     *
     * @param withinLayer the transitions of the full-step graph other than requests
     * @param finalDelays how long the last request can wait
     * @param endless the set of the states from which time can pass for ever within a layer
     */
    DiagramLayers(Relation withinLayer, LongestWaits finalDelays, SymbolicSet endless) {
        this.network = withinLayer.network();
        this.context = network.forest().context();
        this.requests = Relation.untimed(network, Label.IN::equals);
        this.request = requests.saturation(Direction.FORWARD, Closure.NOTHING);
        this.withinLayer = Closure.forward(withinLayer, Closure.TIME);
        this.finalDelays = finalDelays;
        this.endless = endless;
        this.region = network.forest().region();
        this.workBefore = context.meter().spent();
    }

    @Override
    public DiagramVector initial() {
        return startingIn(network.initialState());
    }

    DiagramVector startingIn(StateVector state) {
        return new DiagramVector(
                network, SymbolicSet.of(network.forest(), state).withZeros(), 0);
    }

    @Override
    public DiagramVector next(DiagramVector vector) {
        context.spend(OVERHEAD / VISITS_PER_UNIT);
        if (vector.entries().isEmpty()) {
            return vector;
        }
        if (vector.entries().meets(endless)) {
            return new DiagramVector(network, SymbolicFunction.empty(network.forest()), LayerVector.INFINITE);
        }
        Layer layer = layer(vector);
        long shift = vector.entries().greatest();
        return new DiagramVector(
                network, layer.next.plus(shift), Math.max(vector.earlier(), layer.closed.greatest() + shift));
    }

    @Override
    public long performance(DiagramVector vector) {
        if (vector.entries().isEmpty()) {
            return vector.earlier();
        }
        return vector.entries().meets(finalDelays.endless())
                ? LayerVector.INFINITE
                : Math.max(vector.earlier(), slowestEnd(vector));
    }

    @Override
    public int worstNode(DiagramVector vector) {
        return vector.entries().isEmpty() || slowestEnd(vector) < vector.earlier()
                ? ENDED
                : greatestNode(vector.entries().plus(1, finalDelays.finite()));
    }

    @Override
    public int stepBack(DiagramVector vector, int end, IntList backwards) {
        if (vector.entries().isEmpty()) {
            return ENDED;
        }
        Layer layer = layer(vector);
        StateVector last;
        if (end != ENDED) {
            long value = layer.next.valueAt(nodes.get(end));
            Hop hop = requests.action(
                            nodes.get(end), Direction.BACKWARD, (label, source) -> layer.closed.hasValue(source, value))
                    .orElseThrow();
            backwards.add(edges.add(hop));
            last = hop.source();
        } else if (layer.closed.greatest() + vector.entries().greatest() > vector.earlier()) {
            last = layer.closed.greatestState();
        } else {
            return ENDED;
        }
        Trail trail = withinLayer.trace(vector.entries().normalised(), layer.closed, last);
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
    public long timeSteps(int edge) {
        return edges.get(edge).label().isTimeStep() ? 1 : 0;
    }

    @Override
    public long visits() {
        return VISITS_PER_UNIT * (context.meter().spent() - workBefore);
    }

    @Override
    public long leastBudget() {
        return VISITS_PER_UNIT * LEAST_MULTIPLE * finalDelays.work();
    }

    int greatestNode(SymbolicFunction function) {
        return nodes.add(function.greatestState());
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
        return vector.entries().greatest()
                + performances.computeIfAbsent(
                        vector.entries().normalised(), entries -> entries.greatestSum(finalDelays.finite()));
    }

    private Layer layer(DiagramVector vector) {
        return layers.computeIfAbsent(vector.entries().normalised(), entries -> {
            SymbolicFunction closed = network.forest().pin(withinLayer.of(entries));
            SymbolicFunction next = network.forest().pin(request.step(closed));
            region.collectAllBut();
            return new Layer(closed, next);
        });
    }
}
