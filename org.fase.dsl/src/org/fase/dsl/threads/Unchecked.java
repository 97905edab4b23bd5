package org.fase.dsl.threads;

/** Passes on what another thread, or a call by reflection, has thrown. */
public final class Unchecked {
    private Unchecked() {}

    /** Throws an error, and returns anything else as an unchecked exception for the caller to throw. */
    public static RuntimeException of(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
    }
}
