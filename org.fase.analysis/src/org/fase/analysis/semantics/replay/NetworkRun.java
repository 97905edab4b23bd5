package org.fase.analysis.semantics.replay;

import java.util.List;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.analysis.semantics.network.Network;

/**
 * A run of a network as an engine found it: from the initial state the prefix, the cycle so many times, the suffix. Its
 * states may lack the urgency marks that the network allows to be dropped. It is all that an engine over
 * local states has to hand over for a witness.
 */
public record NetworkRun(List<Arrival> prefix, List<Arrival> cycle, Count repetitions, List<Arrival> suffix) {
    /**
     * A transition, told by where it leads.
     *
     * @param label any time step stands for the state's own, and {@link Label#TAU} for any tau
     * @param locals the local state of each component afterwards
     */
    public record Arrival(Label label, int[] locals) {}

    /** The run with every mark in place, its terms and its components. */
    public Witness witness(Network network) {
        return new MarkedReplay(this, network).witness();
    }
}
