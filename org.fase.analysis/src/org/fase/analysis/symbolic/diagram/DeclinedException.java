package org.fase.analysis.symbolic.diagram;

/** The symbolic engine will not answer this question. The message says why, as a clause. */
public final class DeclinedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DeclinedException(String reason) {
        super(reason);
    }
}
