package org.fase.analysis.ui.witness;

import java.util.List;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.SourceRange;

/** A process of an algorithm, and the statement that it executes next. */
public record Whereabouts(String process, SourceRange statement) {
    /** A process that has ended is nowhere, and one in a {@code select} is at the start of every branch. */
    static List<Whereabouts> in(List<ComponentState> state) {
        return state.stream()
                .filter(component -> component.role() == ComponentState.Role.PROCESS)
                .flatMap(process ->
                        process.sources().stream().map(statement -> new Whereabouts(process.name(), statement)))
                .toList();
    }
}
