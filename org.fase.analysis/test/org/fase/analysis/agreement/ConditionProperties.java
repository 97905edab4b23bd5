package org.fase.analysis.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.generate.CountingModels;
import org.fase.analysis.generate.CountingModels.Counting;
import org.fase.analysis.generate.Models;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.reference.Stays;
import org.fase.analysis.reference.Stays.Counted;
import org.fase.analysis.reference.Term;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;

/** The assertions with a condition, in every engine, against the plain reference and with every witness replayed. */
@AddLifecycleHook(Seeded.class)
class ConditionProperties {
    private static final List<EngineChoice> FOR_STATES = List.of(EngineChoice.EXPLICIT, EngineChoice.SYMBOLIC);
    private static final List<EngineChoice> FOR_TIMES =
            List.of(EngineChoice.EXPLICIT, EngineChoice.SYMBOLIC, EngineChoice.LATEST);

    @Provide
    Arbitrary<Counting> models() {
        return CountingModels.of(Arbitraries.oneOf(
                CountingModels.openTangles(), Models.networks(), Models.general(), Models.response()));
    }

    @Provide
    Arbitrary<Counting> timedModels() {
        return CountingModels.of(Arbitraries.oneOf(
                CountingModels.openTangles(),
                Models.dataflows(),
                Models.networks(),
                Models.general(),
                Models.response()));
    }

    @Property(tries = 12)
    void alwaysAndUnlessGiveShortestTracesToViolations(@ForAll("models") Counting given) {
        Predicate<Counted<Term>> condition = state -> given.condition().holds(state.counters());
        var expected = Map.of(
                "P always ", Stays.stepsToViolation(given.graph(), condition),
                "P deadlock free unless ", Stays.stepsToDeadlock(given.graph(), condition));
        expected.forEach((form, steps) -> {
            for (var result : verify(given, form + given.condition().text(), FOR_STATES)) {
                assertEquals(steps, result.witness().map(run -> run.steps().size()), form);
                assertEquals(steps.isEmpty(), result.holds());
                result.witness().ifPresent(run -> assertFalse(given.condition().holds(lastOf(counters(given, run)))));
            }
        });
    }

    @Property(tries = 8)
    void aBoundThatHoldsGivesTheGreatestValue(@ForAll("models") Counting given) {
        var number = given.number().value();
        var greatest = Stays.greatest(given.graph(), state -> number.applyAsLong(state.counters()));
        for (var result : verify(given, "P always " + given.number().text() + " <= " + greatest, FOR_STATES)) {
            assertEquals(Optional.of(greatest), result.value());
            assertEquals(
                    greatest,
                    Count.of(number.applyAsLong(
                            lastOf(counters(given, result.witness().orElseThrow())))));
        }
    }

    @Property(tries = 40)
    @StatisticsReport(onFailureOnly = true)
    void leavesGivesTheLongestStay(@ForAll("timedModels") Counting given) {
        Predicate<Counted<Term>> condition = state -> given.condition().holds(state.counters());
        var longest = Stays.longest(given.graph(), condition);
        boolean isEverTrue = given.graph().states().stream().anyMatch(condition);
        cover(longest);

        var results = verify(given, "P leaves " + given.condition().text(), FOR_TIMES);
        assertEquals(
                1,
                results.stream()
                        .map(result -> result.warnings().toString().contains("frozen"))
                        .distinct()
                        .count());
        for (var result : results) {
            assertEquals(Optional.of(longest), result.value(), result.engine().toString());
            assertEquals(isEverTrue, result.witness().isPresent());
            result.witness().ifPresent(run -> {
                assertEquals(
                        0, Replay.count(run.steps(), label -> !label.urgent().isEmpty()));
                assertStay(given, run, !longest.isInfinite());
                if (longest.isInfinite() && run.cycle().isEmpty()) {
                    assertTimeStops(given, run);
                } else {
                    assertEquals(longest, inStay(run, Label::isTimeStep));
                }
            });
        }
    }

    @Property(tries = 20)
    @StatisticsReport(onFailureOnly = true)
    void performsGivesTheGreatestNumberInAStay(@ForAll("models") Counting given) {
        var most =
                Stays.most(given.graph(), state -> given.condition().holds(state.counters()), given.action()::equals);
        var claim = "P performs " + given.action().action() + " at most 1 times";
        cover(most);

        for (var result : verify(given, claim + " while " + given.condition().text(), FOR_STATES)) {
            assertEquals(Optional.of(most), result.value());
            assertEquals(most.compareTo(Count.of(1)) <= 0, result.holds());
            result.witness().ifPresent(run -> {
                assertStay(given, run, false);
                assertEquals(most, inStay(run, given.action()::equals));
            });
        }
        for (var result : verify(given, claim, FOR_STATES)) {
            assertEquals(Optional.of(Stays.most(given.graph(), state -> true, given.action()::equals)), result.value());
        }
    }

    private static void cover(Count value) {
        Statistics.collect(value.isInfinite() ? "infinite" : value.equals(Count.ZERO) ? "zero" : "positive");
        Statistics.coverage(kinds -> Stream.of("infinite", "zero", "positive")
                .forEach(kind -> kinds.check(kind).count(count -> count > 0)));
    }

    private static List<AssertionResult> verify(Counting given, String claim, List<EngineChoice> engines) {
        var model = Engine.load(given.model());
        var results = engines.stream()
                .map(engine -> model.withEngine(engine).verify(model.assertion(claim)))
                .toList();
        results.forEach(result -> assertEquals(Optional.empty(), result.substitution()));
        Replay.assertRuns(
                given.model(),
                given.model().rts("P"),
                results.stream().flatMap(result -> result.witness().stream()).toList());
        return results;
    }

    /** The condition is true throughout the stay, and false just before it. */
    private static void assertStay(Counting given, Witness run, boolean isLeft) {
        var counters = counters(given, run);
        var stay = run.stay().orElseThrow();
        assertEquals(counters.size() - (isLeft ? 2 : 1), stay.end());
        assertTrue(stay.start() <= run.compact().prefix().size());
        for (int taken = Math.max(0, stay.start() - 1); taken < counters.size(); taken++) {
            assertEquals(
                    stay.start() <= taken && taken <= stay.end(),
                    given.condition().holds(counters.get(taken)));
        }
    }

    private static void assertTimeStops(Counting given, Witness run) {
        var last = Replay.lastTerm(run);
        var end = new Counted<>(given.model().parse(List.of(last)).get(last), lastOf(counters(given, run)));
        var onwards = given.graph().reach(Set.of(end), label -> !label.isTimeStep());
        assertTrue(onwards.stream().allMatch(state -> given.condition().holds(state.counters())));
        assertEquals(Set.of(), given.graph().after(onwards, Label.FULL_TIME_STEP::equals));
    }

    private static Count inStay(Witness witness, Predicate<Label> counted) {
        var run = witness.compact();
        var stay = run.stay().orElseThrow();
        if (!run.cycle().isEmpty()) {
            return Replay.count(run.cycle(), counted) > 0 ? Count.INFINITE : Count.ZERO;
        }
        return Count.of(run.steps().subList(stay.start(), stay.end()).stream()
                .filter(step -> counted.test(step.label()))
                .mapToLong(Step::transitions)
                .sum());
    }

    /** At the start, and after each step of the compact run. */
    private static List<List<Integer>> counters(Counting given, Witness run) {
        var values = new ArrayList<>(List.of(given.graph().initial().counters()));
        run.compact().steps().forEach(step -> values.add(Stays.after(lastOf(values), step.label(), given.counters())));
        return values;
    }

    private static <T> T lastOf(List<T> items) {
        return items.get(items.size() - 1);
    }
}
