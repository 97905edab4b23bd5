package org.fase.analysis.result;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How long a process can keep an observer from success.
 *
 * @param performance p(P, O): the most full time steps of {@code P || O} before {@code omega}
 * @param witness a run of {@code P || O} with that many; it ends in a cycle if they are infinite
 * @param usedConstants those of the constants that the process or the observer depends on
 */
public record TestPerformance(
        String process,
        String observer,
        Map<String, Long> constants,
        Count performance,
        Witness witness,
        Map<String, Long> usedConstants,
        EngineKind engine,
        Cautions cautions) {
    public TestPerformance {
        constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
        usedConstants = Collections.unmodifiableMap(new LinkedHashMap<>(usedConstants));
    }

    /** A result whose warnings have neither a position nor a run. */
    public TestPerformance(
            String process,
            String observer,
            Map<String, Long> constants,
            Count performance,
            Witness witness,
            Map<String, Long> usedConstants,
            EngineKind engine,
            List<String> warnings) {
        this(process, observer, constants, performance, witness, usedConstants, engine, Cautions.saying(warnings));
    }

    /** A result of the explicit engine that depends on all the constants and has no notes. */
    public TestPerformance(
            String process, String observer, Map<String, Long> constants, Count performance, Witness witness) {
        this(process, observer, constants, performance, witness, constants, EngineKind.EXPLICIT, List.of());
    }

    /** The messages of the {@link #cautions}. */
    public List<String> warnings() {
        return cautions.messages();
    }

    /** The verdict of the timed test with this observer and bound. */
    public boolean satisfies(BigInteger bound) {
        return performance.compareTo(Count.of(bound)) <= 0;
    }
}
