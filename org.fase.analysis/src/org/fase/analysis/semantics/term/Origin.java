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
}
