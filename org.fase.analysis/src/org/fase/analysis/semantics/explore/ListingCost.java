package org.fase.analysis.semantics.explore;

import java.math.BigInteger;
import org.fase.analysis.runtime.RunContext;

/**
 * What listing states costs, in the units of a {@link org.fase.analysis.runtime.WorkMeter} and in bytes. Both grow with the
 * width of a state: each component is asked for its moves, and each transition copies, hashes and compares a whole state.
 */
public final class ListingCost {
    private static final int WORK_PER_STATE = 2;
    private static final int WORK_PER_TRANSITION = 2;

    /** So many components, offers or packed words are handled in one unit of work. */
    private static final int COMPONENTS_PER_WORK = 6;

    private static final int OFFERS_PER_WORK = 6;
    private static final int WORDS_PER_WORK = 4;

    /** New memory has to be mapped, and is copied as the tables grow. */
    private static final int BYTES_PER_WORK = 16;

    /** Beside its packed words: its slots in the hash table, and where its transitions start. */
    private static final int BYTES_PER_STATE = 28;

    private static final int BYTES_PER_TRANSITION = 6;

    private ListingCost() {}

    /** No listing of so many states takes less work. All but one of them are the target of a transition. */
    public static long least(BigInteger states, int components) {
        long each = WORK_PER_STATE + WORK_PER_TRANSITION + components / COMPONENTS_PER_WORK;
        return states.multiply(BigInteger.valueOf(each))
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
    }

    /** Counts the states whose transitions have been derived, and the new states that those led to. */
    static void charge(Successors derived, int newStates, PackedNetwork network, RunContext context) {
        long states = derived.ends.size();
        long transitions = derived.labels.size();
        long words = network.packing.words;
        long bytes = newStates * (BYTES_PER_STATE + Long.BYTES * words) + BYTES_PER_TRANSITION * transitions;
        context.meter().keep(bytes);
        context.spend(WORK_PER_STATE * states
                + states * network.compiled.size() / COMPONENTS_PER_WORK
                + derived.offerCount / OFFERS_PER_WORK
                + WORK_PER_TRANSITION * transitions
                + transitions * words / WORDS_PER_WORK
                + bytes / BYTES_PER_WORK);
    }
}
