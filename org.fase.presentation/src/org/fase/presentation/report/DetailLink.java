package org.fase.presentation.report;

import java.util.Optional;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Witness;

/** What a detail of a {@link Finding} leads to. */
public sealed interface DetailLink {
    /**
     * A run of a process.
     *
     * @param what what the run shows, as {@code bad cycle}
     * @param observer present if it is a run of the process in parallel with this one
     */
    record ToWitness(String what, String process, Optional<String> observer, Witness witness) implements DetailLink {}

    /** A place in a model. */
    record ToSource(SourceRange range) implements DetailLink {}
}
