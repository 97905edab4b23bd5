package org.fase.analysis.semantics.algorithm;

import java.util.Optional;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.semantics.term.Origin;
import org.fase.analysis.semantics.term.Part;

/** The statement or declaration that an operator was translated from, and what its state and its action are called. */
record PartOrigin(SourceRange range, Part state, String action) implements Origin {
    @Override
    public Optional<String> definition() {
        return Optional.of(state.name());
    }

    @Override
    public Optional<Part> part() {
        return Optional.of(state);
    }

    @Override
    public Optional<String> wording() {
        return Optional.of(action);
    }
}
