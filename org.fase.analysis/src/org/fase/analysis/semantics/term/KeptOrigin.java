package org.fase.analysis.semantics.term;

import java.util.Optional;
import org.fase.analysis.result.SourceRange;

/** An origin that is part of its term, so that equal prefixes which are written in two places stay two terms. */
record KeptOrigin(Origin origin) implements Origin {
    static Origin of(Origin origin) {
        return origin instanceof KeptOrigin ? origin : new KeptOrigin(origin);
    }

    /** Whether equal prefixes with these origins are one term. */
    static boolean mayShare(Origin one, Origin other) {
        return !(one instanceof KeptOrigin) || one.range().equals(other.range());
    }

    @Override
    public Optional<String> definition() {
        return origin.definition();
    }

    @Override
    public SourceRange range() {
        return origin.range();
    }

    @Override
    public Optional<Part> part() {
        return origin.part();
    }
}
