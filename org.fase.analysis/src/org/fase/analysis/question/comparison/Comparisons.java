package org.fase.analysis.question.comparison;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.engine.PerformanceAnswer;
import org.fase.analysis.engine.explicit.TraceInclusion;
import org.fase.analysis.engine.schedule.Portfolio;
import org.fase.analysis.question.Performances;
import org.fase.analysis.result.Comparison;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.RequestSet;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.ProcessSource;

/** Compares processes pair by pair: by the faster-than preorder, and by their response performance. */
public final class Comparisons {
    /** @param warning why a response process has no formula */
    private record Side(ProcessSource process, Optional<ResponsePerformance> performance, Optional<String> warning) {
        Optional<Formula> formula() {
            return performance.flatMap(ResponsePerformance::formula);
        }

        boolean mayRespond() {
            return performance.isPresent() || warning.isPresent();
        }
    }

    /** An RTS with so many times the states allowed cannot be listed, however many of its marks are dropped. */
    private static final long HOPELESS_FACTOR = 100;

    /** In such a graph a counterexample is sought among so many states. */
    private static final long STATES_SEARCHED = 500_000;

    /** Such a graph mostly has long bounds, where a single trace leads to thousands of states. */
    private static final long STATES_SEARCHED_IF_UNCOUNTED = 30_000;

    /** A second or two for each engine. */
    private static final long WORK_OF_COUNTING = 60_000_000;

    private final Map<ProcessSource, Optional<GraphSize>> counted = new IdentityHashMap<>();
    private final Portfolio engines;
    private final List<BigInteger> requests;
    private final boolean rpSuffices;

    /** @param rpSuffices whether a pair whose rp can be compared may leave the preorder undecided at a limit */
    public Comparisons(Portfolio engines, List<BigInteger> requests, boolean rpSuffices) {
        this.rpSuffices = rpSuffices;
        this.engines = engines.keepingGraphs();
        this.requests = Performances.checked(requests);
    }

    public List<Comparison> of(List<ProcessSource> processes) {
        if (processes.size() < 2) {
            throw new InputException("a comparison needs at least two processes");
        }
        List<Side> sides = processes.stream().map(this::analyze).toList();
        RunContext context = engines.context();
        Map<Long, TraceInclusion> searches = new HashMap<>();
        List<Comparison> results = new ArrayList<>();
        for (Side left : sides) {
            for (Side right : sides) {
                if (left != right) {
                    TraceInclusion search = searches.computeIfAbsent(
                            statesToSearch(left, right),
                            states -> TraceInclusion.ofRefusalTraces(
                                    engines.graphs(),
                                    new RunContext(context.limits().with(Limit.STATES, states), context.monitor())));
                    results.add(compare(left, right, search));
                }
            }
        }
        return results;
    }

    private long statesToSearch(Side left, Side right) {
        long allowed = engines.context().limit(Limit.STATES);
        return rpSuffices && left.formula().isPresent() && right.formula().isPresent()
                ? Math.min(allowed, Math.min(statesToSearch(left, allowed), statesToSearch(right, allowed)))
                : allowed;
    }

    /** The latest runs say nothing about the number of states, so those are counted here, if that is quickly done. */
    private long statesToSearch(Side side, long allowed) {
        ResponsePerformance performance = side.performance().orElseThrow();
        Optional<GraphSize> size = performance.engine() == EngineKind.LATEST
                ? counted.computeIfAbsent(
                        side.process(),
                        process -> engines.askWithin(
                                WORK_OF_COUNTING,
                                engine ->
                                        engine.summarize(process, GraphKind.RTS).size()))
                : Optional.of(performance.explored());
        if (size.isEmpty()) {
            return STATES_SEARCHED_IF_UNCOUNTED;
        }
        return size.get().exactStates().compareTo(BigInteger.valueOf(HOPELESS_FACTOR * allowed)) > 0
                ? STATES_SEARCHED
                : allowed;
    }

    private Comparison compare(Side left, Side right, TraceInclusion inclusion) {
        Optional<RequestSet> noSlowerFor = left.formula()
                .flatMap(first -> right.formula().map(second -> NoSlower.requests(first, second, engines.context())));
        Optional<Witness> witness = Optional.empty();
        Optional<String> undecided = Optional.empty();
        try {
            witness = inclusion.counterexample(left.process(), right.process());
        } catch (LimitException reached) {
            if (!rpSuffices || noSlowerFor.isEmpty()) {
                throw reached;
            }
            undecided = Optional.of("no counterexample was found before the search gave up: " + reached.getMessage());
        }
        List<String> warnings = Stream.of(left, right)
                .flatMap(side -> Stream.concat(
                        side.process().warnings().stream(),
                        side.warning().filter(aboutRp -> left.mayRespond() && right.mayRespond()).stream()))
                .toList();
        Map<String, Long> used = new LinkedHashMap<>(left.process().constants());
        used.keySet()
                .removeIf(name -> Stream.of(left, right)
                        .noneMatch(side -> side.process().usedConstants().containsKey(name)));
        return new Comparison(
                left.process().name(),
                right.process().name(),
                left.process().constants(),
                witness,
                noSlowerFor,
                warnings,
                used,
                left.performance(),
                right.performance(),
                undecided,
                engines.explicitInstead(TraceInclusion.ONLY_EXPLICIT));
    }

    /** A counterexample to the preorder stands even if the process is too large for its rp. */
    private Side analyze(ProcessSource process) {
        try {
            ResponsePerformance performance =
                    Performances.analyze(process, requests, List.of(), engines).value();
            String noFormula = process.name() + ": " + PerformanceAnswer.noFormula(engines.context());
            return new Side(
                    process,
                    Optional.of(performance),
                    Optional.of(noFormula).filter(text -> performance.formula().isEmpty()));
        } catch (NotAResponseProcessException none) {
            return new Side(process, Optional.empty(), Optional.empty());
        } catch (LimitException reached) {
            return new Side(process, Optional.empty(), Optional.of("rp was not compared: " + reached.getMessage()));
        }
    }
}
