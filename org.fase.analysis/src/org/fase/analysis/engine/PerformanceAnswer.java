package org.fase.analysis.engine;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import org.fase.analysis.control.Limit;
import org.fase.analysis.graph.response.TimeStop;
import org.fase.analysis.result.BadCycle;
import org.fase.analysis.result.CatastrophicCycle;
import org.fase.analysis.result.Caution;
import org.fase.analysis.result.Cautions;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.Fraction;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.alphabet.DeadlockExplanation;

/**
 * What an engine finds out about a response process. The rest of the result follows from it in the same way for all engines.
 *
 * @param knowsCycles false if it is not known whether there is a catastrophic cycle, nor which cycle is bad
 * @param badCycle a run that ends in one; empty if there is a catastrophic cycle, or no cycle with a request
 * @param knownUpTo if there is no formula, the greatest n for which rp(n) was computed
 * @param timeStop a run to a state with a request pending from which no run of taus leads to a time step
 * @param frozen in the reduced graph
 * @param deadlock as {@link Engine#deadlock}
 */
public record PerformanceAnswer(
        GraphSize explored,
        boolean knowsCycles,
        Optional<CatastrophicCycle> catastrophicCycle,
        Optional<Witness> badCycle,
        Optional<Formula> formula,
        long knownUpTo,
        SortedMap<BigInteger, Count> values,
        SortedMap<BigInteger, Witness> worstPaths,
        Optional<Witness> timeStop,
        FrozenTime frozen,
        Optional<Witness> deadlock) {
    private static final String WHY_NO_CYCLES =
            ". The latest runs had not begun to repeat, as when independent parts have"
                    + " periods with no common factor, so the asymptotic performance and the cycles are not known";

    public ResponsePerformance result(ProcessSource process, EngineKind engine, RunContext context) {
        Optional<BadCycle> bad = badCycle.map(BadCycle::of);
        Optional<Fraction> asymptotic = catastrophicCycle.isPresent() || !knowsCycles
                ? Optional.empty()
                : Optional.of(bad.map(cycle -> new Fraction(cycle.exactTimeSteps(), cycle.requests()))
                        .orElse(Fraction.ZERO));
        return new ResponsePerformance(
                process.name(),
                process.constants(),
                explored,
                catastrophicCycle,
                asymptotic,
                bad,
                formula,
                values,
                worstPaths,
                cautions(process, context),
                process.usedConstants(),
                timeStop,
                deadlock.map(trace -> DeadlockExplanation.of(process, trace, context)),
                engine);
    }

    /** The start of the warning for a result that has no formula. */
    public static String noFormula(RunContext context) {
        return String.format(
                Locale.ROOT,
                "no formula was proved within the budget of %,d million transitions visited",
                context.limit(Limit.FORMULA));
    }

    private Cautions cautions(ProcessSource process, RunContext context) {
        // Where time stops for ever there is a frozen loop too, which then needs no second warning.
        Cautions time = timeStop.map(TimeStop::warning)
                .or(() -> Optional.of(TimeStop.WARNING_WITHOUT_TRACE)
                        .filter(warning -> process.header().properties().timeCanStop()))
                .map(warning -> Cautions.of(List.of(Caution.at(frozen.position(), warning))))
                .orElseGet(() -> frozen.cautions(Optional.empty()));
        List<String> withoutFormula = formula.isPresent()
                ? List.of()
                : List.of(noFormula(context)
                        + (knowsCycles ? "" : WHY_NO_CYCLES)
                        + String.format(Locale.ROOT, "; rp is known exactly for n up to %,d", knownUpTo));
        return Cautions.saying(process.warnings()).and(time).and(Cautions.saying(withoutFormula));
    }
}
