package org.fase.analysis.semantics.term;

import java.util.Optional;
import org.fase.analysis.result.SourceRange;

/** An origin that is part of its term, so that equal prefixes which are written in two places stay two terms. */
record KeptOrigin(Origin origin) implements Origin {
    static Origin of(Origin origin) {
        return origin instanceof KeptOrigin ? origin : new KeptOrigin(origin);
    }

    /** Whether equal prefixes with these origins are one term. Those of an algorithm must tell which state they belong to. */
    static boolean mayShare(Origin one, Origin other) {
        return one.part().equals(other.part())
                && (!(one instanceof KeptOrigin) || one.range().equals(other.range()));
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

    @Override
    public Optional<String> wording() {
        return origin.wording();
    }
}
