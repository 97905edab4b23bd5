package org.fase.analysis.result;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How long a process can keep an observer from success.
 *
 * @param performance p(P, O): the most full time steps of {@code P || O} before {@code omega}
 * @param witness a run of {@code P || O} with that many; it ends in a cycle if they are infinite
 */
public record TestPerformance(
        String process, String observer, Map<String, Long> constants, Count performance, Witness witness) {
    public TestPerformance {
        constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
    }

    /** The verdict of the timed test with this observer and bound. */
    public boolean satisfies(BigInteger bound) {
        return performance.compareTo(Count.of(bound)) <= 0;
    }
}
