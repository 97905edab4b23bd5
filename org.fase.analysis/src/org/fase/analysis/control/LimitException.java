package org.fase.analysis.control;

import java.util.Optional;
import org.fase.analysis.result.SourceRange;

/** A limit was reached, or memory ran short. */
public final class LimitException extends FaseException {
    private static final long serialVersionUID = 1L;

    private final Limit limit;
    private final transient SourceRange position;

    /** @param limit null where memory ran short */
    public LimitException(Limit limit, String message) {
        this(limit, message, null);
    }

    /** @param position null if no place in the model is to blame */
    public LimitException(Limit limit, String message, SourceRange position) {
        super(message);
        this.limit = limit;
        this.position = position;
    }

    /** The place in the model that the message blames, such as a definition that keeps growing. */
    public Optional<SourceRange> position() {
        return Optional.ofNullable(position);
    }

    /** The limit to raise, or empty if it is the heap. The message leaves it to the caller to say how. */
    public Optional<Limit> limit() {
        return Optional.ofNullable(limit);
    }
}
