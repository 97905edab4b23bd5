package org.fase.analysis.control;

import java.util.Optional;

/** A limit was reached, or memory ran short. */
public final class LimitException extends FaseException {
    private static final long serialVersionUID = 1L;

    private final Limit limit;

    /** @param limit null where memory ran short */
    public LimitException(Limit limit, String message) {
        super(message);
        this.limit = limit;
    }

    /** The limit to raise, or empty if it is the heap. The message leaves it to the caller to say how. */
    public Optional<Limit> limit() {
        return Optional.ofNullable(limit);
    }
}
