package org.fase.analysis.result;

import java.util.List;

/**
 * One operand of the parallel operators of a state. All states of a run list the same components in the same order.
 *
 * @param name a short name from the model, such as {@code Stage(2)}; no two components of a run share one
 * @param present false for an operand of {@code a.(P ||| Q)} before that step, and for the whole after it
 * @param term what the component is now, without the relabellings around it; empty if it is not present
 * @param offers what it is ready to do
 * @param sources where its active prefixes and reads are written
 */
public record ComponentState(String name, boolean present, String term, List<Offer> offers, List<SourceRange> sources) {
    public ComponentState {
        offers = List.copyOf(offers);
        sources = List.copyOf(sources);
    }
}
