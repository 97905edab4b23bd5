package org.fase.analysis.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.generate.Models;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.reference.Graph;
import org.fase.analysis.reference.Latencies;
import org.fase.analysis.reference.ResponseGraphs;
import org.fase.analysis.reference.Specification;
import org.fase.analysis.reference.Term;
import org.fase.analysis.reference.Traces;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;

/** Each kind of assertion against the plain reference, with every witness replayed. */
@AddLifecycleHook(Seeded.class)
class AssertionProperties {
    @Provide
    Arbitrary<Specification> models() {
        return Arbitraries.oneOf(Models.general(), Models.networks(), Models.response());
    }

    @Provide
    Arbitrary<Specification> servers() {
        return Arbitraries.oneOf(Models.response(), Models.response(), Models.careless());
    }

    @Provide
    Arbitrary<Specification> responseModels() {
        return Models.response();
    }

    @Property(tries = 60)
    void deadlockFreeGivesAShortestTraceToAStateWithoutActions(@ForAll("models") Specification model) {
        var untimed = untimed(model, "P");
        var result = verify(model, "P deadlock free");

        assertEquals(
                distance(untimed, state -> untimed.edges(state).isEmpty()),
                result.witness().map(run -> run.steps().size()));
        assertEquals(result.witness().isEmpty(), result.holds());
        Replay.assertRuns(model, untimed, result.witness().stream().toList());
        result.witness()
                .map(Replay::lastTerm)
                .ifPresent(last -> assertEquals(
                        Set.of(), untimed.edges(model.parse(List.of(last)).get(last))));
    }

    @Property(tries = 60)
    void neverGivesAShortestTraceThatEndsInTheAction(@ForAll("models") Specification model) {
        var untimed = untimed(model, "P");
        Predicate<Label> forbidden = label -> label.equals(Label.OUT) || label.equals(Label.visible("b"));
        var result = verify(model, "P never {out, b}");

        assertEquals(
                distance(
                        untimed,
                        state -> !untimed.after(Set.of(state), forbidden).isEmpty()),
                result.witness().map(run -> run.steps().size() - 1));
        result.witness()
                .ifPresent(run -> assertTrue(
                        forbidden.test(run.steps().get(run.steps().size() - 1).label())));
        Replay.assertRuns(model, untimed, result.witness().stream().toList());
    }

    @Property(tries = 60)
    void implementsIsInclusionOfTheUntimedTraces(@ForAll("models") Specification model) {
        assertInclusion(model, "P implements Q", untimed(model, "P"), untimed(model, "Q"));
    }

    @Property(tries = 30)
    void fasterThanIsInclusionOfTheRefusalTraces(@ForAll("models") Specification model) {
        assertInclusion(model, "P faster than Q", model.rts("P"), model.rts("Q"));
    }

    @Property(tries = 120)
    @StatisticsReport(onFailureOnly = true)
    void theLatencyIsWhatAStopwatchCanShow(@ForAll("servers") Specification model) {
        var expected = Latencies.of(model.rts("P").numbered(), Set.of("in"), Set.of("out"));
        var result = verify(model, "P answers in with out");
        Statistics.collect(expected.map(Count::isInfinite));
        Statistics.coverage(kinds -> Stream.of(Optional.empty(), Optional.of(true), Optional.of(false))
                .forEach(kind -> kinds.check(kind).count(count -> count > 2)));

        assertEquals(expected, result.latency());
        assertEquals(expected.filter(latency -> !latency.isInfinite()).isPresent(), result.holds());
        var run = result.witness().orElseThrow();
        Replay.assertRuns(model, model.rts("P"), List.of(run));
        expected.ifPresent(latency -> assertShows(latency, run));
    }

    @Property(tries = 60)
    void takesAtMostFailsAtTheLeastNAboveTheBound(
            @ForAll("responseModels") Specification model,
            @ForAll @IntRange(max = 12) int slope,
            @ForAll @IntRange(max = 20) int offset,
            @ForAll @IntRange(min = 1, max = 3) int divisor) {
        var formula =
                Engine.load(model).analyze("P", List.of(), List.of()).formula().orElseThrow();
        var expected = LongStream.rangeClosed(1, 2_000)
                .filter(n ->
                        formula.valueAt(BigInteger.valueOf(n)).compareTo(Count.of((slope * n + offset) / divisor)) > 0)
                .mapToObj(BigInteger::valueOf)
                .findFirst();
        var result = verify(model, "P takes at most (" + slope + " * n + " + offset + ") / " + divisor);

        assertEquals(expected, result.from());
        expected.ifPresent(n -> {
            var path = result.witness().orElseThrow();
            Replay.assertRuns(model, model.rts("P"), List.of(path));
            Replay.assertCritical(path, n.longValue());
            assertEquals(formula.valueAt(n), Replay.timeSteps(path));
        });
    }

    static void assertShows(Count latency, Witness run) {
        var labels = Replay.labels(run.steps());
        assertTrue(labels.stream().noneMatch(label -> label.urgent().contains("out")), "the user withholds a response");
        if (latency.isInfinite()) {
            assertTrue(ResponseGraphs.pendingAfter(labels) > 0);
            assertEquals(0, Replay.count(run.cycle(), Label.OUT::equals));
            assertEquals(run.cycle().isEmpty(), Replay.count(run.cycle(), Label::isTimeStep) == 0);
        } else if (!labels.isEmpty()) {
            assertEquals(Label.OUT, labels.get(labels.size() - 1));
            int request = IntStream.range(0, labels.size())
                    .filter(index -> labels.get(index).equals(Label.IN))
                    .skip(Replay.count(run.steps(), Label.OUT::equals) - 1)
                    .findFirst()
                    .orElseThrow();
            assertEquals(
                    latency, Count.of(Replay.count(run.steps().subList(request, labels.size()), Label::isTimeStep)));
        }
    }

    private static void assertInclusion(Specification model, String claim, Graph<Term> left, Graph<Term> right) {
        var expected = Traces.shortestDifference(left.numbered(), right.numbered());
        var result = verify(model, claim);

        assertEquals(expected.isEmpty(), result.holds());
        result.witness().ifPresent(run -> {
            var trace = Replay.labels(run.steps()).stream()
                    .filter(label -> !label.equals(Label.TAU))
                    .toList();
            assertEquals(expected.getAsInt(), trace.size());
            assertFalse(Traces.hasRefusalTrace(right, trace));
            Replay.assertRuns(model, left, List.of(run));
        });
    }

    private static Graph<Term> untimed(Specification model, String process) {
        return ResponseGraphs.of(model.rts(process), GraphKind.UNTIMED);
    }

    private static Optional<Integer> distance(Graph<Term> graph, Predicate<Term> goal) {
        Set<Term> seen = new HashSet<>();
        Set<Term> level = Set.of(graph.initial());
        for (int steps = 0; seen.addAll(level); steps++) {
            if (level.stream().anyMatch(goal)) {
                return Optional.of(steps);
            }
            level = graph.after(level, label -> true);
        }
        return Optional.empty();
    }

    private static AssertionResult verify(Specification model, String claim) {
        var engine = Engine.load(model).withEngine(EngineChoice.EXPLICIT);
        return engine.verify(engine.assertion(claim));
    }
}
