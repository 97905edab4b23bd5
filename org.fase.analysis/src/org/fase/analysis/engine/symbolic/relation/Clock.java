package org.fase.analysis.engine.symbolic.relation;

/** The time steps that a graph keeps. They carry values along unchanged. */
public interface Clock {
    /** The function on the states that have such a time step. */
    long sources(long function);

    /** Gives each target the greatest value of a source. */
    long after(long function);

    /** Gives each source among a set of states the value of its target. */
    long before(long function, long within);
}
