package org.fase.analysis.engine.symbolic.paths;

import static org.fase.analysis.engine.symbolic.diagram.Edge.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.engine.symbolic.diagram.Edge;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.Pointwise;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.Memory;

/**
 * The most time steps on a path of a relation that stays within a set, from each state of the set. The states that allow
 * t + 1 steps are found backwards from those that allow t. These sets shrink, until they are empty or stay as they are.
 */
public final class LongestWaits {
    private final Relation relation;
    private final SymbolicNetwork network;
    private final long within;
    private final Closure closure;
    private final long finite;
    private final long endless;

    public LongestWaits(Relation relation, long within) {
        this.relation = relation;
        this.network = relation.network();
        this.within = within;
        this.closure = new Closure(relation, Direction.BACKWARD, Closure.TIME, within);
        Pointwise pointwise = network.pointwise();
        Forest.Region region = network.forest().region();
        long all = within;
        long last = within;
        for (long next = closure.afterTimeStep(last);
                Edge.node(next) != Edge.node(last);
                next = closure.afterTimeStep(last)) {
            last = next;
            all = pointwise.max(all, last);
            region.collectAllBut(all, last);
            network.forest().context().progress("Seeking endless delays", Edge.value(all), "time steps");
        }
        this.endless = pointwise.domain(last);
        this.finite = pointwise.without(all, endless);
    }

    /** The most time steps, where they are finite. */
    public long finite() {
        return finite;
    }

    /** The set of the other states. */
    public long endless() {
        return endless;
    }

    /** A path with the most time steps, from a state where they are finite. */
    public Trail slowestFrom(StateVector state) {
        return closure.trace(within, finite, state);
    }

    /** Continues a path into an endless state, always to the nearest time step, until a state comes round again. */
    public Witness endlessRun(Trail lead) {
        long ticking = relation.clock().orElseThrow().before(endless, endless);
        Closure toTimeStep = new Closure(relation.withoutTime(), Direction.BACKWARD, Closure.NEARNESS, endless);
        long nearness = toTimeStep.of(ticking);
        List<Hop> hops = new ArrayList<>();
        Map<StateVector, Integer> positions = new HashMap<>();
        StateVector state = lead.end();
        while (positions.putIfAbsent(state, hops.size()) == null) {
            Memory.require(0);
            Trail actions = toTimeStep.trace(ticking, nearness, state);
            Hop step =
                    relation.timeStep(actions.end(), Direction.FORWARD, endless).orElseThrow();
            hops.addAll(actions.hops());
            hops.add(step);
            state = step.target();
        }
        return lead.then(hops).lasso(hops.subList(positions.get(state), hops.size()), network);
    }

    public boolean isFinite() {
        return endless == NONE;
    }
}
