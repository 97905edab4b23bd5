package org.fase.analysis.result;

import java.util.List;

/**
 * One transition of a witness.
 *
 * @param term the state reached, with the user's process names; a very long term is cut short with {@code ...}
 * @param sources the prefixes that took part; empty for a time step and for a saved RTS
 */
public record Step(Label label, String term, List<SourceRange> sources) {
    public Step {
        sources = List.copyOf(sources);
    }
}
