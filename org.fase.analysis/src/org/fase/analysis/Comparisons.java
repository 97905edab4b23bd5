package org.fase.analysis;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.explore.ExplorationMode;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.performance.PerformanceAnalysis;
import org.fase.analysis.performance.ResponseProcess;
import org.fase.analysis.preorder.NoSlower;
import org.fase.analysis.preorder.RefusalTraceInclusion;
import org.fase.analysis.result.Comparison;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.RequestSet;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.ProcessSource;

/** Compares processes pair by pair, exploring each one once. */
final class Comparisons {
    private record Side(String name, Rts rts, Optional<ResponseProcess> response) {}

    private Comparisons() {}

    static List<Comparison> of(ProcessSource source, List<String> processes, RunContext context) {
        if (processes.size() < 2) {
            throw new InputException("a comparison needs at least two processes");
        }
        List<Side> sides = new ArrayList<>();
        for (String process : processes) {
            Rts rts = source.rts(process, ExplorationMode.BISIMILAR, GraphKind.RTS, context);
            sides.add(new Side(process, rts, ResponseProcess.tryOf(rts, context)));
        }
        Map<Side, Optional<Formula>> formulas = new IdentityHashMap<>();
        Function<Side, Optional<Formula>> formulaOf = side -> formulas.computeIfAbsent(
                side, key -> new PerformanceAnalysis(side.response().orElseThrow(), context).formula());
        List<Comparison> results = new ArrayList<>();
        for (Side left : sides) {
            for (Side right : sides) {
                if (left != right) {
                    results.add(compare(left, right, formulaOf, source.constants(), context));
                }
            }
        }
        return results;
    }

    private static Comparison compare(
            Side left,
            Side right,
            Function<Side, Optional<Formula>> formulaOf,
            Map<String, Long> constants,
            RunContext context) {
        Optional<Witness> witness = RefusalTraceInclusion.counterexample(left.rts(), right.rts(), context)
                .map(left.rts()::witness);
        Optional<RequestSet> noSlowerFor = Optional.empty();
        List<String> warnings = List.of();
        if (left.response().isPresent() && right.response().isPresent()) {
            noSlowerFor = formulaOf
                    .apply(left)
                    .flatMap(first -> formulaOf.apply(right).map(second -> NoSlower.requests(first, second, context)));
            warnings = Stream.of(left, right)
                    .filter(side -> formulaOf.apply(side).isEmpty())
                    .map(side -> side.name() + ": " + PerformanceAnalysis.noFormula(context))
                    .toList();
        }
        return new Comparison(left.name(), right.name(), constants, witness, noSlowerFor, warnings);
    }
}
