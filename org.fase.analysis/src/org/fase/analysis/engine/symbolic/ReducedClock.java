package org.fase.analysis.engine.symbolic;

import org.fase.analysis.engine.symbolic.diagram.Pointwise;
import org.fase.analysis.engine.symbolic.relation.Clock;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.engine.symbolic.relation.TimeStep;
import org.fase.analysis.result.Label;

/**
 * The time steps of the reduced graph: full ones, and those that refuse out while a request is pending.
 *
 * @param waiting the set of the states with a request pending
 */
record ReducedClock(Pointwise pointwise, Clock full, Clock refusingOut, long waiting) implements Clock {
    static ReducedClock of(SymbolicNetwork network, long pending) {
        return new ReducedClock(
                network.pointwise(),
                TimeStep.full(network),
                new TimeStep(network, Label.OUT::equals),
                network.pointwise().atLeast(pending, 1));
    }

    @Override
    public long sources(long function) {
        return pointwise.max(full.sources(function), refusingOut.sources(pointwise.restrict(function, waiting)));
    }

    @Override
    public long after(long function) {
        return pointwise.max(full.after(function), refusingOut.after(pointwise.restrict(function, waiting)));
    }

    @Override
    public long before(long function, long within) {
        return pointwise.max(
                full.before(function, within), refusingOut.before(function, pointwise.restrict(within, waiting)));
    }
}
