package org.fase.analysis.result;

import java.util.List;
import java.util.Optional;

/**
 * A cycle in which time passes while nothing is requested or answered.
 *
 * @param from the least n for which rp(n) is infinite
 * @param witness an n-critical path for that n, which ends in the cycle
 * @param unbounded for a saved graph, whose witness knows no offers: the actions that stay possible in a cycle of full time
 *     steps alone, and so have no time bound
 */
public record CatastrophicCycle(long from, Witness witness, Optional<Deadlock.Waiting> unbounded) {
    public CatastrophicCycle {
        witness = witness.as(Witness.Role.CATASTROPHIC_CYCLE);
    }

    public CatastrophicCycle(long from, Witness witness) {
        this(from, witness, Optional.empty());
    }

    /** Which kind of cycle it is. */
    public Starvation starvation() {
        return unbounded
                .map(waiting ->
                        new Starvation(Starvation.Kind.UNBOUNDED_WAIT, List.of(), Optional.empty(), List.of(waiting)))
                .orElseGet(() -> Starvation.ofCatastrophe(witness));
    }
}
