package org.fase.analysis.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * An action that a component is ready for.
 *
 * @param action as the component's term has it, such as {@code out}
 * @param sharedAs what relabellings make of it where it is last synchronised, such as {@code move(1)}; if it needs no
 *     partner, at the top of the process, but before any hiding
 * @param bound how many more time steps it may wait; 0 if it is marked, and {@link Long#MAX_VALUE} if it has no bound
 * @param read whether performing it leaves the component as it is
 * @param sources where its prefixes are written
 * @param written the prefix that the model writes with just this bound, as one has that has only now become active; empty if the
 *     offer is marked or has no bound. It plays no part in equality.
 */
public record Offer(
        String action,
        String sharedAs,
        long bound,
        boolean read,
        Status status,
        List<SourceRange> sources,
        Optional<WrittenBound> written) {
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

    public Offer(String action, String sharedAs, long bound, boolean read, Status status, List<SourceRange> sources) {
        this(action, sharedAs, bound, read, status, sources, Optional.empty());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Offer offer && shown().equals(offer.shown());
    }

    @Override
    public int hashCode() {
        return shown().hashCode();
    }

    private List<Object> shown() {
        return Arrays.asList(action, sharedAs, bound, read, status, sources);
    }

    /** Whether it has used up its own time, but is not urgent as a partner is not ready or may still wait. */
    public boolean isMarkedAndWaiting() {
        return bound == 0 && status != Status.URGENT;
    }
}
