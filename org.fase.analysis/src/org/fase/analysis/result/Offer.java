package org.fase.analysis.result;

import java.util.List;

/**
 * An action that a component is ready for.
 *
 * @param action as the component's term has it, such as {@code out}
 * @param sharedAs what relabellings make of it where it is last synchronised, such as {@code move(1)}; if it needs no
 *     partner, at the top of the process, but before any hiding
 * @param bound how many more time steps it may wait; 0 if it is marked
 * @param read whether performing it leaves the component as it is
 * @param sources where its prefixes are written
 */
public record Offer(
        String action, String sharedAs, long bound, boolean read, Status status, List<SourceRange> sources) {
    /** What the rest of the system makes of an offer. */
    public enum Status {
        /** A partner is not ready. */
        BLOCKED,
        /** It can happen now, or wait for a time step. */
        ENABLED,
        /** It can happen now, and it and all its partners are marked. */
        URGENT
    }

    public Offer {
        sources = List.copyOf(sources);
    }

    /** Whether it has used up its own time, but is not urgent as a partner is not ready or may still wait. */
    public boolean isMarkedAndWaiting() {
        return bound == 0 && status != Status.URGENT;
    }
}
