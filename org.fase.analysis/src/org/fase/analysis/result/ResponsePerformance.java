package org.fase.analysis.result;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Everything known about how fast a response process answers n requests.
 *
 * @param explored the graph that was analysed: the RTS, from which the explicit engine drops the marks that cannot matter
 * @param asymptotic the slope of rp; empty if there is a catastrophic cycle, or if the latest-run engine has no formula and so
 *     does not know whether there is one
 * @param badCycle empty if there is a catastrophic cycle, or no cycle with a request
 * @param formula empty if none was proved within the budget; a warning then says so
 * @param values rp(n) for the n asked for; without a formula, an n beyond the budget is left out
 * @param worstPaths an n-critical path with rp(n) time steps, for the n asked for whose rp(n) is known and finite
 * @param usedConstants those of the constants that the process depends on
 * @param timeStop the run that the warning about time standing still refers to
 * @param deadlock one that the process can reach
 */
public record ResponsePerformance(
        String process,
        Map<String, Long> constants,
        GraphSize explored,
        Optional<CatastrophicCycle> catastrophicCycle,
        Optional<Fraction> asymptotic,
        Optional<BadCycle> badCycle,
        Optional<Formula> formula,
        SortedMap<BigInteger, Count> values,
        SortedMap<BigInteger, Witness> worstPaths,
        Cautions cautions,
        Map<String, Long> usedConstants,
        Optional<Witness> timeStop,
        Optional<Deadlock> deadlock,
        EngineKind engine) {
    public ResponsePerformance {
        constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
        values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
        worstPaths = Collections.unmodifiableSortedMap(new TreeMap<>(worstPaths));
        usedConstants = Collections.unmodifiableMap(new LinkedHashMap<>(usedConstants));
    }

    /** A result whose warnings have neither a position nor a run. */
    public ResponsePerformance(
            String process,
            Map<String, Long> constants,
            GraphSize explored,
            Optional<CatastrophicCycle> catastrophicCycle,
            Optional<Fraction> asymptotic,
            Optional<BadCycle> badCycle,
            Optional<Formula> formula,
            SortedMap<BigInteger, Count> values,
            SortedMap<BigInteger, Witness> worstPaths,
            List<String> warnings,
            Map<String, Long> usedConstants,
            Optional<Witness> timeStop,
            Optional<Deadlock> deadlock,
            EngineKind engine) {
        this(
                process,
                constants,
                explored,
                catastrophicCycle,
                asymptotic,
                badCycle,
                formula,
                values,
                worstPaths,
                Cautions.saying(warnings),
                usedConstants,
                timeStop,
                deadlock,
                engine);
    }

    /** A result of the explicit engine that depends on all the constants and has no notes. */
    public ResponsePerformance(
            String process,
            Map<String, Long> constants,
            GraphSize explored,
            Optional<CatastrophicCycle> catastrophicCycle,
            Optional<Fraction> asymptotic,
            Optional<BadCycle> badCycle,
            Optional<Formula> formula,
            SortedMap<BigInteger, Count> values,
            SortedMap<BigInteger, Witness> worstPaths,
            List<String> warnings) {
        this(
                process,
                constants,
                explored,
                catastrophicCycle,
                asymptotic,
                badCycle,
                formula,
                values,
                worstPaths,
                warnings,
                constants,
                Optional.empty(),
                Optional.empty(),
                EngineKind.EXPLICIT);
    }

    /** The messages of the {@link #cautions}. */
    public List<String> warnings() {
        return cautions.messages();
    }
}
