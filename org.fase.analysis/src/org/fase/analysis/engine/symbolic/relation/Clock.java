package org.fase.analysis.engine.symbolic.relation;

import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.result.Label;

/** The time steps that a graph keeps. They carry values along unchanged. */
public interface Clock {
    /** Those of the states that have such a time step. */
    SymbolicSet sources(SymbolicSet states);

    /** Gives each target the greatest value of a source. */
    SymbolicFunction after(SymbolicFunction function);

    /** Gives each source among a set of states the value of its target. */
    SymbolicFunction before(SymbolicFunction function, SymbolicSet within);

    /** That of the step between two states, as a path shows it. */
    default Label label(StateVector source, StateVector target) {
        return Label.FULL_TIME_STEP;
    }
}
