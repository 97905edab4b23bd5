package org.fase.analysis.ui.witness;

import java.util.List;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.SourceRange;

/** A process of an algorithm, and the statement that it executes next. */
public record Whereabouts(String process, SourceRange statement) {
    /** A process that has ended is nowhere. */
    static List<Whereabouts> in(List<ComponentState> state) {
        return List.of();
    }
}
