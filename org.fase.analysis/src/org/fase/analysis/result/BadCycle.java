package org.fase.analysis.result;

/** A cycle with the greatest ratio of time steps to requests, and a path to it. All its time steps are full. */
public record BadCycle(int timeSteps, int requests, Witness witness) {
    public BadCycle {
        witness = witness.as(Witness.Role.BAD_CYCLE);
    }
}
