package org.fase.analysis.term;

import org.fase.analysis.result.SourceRange;

/** A named process, which yields a term for each list of arguments. */
public interface Definition {
    String name();

    SourceRange range();

    /** The body with its parameters replaced; the names in it are not unfolded. */
    Term instantiate(long[] arguments);

    /** Whether a prefix is written urgent here, or in a definition that this one leads to. */
    boolean reachesUrgentPrefix();

    /** Whether a parallel operator is written here, or in a definition that this one leads to. */
    boolean reachesParallel();
}
