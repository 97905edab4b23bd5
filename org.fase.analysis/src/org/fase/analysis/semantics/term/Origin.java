package org.fase.analysis.semantics.term;

import java.util.Optional;
import org.fase.analysis.result.SourceRange;

/** The piece of the model that an operator was made from. */
public interface Origin {
    /** The name of the definition around it; empty in an assertion or a command's argument. */
    Optional<String> definition();

    SourceRange range();

    /** Present for the prefixes and reads that an algorithm is translated to. */
    default Optional<Part> part() {
        return Optional.empty();
    }

    /** For those, what the component calls their action, such as {@code read victim[1]}. */
    default Optional<String> wording() {
        return Optional.empty();
    }

    /** False for the prefixes of variables and channels, and for the end of a process: no user has written those. */
    default boolean isWritten() {
        return part().map(Part::isRunning).orElse(true);
    }
}
