package org.fase.analysis.result;

/**
 * A cycle in which time passes while nothing is requested or answered.
 *
 * @param from the least n for which rp(n) is infinite
 * @param witness an n-critical path for that n, which ends in the cycle
 */
public record CatastrophicCycle(long from, Witness witness) {
    public CatastrophicCycle {
        witness = witness.as(Witness.Role.CATASTROPHIC_CYCLE);
    }

    /** Which kind of cycle it is. */
    public Starvation starvation() {
        return Starvation.ofCatastrophe(witness);
    }
}
