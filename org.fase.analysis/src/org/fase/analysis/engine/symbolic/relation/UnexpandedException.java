package org.fase.analysis.engine.symbolic.relation;

import java.util.BitSet;
import java.util.List;

/** The system reaches local states whose moves are not known yet. */
final class UnexpandedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<BitSet> locals;

    UnexpandedException(List<BitSet> locals) {
        this.locals = locals;
    }

    /** All that it is known to reach, expanded or not. */
    BitSet localsOf(int component) {
        return locals.get(component);
    }
}
