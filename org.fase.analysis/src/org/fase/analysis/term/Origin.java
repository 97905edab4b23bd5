package org.fase.analysis.term;

import org.fase.analysis.result.SourceRange;

/** The piece of the model that an operator was made from. */
public interface Origin {
    /** The name of the definition around it. */
    String definition();

    SourceRange range();
}
