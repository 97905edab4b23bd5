package org.fase.analysis.ui.access;

import java.io.UncheckedIOException;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.ui.outcome.FailureStatements;

/** Puts failures into words. */
public final class Failures {
    /** How to get more memory. */
    public static final String LARGER_HEAP =
            "start Eclipse with a larger heap, such as -Xmx8g in eclipse.ini, or in FASE_JAVA_OPTS for fase ide";

    private Failures() {}

    /** The cause and what to do about it, as text. */
    public static String describe(Throwable failure) {
        return FailureStatements.of("", failure).text().strip();
    }

    /** Whether the user's input or a limit explains the failure, so that it is no fault of FASE's. */
    static boolean isExpected(Throwable failure) {
        return failure instanceof FaseException
                || failure instanceof UncheckedIOException
                || failure instanceof OutOfMemoryError;
    }
}
