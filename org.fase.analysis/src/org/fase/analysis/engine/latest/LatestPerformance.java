package org.fase.analysis.engine.latest;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fase.analysis.control.Limit;
import org.fase.analysis.engine.DeclinedException;
import org.fase.analysis.engine.PerformanceAnswer;
import org.fase.analysis.engine.formula.NodeVector;
import org.fase.analysis.engine.formula.ResponseFunction;
import org.fase.analysis.engine.latest.search.Tally;
import org.fase.analysis.engine.latest.step.Events;
import org.fase.analysis.result.CatastrophicCycle;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.runtime.WorkMeter;

/** The analysis of one response process from its latest runs. */
final class LatestPerformance {
    /**
     * Without choices, longest paths are quicker. But the latest run shows how busy each component is, so it gets a small part of
     * the formula budget first.
     */
    private static final long WORK_PER_BUDGET = 25;

    private final Survey survey;
    private final TimedLayers layers;
    private final ResponseFunction<NodeVector> rp;

    private LatestPerformance(Survey survey, TimedLayers layers, Collection<BigInteger> asked) {
        this.survey = survey;
        this.layers = layers;
        this.rp =
                new ResponseFunction<>(layers, asked, survey.events().network().context());
    }

    /** @param asked the n whose rp will be wanted */
    static LatestPerformance of(Survey survey, Collection<BigInteger> asked, Tally tally) {
        Events events = survey.events();
        RunContext context = events.network().context();
        Supplier<LatestPerformance> followed = () -> new LatestPerformance(
                survey, new RequestLayers(new RequestGraph(events, tally), events.network()), asked);
        long budget = WORK_PER_BUDGET * context.limit(Limit.FORMULA);
        return Passages.of(events)
                .flatMap(passages -> (budget < WorkMeter.BETWEEN_CHECKPOINTS
                                ? Optional.<LatestPerformance>empty()
                                : context.meter().within(budget, followed))
                        .filter(LatestPerformance::hasFormula)
                        .or(() -> byLongestPaths(survey, passages, tally)))
                .orElseGet(followed);
    }

    private static Optional<LatestPerformance> byLongestPaths(Survey survey, Passages passages, Tally tally) {
        passages.list().forEach(passage -> tally.addRun(passage.actions().size()));
        try {
            return Optional.of(new LatestPerformance(survey, new PassageLayers(passages, survey.events()), List.of()))
                    .filter(LatestPerformance::hasFormula);
        } catch (DeclinedException settlesTooLate) {
            return Optional.empty();
        }
    }

    private boolean hasFormula() {
        return rp.formula().isPresent();
    }

    PerformanceAnswer answer(
            List<BigInteger> requests, List<BigInteger> witnessed, GraphSize size, UrgentLoopCheck loops) {
        Optional<CatastrophicCycle> catastrophic = layers.catastrophicCycle();
        boolean knowsCycles = catastrophic.isPresent() || rp.formula().isPresent();
        return new PerformanceAnswer(
                size,
                knowsCycles,
                catastrophic,
                catastrophic.isEmpty() && knowsCycles ? badCycle() : Optional.empty(),
                rp.formula(),
                rp.knownUpTo(),
                rp.values(requests),
                rp.worstPaths(
                        witnessed,
                        (path, isWhole) -> layers.worstPath(path, isWhole).witness(survey.events())),
                loops.timeStop(),
                loops.frozen(),
                survey.deadlock());
    }

    /** The latest runs say nothing about cycles in which no time passes, and any of those will do. */
    private Optional<Witness> badCycle() {
        if (Arrays.stream(rp.growth().values()).allMatch(growth -> growth == 0)) {
            return survey.cycleWithRequest();
        }
        return Optional.of(layers.lasso(rp.steepestCycle(this::greatestNode)).witness(survey.events()));
    }

    private int greatestNode(NodeVector vector) {
        int greatest = IntStream.range(0, vector.nodes().length)
                .boxed()
                .max(Comparator.comparingLong(index -> vector.values()[index]))
                .orElseThrow();
        return layers.pathNode(vector.nodes()[greatest]);
    }
}
