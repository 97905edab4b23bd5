package org.fase.presentation.report;

import java.util.Optional;
import java.util.Set;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Witness;

/** What a detail of a {@link Finding} leads to. */
public sealed interface DetailLink {
    /**
     * A run of a process.
     *
     * @param what what the run shows, as {@code bad cycle}
     * @param observer present if it is a run of the process in parallel with this one
     * @param requests the labels of the run that ask for something, which a timeline joins to the responses
     */
    record ToWitness(
            String what,
            String process,
            Optional<String> observer,
            Witness witness,
            Set<Label> requests,
            Set<Label> responses)
            implements DetailLink {
        public ToWitness {
            requests = Set.copyOf(requests);
            responses = Set.copyOf(responses);
        }

        /** A run that asks with {@code in} and answers with {@code out}, if at all. */
        public ToWitness(String what, String process, Optional<String> observer, Witness witness) {
            this(what, process, observer, witness, Set.of(Label.IN), Set.of(Label.OUT));
        }
    }

    /** A place in a model. */
    record ToSource(SourceRange range) implements DetailLink {}
}
