package org.fase.analysis.engine.symbolic.paths;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.WorkMeter;

/**
 * The most time steps on a path of a relation that stays within a set, from each state of the set. The states that allow
 * t + 1 steps are found backwards from those that allow t. These sets shrink, until they are empty or stay as they are.
 */
public final class LongestWaits {
    private final Relation relation;
    private final SymbolicNetwork network;
    private final SymbolicSet within;
    private final Closure closure;
    private final SymbolicFunction finite;
    private final SymbolicSet endless;
    private final long work;

    public LongestWaits(Relation relation, SymbolicSet within) {
        this.relation = relation;
        this.network = relation.network();
        this.within = within;
        WorkMeter meter = network.forest().context().meter();
        long before = meter.spent();
        this.closure = Closure.within(within, relation, Direction.BACKWARD, Closure.TIME);
        Forest.Region region = network.forest().region();
        SymbolicFunction all = within.withZeros();
        SymbolicFunction last = all;
        for (SymbolicFunction next = closure.afterTimeStep(last);
                !next.normalised().equals(last.normalised());
                next = closure.afterTimeStep(last)) {
            last = next;
            all = all.max(last);
            region.collectAllBut(all, last);
            network.forest().context().progress("Seeking endless delays", all.greatest(), "time steps");
        }
        this.endless = last.domain();
        this.finite = all.without(endless);
        this.work = meter.spent() - before;
    }

    /** What it took to find the waits. */
    public long work() {
        return work;
    }

    /** The most time steps, where they are finite. */
    public SymbolicFunction finite() {
        return finite;
    }

    /** The set of the other states. */
    public SymbolicSet endless() {
        return endless;
    }

    /** A path with the most time steps, from a state where they are finite. */
    public Trail slowestFrom(StateVector state) {
        return closure.trace(within.withZeros(), finite, state);
    }

    /** Continues a path into an endless state, always to the nearest time step, until a state comes round again. */
    public Witness endlessRun(Trail lead) {
        SymbolicFunction ticking = relation.clock().orElseThrow().before(endless.withZeros(), endless);
        Closure toTimeStep = Closure.within(endless, relation.withoutTime(), Direction.BACKWARD, Closure.NEARNESS);
        SymbolicFunction nearness = toTimeStep.of(ticking);
        List<Hop> hops = new ArrayList<>();
        Map<StateVector, Integer> positions = new HashMap<>();
        StateVector state = lead.end();
        while (positions.putIfAbsent(state, hops.size()) == null) {
            Memory.require(0);
            Trail actions = toTimeStep.trace(ticking, nearness, state);
            Hop step = relation.timeStep(actions.end(), Direction.FORWARD, endless.withZeros())
                    .orElseThrow();
            hops.addAll(actions.hops());
            hops.add(step);
            state = step.target();
        }
        return lead.then(hops).lasso(hops.subList(positions.get(state), hops.size()), network);
    }

    public boolean isFinite() {
        return endless.isEmpty();
    }
}
