package org.fase.analysis.result;

import java.util.Optional;

/**
 * A warning about a result: a reason why it may not mean what it seems to.
 *
 * @param position the place in the model to look at
 * @param run one that ends in the frozen loop, or where the component is stuck
 * @param observer present if the run is one of the process beside this observer
 */
public record Caution(
        String message, Optional<SourceRange> position, Optional<Witness> run, Optional<String> observer) {
    public static Caution of(String message) {
        return at(Optional.empty(), message);
    }

    public static Caution at(Optional<SourceRange> position, String message) {
        return new Caution(message, position, Optional.empty(), Optional.empty());
    }
}
