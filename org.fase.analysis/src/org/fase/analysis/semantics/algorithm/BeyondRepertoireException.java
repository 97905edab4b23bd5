package org.fase.analysis.semantics.algorithm;

import java.util.function.Supplier;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.ErrorRun;
import org.fase.analysis.result.SourceRange;

/**
 * A run has come to a value or an access that is not in its algorithm's {@link Repertoire}. Engines take it for an error of the
 * model, which likewise counts only where a run reaches it. Whoever put the question then widens the repertoire, and asks again.
 */
public final class BeyondRepertoireException extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient Runnable widening;

    BeyondRepertoireException(String subject, SourceRange position, Runnable widening) {
        super(subject + " gets further than FASE had looked ahead", position);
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

    @Override
    public InputException reachedBy(ErrorRun run) {
        return this;
    }
}
