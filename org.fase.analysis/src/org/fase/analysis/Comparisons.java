package org.fase.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.engine.PerformanceAnswer;
import org.fase.analysis.explicit.TraceInclusion;
import org.fase.analysis.portfolio.Portfolio;
import org.fase.analysis.preorder.NoSlower;
import org.fase.analysis.result.Comparison;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.RequestSet;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Witness;
import org.fase.analysis.source.ProcessSource;

/** Compares processes pair by pair: by the faster-than preorder, and by their response performance. */
final class Comparisons {
    /** @param warning why a response process has no formula */
    private record Side(ProcessSource process, Optional<ResponsePerformance> performance, Optional<String> warning) {
        Optional<Formula> formula() {
            return performance.flatMap(ResponsePerformance::formula);
        }

        boolean mayRespond() {
            return performance.isPresent() || warning.isPresent();
        }
    }

    private final Portfolio engines;
    private final List<BigInteger> requests;
    private final Map<ProcessSource, Side> sides = new IdentityHashMap<>();

    Comparisons(Portfolio engines, List<BigInteger> requests) {
        this.engines = engines;
        this.requests = Performances.checked(requests);
    }

    List<Comparison> of(List<ProcessSource> processes) {
        if (processes.size() < 2) {
            throw new InputException("a comparison needs at least two processes");
        }
        TraceInclusion inclusion = new TraceInclusion(GraphKind.RTS, engines.context());
        List<Comparison> results = new ArrayList<>();
        for (ProcessSource left : processes) {
            for (ProcessSource right : processes) {
                if (left != right) {
                    results.add(compare(inclusion.counterexample(left, right), side(left), side(right)));
                }
            }
        }
        return results;
    }

    private Comparison compare(Optional<Witness> witness, Side left, Side right) {
        Optional<RequestSet> noSlowerFor = left.formula()
                .flatMap(first -> right.formula().map(second -> NoSlower.requests(first, second, engines.context())));
        List<String> warnings = left.mayRespond() && right.mayRespond()
                ? Stream.of(left, right)
                        .flatMap(side -> side.warning().stream())
                        .toList()
                : List.of();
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
                right.performance());
    }

    private Side side(ProcessSource process) {
        return sides.computeIfAbsent(process, this::analyze);
    }

    /** A counterexample to the preorder stands even if the process is too large for its rp. */
    private Side analyze(ProcessSource process) {
        try {
            ResponsePerformance performance = engines.ask(engine -> engine.analyze(process, requests, List.of()));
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
