package org.fase.analysis.engine;

/** An engine will not answer a question, and leaves it to the others. The message says why, as a clause. */
public sealed class DeclinedException extends RuntimeException permits UnsupportedQuestionException {
    private static final long serialVersionUID = 1L;

    public DeclinedException(String reason) {
        super(reason);
    }
}
