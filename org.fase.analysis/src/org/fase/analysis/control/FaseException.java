package org.fase.analysis.control;

/** An analysis that ended without a result. The message is meant for the user. */
public abstract class FaseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    protected FaseException(String message) {
        super(message);
    }
}
