package org.fase.analysis.engine;

/**
 * An engine has no method for a question of this kind. Another one answers, even if this one was forced. The message says
 * why, as a clause.
 */
public final class UnsupportedQuestionException extends DeclinedException {
    private static final long serialVersionUID = 1L;

    public UnsupportedQuestionException(String reason) {
        super(reason);
    }
}
