package org.fase.analysis.engine.symbolic;

import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.relation.Clock;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.engine.symbolic.relation.TimeStep;
import org.fase.analysis.result.Label;

/**
 * The time steps of the reduced graph: full ones, and those that refuse out while a request is pending.
 *
 * @param waiting the set of the states with a request pending
 */
record ReducedClock(Clock full, Clock refusingOut, SymbolicSet waiting) implements Clock {
    static ReducedClock of(SymbolicNetwork network, SymbolicFunction pending) {
        return new ReducedClock(TimeStep.full(network), network.timeStep(Label.OUT::equals), pending.atLeast(1));
    }

    @Override
    public SymbolicSet sources(SymbolicSet states) {
        return full.sources(states).union(refusingOut.sources(states.intersection(waiting)));
    }

    @Override
    public SymbolicFunction after(SymbolicFunction function) {
        return full.after(function).max(refusingOut.after(function.restrictedTo(waiting)));
    }

    @Override
    public SymbolicFunction before(SymbolicFunction function, SymbolicSet within) {
        return full.before(function, within).max(refusingOut.before(function, within.intersection(waiting)));
    }
}
