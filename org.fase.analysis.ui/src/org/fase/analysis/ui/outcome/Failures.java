package org.fase.analysis.ui.outcome;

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
}
