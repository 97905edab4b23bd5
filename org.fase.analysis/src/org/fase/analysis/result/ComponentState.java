package org.fase.analysis.result;

import java.util.List;

/**
 * One operand of the parallel operators of a state. All states of a run list the same components in the same order.
 *
 * @param name a short name from the model, such as {@code Stage(2)}; no two components of a run share one
 * @param present false for an operand of {@code a.(P ||| Q)} before that step, and for the whole after it
 * @param term what the component is now, without the relabellings around it; empty if it is not present
 * @param offers what it is ready to do
 * @param sources where its active prefixes and reads are written; for a process of an algorithm, its current statement
 */
public record ComponentState(
        String name, boolean present, String term, List<Offer> offers, List<SourceRange> sources, Role role) {
    /** What a component stands for. All but the first are parts of an algorithm, whose term is their state in the user's words. */
    public enum Role {
        TERM,
        /** Its term is its line and its live local values, or {@code ended}. */
        PROCESS,
        /** Its term is its value. */
        VARIABLE,
        /** Its term is its messages, oldest first, or {@code empty}. */
        CHANNEL;

        /** Whether it only ever joins in the steps of others. */
        public boolean isPassive() {
            return this == VARIABLE || this == CHANNEL;
        }
    }

    public ComponentState(String name, boolean present, String term, List<Offer> offers, List<SourceRange> sources) {
        this(name, present, term, offers, sources, Role.TERM);
    }

    public ComponentState {
        offers = List.copyOf(offers);
        sources = List.copyOf(sources);
    }
}
