package org.fase.analysis.performance;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fase.analysis.control.Limit;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.SourceProperties;
import org.fase.analysis.result.BadCycle;
import org.fase.analysis.result.CatastrophicCycle;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.Fraction;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;

/** Answers the paper's questions about one response process. It sees only the finished graph. */
public final class PerformanceAnalysis {
    /** Without a formula, values up to here are still computed when they are asked for. */
    private static final BigInteger GREATEST_LISTED = BigInteger.valueOf(1_000_000);

    private final ResponseProcess process;
    private final Rts rts;
    private final RunContext context;
    private final LayerGraph graph;
    private final FinalDelays tails;

    public PerformanceAnalysis(ResponseProcess process, RunContext context) {
        this.process = process;
        this.rts = process.rts();
        this.context = context;
        context.progress("Seeking catastrophic cycles", rts.stateCount(), "states");
        Condensation condensation = Condensation.of(process, context);
        this.graph = condensation.graph();
        this.tails = condensation.tails();
    }

    /** Empty if none was proved within the budget. */
    public Optional<Formula> formula() {
        return new ResponseFunction(rts, graph, tails, 0, context).formula();
    }

    /** The warning for a result that has no formula. */
    public static String noFormula(RunContext context) {
        return String.format(
                Locale.ROOT,
                "no formula was proved within the budget of %,d million transitions visited (--%s; in Eclipse:"
                        + " Preferences > FASE)",
                context.limit(Limit.FORMULA),
                Limit.FORMULA.option());
    }

    /**
     * @param kind the time steps that the graph has
     * @param requests the n to give rp(n) for
     * @param witnessed the n to give a worst path for
     */
    public ResponsePerformance analyze(
            String name,
            Map<String, Long> constants,
            GraphKind kind,
            SourceProperties hidden,
            Collection<BigInteger> requests,
            Collection<BigInteger> witnessed) {
        Optional<WorstCycle> cycle = WorstCycle.of(process, graph, tails, context);
        Optional<CatastrophicCycle> catastrophic = cycle.filter(WorstCycle::catastrophic)
                .map(found -> new CatastrophicCycle(found.from(), rts.witness(found.run())));
        Optional<BadCycle> bad = cycle.filter(found -> !found.catastrophic()).map(found -> badCycle(found.run()));
        Optional<Fraction> asymptotic = catastrophic.isPresent()
                ? Optional.empty()
                : Optional.of(bad.map(found -> new Fraction(found.timeSteps(), found.requests()))
                        .orElse(Fraction.ZERO));
        long needed = Stream.concat(requests.stream(), witnessed.stream())
                .filter(n -> n.compareTo(GREATEST_LISTED) <= 0)
                .mapToLong(BigInteger::longValue)
                .max()
                .orElse(0);
        ResponseFunction rp = new ResponseFunction(rts, graph, tails, needed, context);
        SortedMap<BigInteger, Count> values = new TreeMap<>();
        requests.forEach(n -> rp.valueAt(n).ifPresent(value -> values.put(n, value)));
        SortedMap<BigInteger, Witness> paths = new TreeMap<>();
        witnessed.forEach(n -> rp.worstPath(n).ifPresent(run -> paths.put(n, rts.witness(run))));
        return new ResponsePerformance(
                name,
                constants,
                rts.size(),
                catastrophic,
                asymptotic,
                bad,
                rp.formula(),
                values,
                paths,
                warnings(rp, kind, hidden));
    }

    private BadCycle badCycle(Run run) {
        long timeSteps = Arrays.stream(run.cycle())
                .filter(transition -> rts.label(transition).isTimeStep())
                .count();
        long requests = Arrays.stream(run.cycle()).filter(process::isRequest).count();
        return new BadCycle((int) timeSteps, (int) requests, rts.witness(run));
    }

    private List<String> warnings(ResponseFunction rp, GraphKind kind, SourceProperties hidden) {
        List<String> warnings = new ArrayList<>();
        if (graph.hasTauCycle()) {
            TimeStop.warning(process, kind, context)
                    .or(() -> hidden.timeCanStop() ? Optional.of(TimeStop.WARNING_WITHOUT_TRACE) : Optional.empty())
                    .ifPresent(warnings::add);
        }
        if (rp.formula().isEmpty()) {
            warnings.add(noFormula(context)
                    + String.format(Locale.ROOT, "; rp is known exactly for n up to %,d", rp.knownUpTo()));
        }
        return warnings;
    }
}
