package org.fase.analysis.reference;

/** What ends a run of an algorithm. */
public final class RunError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Kind {
        EXPRESSION,
        VALUE_OUT_OF_RANGE,
        INDEX_OUT_OF_RANGE,
        EMPTY_ANY,
        SECOND_VARIABLE,
        LOOP_WITHOUT_STEP
    }

    private final Kind kind;

    RunError(Kind kind) {
        super(kind.toString(), null, false, false);
        this.kind = kind;
    }

    static void check(boolean fine, Kind otherwise) {
        if (!fine) {
            throw new RunError(otherwise);
        }
    }

    Kind kind() {
        return kind;
    }
}
