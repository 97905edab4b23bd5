package org.fase.analysis.result;

import java.util.Optional;

/**
 * A run to a state that is ill-defined, say by a division by zero. The last step leads into that state.
 *
 * @param observer present if it is a run of the process in parallel with this one, as in a timed test
 */
public record ErrorRun(String process, Optional<String> observer, Witness witness) {
    public ErrorRun {
        witness = witness.as(Witness.Role.ERROR);
    }
}
