package org.fase.analysis.semantics.term;

import java.util.Set;
import org.fase.analysis.result.SourceRange;

/** A named process, which yields a term for each list of arguments. */
public interface Definition {
    String name();

    SourceRange range();

    /** The body with its parameters replaced; the names in it are not unfolded. */
    Term instantiate(long[] arguments);

    /** The names of the actions that may be written urgent here, or in a definition that this one leads to. */
    Set<String> urgentNames();

    /** The names that relabellings give to actions here, or in a definition that this one leads to. */
    Set<String> imageNames();

    /** Whether a parallel operator is written here, or in a definition that this one leads to. */
    boolean reachesParallel();
}
