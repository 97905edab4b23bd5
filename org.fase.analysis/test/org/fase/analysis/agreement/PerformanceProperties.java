package org.fase.analysis.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.fase.analysis.Fase;
import org.fase.analysis.generate.Models;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.reference.Bisimilarity;
import org.fase.analysis.reference.CriticalPaths;
import org.fase.analysis.reference.Graph;
import org.fase.analysis.reference.Karp;
import org.fase.analysis.reference.Performance;
import org.fase.analysis.reference.ResponseGraphs;
import org.fase.analysis.reference.Specification;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;
import org.fase.analysis.result.Fraction;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Witness;

@AddLifecycleHook(Seeded.class)
class PerformanceProperties {
    private static final List<BigInteger> REQUESTS = LongStream.of(1, 2, 3, 4, 7, 12, 29, 64, 1_000_000, 1_000_001)
            .mapToObj(BigInteger::valueOf)
            .toList();

    @Provide
    Arbitrary<Specification> models() {
        return Models.response();
    }

    @Provide
    Arbitrary<Specification> modelsAndRoutes() {
        return Arbitraries.oneOf(Models.response(), Models.response(), Models.routes());
    }

    @Property(tries = 25)
    void theFormulaGivesTheValuesOfTheDefinition(@ForAll("models") Specification model) {
        var result = Engine.load(model).analyze("P", REQUESTS, List.of());
        Formula formula = result.formula().orElseThrow();
        Graph<Integer> minimal = Bisimilarity.minimal(model.rts("P").numbered());

        for (long n : tellingRequests(formula)) {
            var at = BigInteger.valueOf(n);
            assertEquals(Performance.response(minimal, (int) n), formula.valueAt(at), () -> formula + " at " + n);
            assertEquals(
                    1,
                    formula.cases().stream().filter(each -> each.contains(at)).count());
        }
        REQUESTS.forEach(n -> assertEquals(formula.valueAt(n), result.values().get(n)));
        result.asymptotic()
                .ifPresent(slope -> formula.cases().stream()
                        .filter(each -> each.last().isInfinite())
                        .forEach(each ->
                                assertEquals(slope, new Fraction(each.increment(), each.step()), formula::toString)));
    }

    @Property(tries = 60)
    void theCyclesAreThoseOfThePaper(@ForAll("modelsAndRoutes") Specification model) {
        var result = Engine.load(model).analyze("P", List.of(), List.of());
        Graph<Integer> graph = model.rts("P").numbered();
        boolean catastrophic = ResponseGraphs.hasCatastrophicCycle(graph);

        assertEquals(catastrophic, result.catastrophicCycle().isPresent());
        assertEquals(
                catastrophic ? Optional.empty() : Optional.of(Karp.asymptoticPerformance(graph)), result.asymptotic());
        result.catastrophicCycle().ifPresent(cycle -> {
            for (int n = 1; n <= cycle.from(); n++) {
                assertEquals(n == cycle.from(), Performance.response(graph, n).isInfinite());
            }
            assertEquals(Count.INFINITE, Replay.timeSteps(cycle.witness()));
            assertEquals(0, Replay.count(cycle.witness().cycle(), label -> label.kind() == Label.Kind.VISIBLE));
            Replay.assertCritical(cycle.witness(), cycle.from());
            Replay.assertRuns(model, model.rts("P"), List.of(cycle.witness()));
        });
        assertTrue(result.badCycle().isPresent()
                || result.asymptotic().orElse(Fraction.ZERO).equals(Fraction.ZERO));
        result.badCycle().ifPresent(cycle -> {
            assertEquals(result.asymptotic(), Optional.of(new Fraction(cycle.timeSteps(), cycle.requests())));
            assertEquals(cycle.timeSteps(), Replay.count(cycle.witness().cycle(), Label::isTimeStep));
            assertEquals(cycle.requests(), Replay.count(cycle.witness().cycle(), Label.IN::equals));
            Replay.assertRuns(model, ResponseGraphs.of(model.rts("P"), GraphKind.FULL_STEPS), List.of(cycle.witness()));
        });
    }

    @Property(tries = 40)
    void aWorstPathIsCriticalAndTakesThatLong(@ForAll("modelsAndRoutes") Specification model) {
        var result = Engine.load(model).analyze("P", REQUESTS, REQUESTS);

        for (BigInteger n : REQUESTS) {
            Witness path = result.worstPaths().get(n);
            assertEquals(result.values().get(n), path == null ? Count.INFINITE : Replay.timeSteps(path), "rp " + n);
            if (path != null) {
                assertTrue(path.steps().size() < 10_000, "the path is not folded");
                Replay.assertCritical(path, n.longValueExact());
            }
        }
        Replay.assertRuns(model, model.rts("P"), result.worstPaths().values());
    }

    @Property(tries = 20)
    void allTheWorstPathsAreListed(@ForAll("models") Specification model) {
        Graph<Integer> graph = model.rts("Q").numbered();
        int n = graph.size().states() < 20 ? 2 : 1;
        Assume.that(Performance.response(graph, n).compareTo(Count.of(7)) <= 0);
        Set<List<Label>> paths = new HashSet<>();
        Engine.load(model).worstPaths("Q", n, paths::add);

        assertEquals(CriticalPaths.worst(graph, n), paths);
    }

    @Property(tries = 20)
    void noSlowerMeansNoGreaterResponsePerformance(@ForAll("models") Specification model) {
        var comparisons = Engine.load(model).compare(List.of("P", "Q"));
        Graph<Integer> left = Bisimilarity.minimal(model.rts("P").numbered());
        Graph<Integer> right = Bisimilarity.minimal(model.rts("Q").numbered());

        for (int n : new int[] {1, 2, 3, 4, 9, 20}) {
            int order = Performance.response(left, n).compareTo(Performance.response(right, n));
            assertEquals(
                    order <= 0, comparisons.get(0).noSlowerFor().orElseThrow().contains(BigInteger.valueOf(n)));
            assertEquals(
                    order >= 0, comparisons.get(1).noSlowerFor().orElseThrow().contains(BigInteger.valueOf(n)));
            assertFalse(comparisons.get(0).faster() && order > 0, "faster, and yet slower for " + n);
        }
    }

    /** A saved graph is the paper's, with all its urgency marks; the engine drops some when it explores a term. */
    @Property(tries = 30)
    void thePapersGraphGivesTheSameAnswers(@ForAll("models") Specification model, @ForAll boolean reduced) {
        var saved = assertSavedGraphAgrees(model, reduced, false);

        Replay.assertRuns(model, model.rts("P"), saved.worstPaths().values());
    }

    /** Its witnesses pass through one state of each class, so they need not be runs of the RTS. */
    @Property(tries = 40)
    void aMinimizedGraphGivesTheSameAnswers(@ForAll("models") Specification model, @ForAll boolean reduced) {
        assertSavedGraphAgrees(model, reduced, true);
    }

    @Property(tries = 30)
    void warnsIfTimeCanStopWithARequestPending(@ForAll("models") Specification model) {
        Graph<Integer> graph = model.rts("P").numbered();

        assertEquals(
                ResponseGraphs.timeCanStop(graph),
                Engine.load(model).analyze("P", List.of(), List.of()).warnings().stream()
                        .anyMatch(PerformanceProperties::saysThatTimeStops));
    }

    private static boolean saysThatTimeStops(String warning) {
        return warning.startsWith("time can stop for ever");
    }

    private static ResponsePerformance assertSavedGraphAgrees(Specification model, boolean reduced, boolean minimize) {
        var engine = Engine.load(model);
        var saved = Engine.exported(
                engine,
                reduced ? GraphKind.REDUCED : GraphKind.RTS,
                minimize,
                file -> Fase.load(file).analyze("P", REQUESTS, REQUESTS.subList(0, 3)));

        var written = engine.analyze("P", REQUESTS, List.of());

        assertEquals(answers(written), answers(saved));
        // A saved graph does not say which taus are urgent, and owns up to that.
        assertTrue(written.warnings().size() == saved.warnings().size()
                || !saved.cautions().unchecked().isEmpty());
        return saved;
    }

    private static List<Object> answers(ResponsePerformance result) {
        return List.of(
                result.catastrophicCycle().map(cycle -> cycle.from()),
                result.asymptotic(),
                result.formula(),
                result.values(),
                result.warnings().stream().anyMatch(PerformanceProperties::saysThatTimeStops));
    }

    /** The first few, both ends of every case, and for each endless case an n well past all the others. */
    private static long[] tellingRequests(Formula formula) {
        long settled = formula.cases().get(formula.cases().size() - 1).from();
        List<Long> requests = new ArrayList<>(List.of(1L, 2L, 3L, 4L, 5L));
        for (Formula.Case each : formula.cases()) {
            requests.add(each.from());
            requests.add(
                    each.last().isInfinite()
                            ? each.from() + (settled + 30) / each.step() * each.step()
                            : each.last().value().longValueExact());
        }
        return requests.stream().mapToLong(Long::longValue).distinct().toArray();
    }
}
