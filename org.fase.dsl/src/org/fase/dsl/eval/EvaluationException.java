package org.fase.dsl.eval;

import org.fase.dsl.source.Position;

/** An expression without a usable value, as after a division by zero. The message gives the values that caused it, but not the position. */
public final class EvaluationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Position position;

    EvaluationException(String message, Position position) {
        super(message, null, false, false);
        this.position = position;
    }

    public Position position() {
        return position;
    }
}
