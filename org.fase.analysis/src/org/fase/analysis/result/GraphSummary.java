package org.fase.analysis.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The size of one graph of a process, and a deadlock if the process can reach one.
 *
 * @param usedConstants those of the constants that the process depends on
 * @param substitution present if another engine was forced
 */
public record GraphSummary(
        String process,
        Map<String, Long> constants,
        Map<String, Long> usedConstants,
        GraphSize size,
        Optional<Deadlock> deadlock,
        EngineKind engine,
        Optional<Substitution> substitution) {
    public GraphSummary {
        constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
        usedConstants = Collections.unmodifiableMap(new LinkedHashMap<>(usedConstants));
    }

    /** A result of an engine that stood in for no other. */
    public GraphSummary(
            String process,
            Map<String, Long> constants,
            Map<String, Long> usedConstants,
            GraphSize size,
            Optional<Deadlock> deadlock,
            EngineKind engine) {
        this(process, constants, usedConstants, size, deadlock, engine, Optional.empty());
    }
}
