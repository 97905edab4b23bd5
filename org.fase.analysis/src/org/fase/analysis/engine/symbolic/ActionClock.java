package org.fase.analysis.engine.symbolic;

import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.paths.Closure;
import org.fase.analysis.engine.symbolic.paths.Relation;
import org.fase.analysis.engine.symbolic.relation.Clock;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.result.Label;

/** Some actions in the place of the time steps, so that what finds the longest wait finds the most of these on a path. */
record ActionClock(Relation counted) implements Clock {
    @Override
    public SymbolicSet sources(SymbolicSet states) {
        return counted.enabledIn(states);
    }

    @Override
    public SymbolicFunction after(SymbolicFunction function) {
        return counted.saturation(Direction.FORWARD, Closure.NOTHING).step(function);
    }

    @Override
    public SymbolicFunction before(SymbolicFunction function, SymbolicSet within) {
        return counted.saturation(Direction.BACKWARD, Closure.NOTHING)
                .step(function)
                .restrictedTo(within);
    }

    @Override
    public Label label(StateVector source, StateVector target) {
        return counted.action(source, Direction.FORWARD, (label, reached) -> reached.equals(target))
                .orElseThrow()
                .label();
    }
}
