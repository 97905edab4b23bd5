package org.fase.analysis.semantics.algorithm;

import java.util.function.Supplier;
import org.fase.analysis.control.FaseException;

/**
 * A run has come to a value or an access that is not in its algorithm's {@link Repertoire}. Like an error of the
 * model, it is raised only where a run reaches it. Whoever put the question then widens the repertoire, and asks again.
 */
public final class BeyondRepertoireException extends FaseException {
    private static final long serialVersionUID = 1L;

    private final transient Runnable widening;

    BeyondRepertoireException(String subject, Runnable widening) {
        super(subject + " gets further than FASE had looked ahead");
        this.widening = widening;
    }

    /** @param question must lower its processes afresh each time */
    public static <T> T retrying(Supplier<T> question) {
        while (true) {
            try {
                return question.get();
            } catch (BeyondRepertoireException beyond) {
                beyond.widen();
            }
        }
    }

    /** The processes that are lowered from now on have what was missing. */
    public void widen() {
        widening.run();
    }

    /** Many are made for states that no run reaches, and none is ever shown. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
