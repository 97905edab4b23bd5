package org.fase.presentation.timeline;

import static org.fase.presentation.timeline.TimelineTest.model;
import static org.fase.presentation.timeline.TimelineTest.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalInt;
import org.fase.analysis.Simulation;
import org.fase.analysis.result.BadCycle;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.junit.jupiter.api.Test;

class GanttChartTest {
    /** The H.263 decoder of SDF3's manual, whose period is 332,046. */
    private static final String DECODER = """
            const R = 594;
            Actor(a, time) = _begin(a).end(a)<time>.Actor(a, time);
            Channel(c, make, use, size) = Count(c, make, use, size, 0)[put -> end(c), get -> begin(c + 1)]
                                      ||| Count(c, use, make, size, size)[put -> end(c + 1), get -> begin(c)];
            Count(c, make, use, size, k) = if (k + make <= size) _put.Count(c, make, use, size, k + make)
                                         + if (k >= use) _get.Count(c, make, use, size, k - use);
            P = ((Actor(0, 13009) ||| Actor(1, 559) ||| Actor(2, 486) ||| Actor(3, 5479)) ||{begin(*), end(*)}
                 (Channel(0, R, 1, R + 24) ||{begin(1), end(1)} Channel(1, 1, 1, 2) ||{begin(2), end(2)} Channel(2, 1, R, R + 10)))
                [begin(3) -> in, end(3) -> out] / {begin(*), end(*)};
            """;

    private static final String TWO_STAGES = """
            const A = 1000000000; const B = 3000000000;
            P = (First ||{pass} Second) / {pass};
            First = _in.work<A>._pass.First;
            Second = _pass.check<B>._out.Second;
            """;

    @Test
    void theDecodersPeriodIsTheWorkOfItsSecondActor() {
        var chart = chart(latestCycle(DECODER));
        var texts = texts(chart.figure());
        assertEquals(
                List.of("4%", "100%", "87%", "2%"),
                texts.stream().filter(text -> text.matches("\\d+%")).toList());
        assertTrue(texts.contains("for ever, 332,046 units each round"), texts::toString);
        assertTrue(texts.contains("end(1): 594 × 559"), texts::toString);
        assertTrue(
                String.join(" ", texts).contains("332046 = 594 × 559. 6 components that take no time are not drawn."));
        assertTrue(chart.picture().shapes().size() < 100);
    }

    @Test
    void barsAreAsWideAsTheirTimeIsLong() {
        var simulation = model(TWO_STAGES).simulate("P");
        for (int step = 0; step < 4; step++) {
            takeLatest(simulation);
        }
        simulation.letTimePass(3_000_000_000L);
        var chart = chart(simulation.run()).withWidth(2000);

        assertEquals(2000, chart.picture().width(), 1e-6);
        double unit = chart.bounds(2).width();
        assertEquals(
                4 * unit,
                chart.bounds(chart.stepCount()).right() - chart.bounds(0).x(),
                1e-6);
        assertEquals(OptionalInt.of(2), chart.stepAt(chart.bounds(2).centre()));
        assertTrue(texts(chart.picture())
                .containsAll(List.of("0", "1,000,000,000", "4,000,000,000", "check: 3,000,000,000")));
    }

    @Test
    void timesAfterAFoldedCycleCountAllItsRounds() {
        var n = List.of(BigInteger.valueOf(1000));
        var path = model("P = in.tau<8>.out.P;").analyze("P", n, n).worstPaths().get(n.get(0));

        var texts = texts(chart(path).figure());

        assertTrue(texts.contains("10,000"), texts::toString);
        assertTrue(String.join(" ", texts).contains("10000 = 1000 × 8 + 2000"), texts::toString);
    }

    @Test
    void aRunWithoutTimeIsDrawnStepByStep() {
        var simulation = model("P = a;").simulate("P");
        simulation.take(0);

        assertInstanceOf(
                Timeline.class, RunPicture.of("P", simulation.run(), Label.IN::equals, Label.OUT::equals, true));
    }

    @Test
    void aLongWaitIsOneBandOfATimeline() {
        var texts = texts(Timeline.of("P", latestCycle(TWO_STAGES)).figure());

        assertTrue(
                texts.containsAll(List.of("1–1,000,000,000", "for ever, 3,000,000,000 units each round")),
                texts::toString);
    }

    @Test
    void aLeadInTooLongToDrawIsNotDescribed() {
        var cycle = latestCycle(TWO_STAGES);
        var prefix = new ArrayList<>(Collections.nCopies(250_000, new Step(Label.TAU, () -> {
            throw new AssertionError("described");
        })));
        prefix.addAll(cycle.prefix());
        var run = new Witness("P", prefix, cycle.cycle(), Count.INFINITE, List.of(), cycle.initialComponents());

        for (var picture : List.of(Timeline.of("P", run), chart(run))) {
            var text = String.join(" ", texts(picture.figure()));
            assertTrue(text.contains("The lead-in of 250,0") && text.contains("3,000,000,000 units each round"), text);
        }
    }

    /** Takes each action when it has become urgent, until the state after a response comes again. */
    private static Witness latestCycle(String text) {
        var simulation = model(text).simulate("P");
        var seen = new HashMap<List<ComponentState>, Integer>();
        Integer start = null;
        while (start == null) {
            if (takeLatest(simulation).equals(Label.OUT)) {
                start = seen.put(
                        simulation.components(),
                        simulation.run().compact().steps().size());
            }
        }
        var run = simulation.run().compact();
        var steps = run.steps();
        var witness = new Witness(
                run.initialTerm(),
                steps.subList(0, start),
                steps.subList(start, steps.size()),
                Count.INFINITE,
                List.of(),
                run.initialComponents());
        return BadCycle.of(witness).witness();
    }

    private static Label takeLatest(Simulation simulation) {
        if (simulation.urgentActions().isEmpty()) {
            simulation.leap();
            return Label.FULL_TIME_STEP;
        }
        var state = simulation.components();
        var possible = simulation.possibleSteps();
        int index = 0;
        while (!isUrgent(possible.get(index), state)) {
            index++;
        }
        simulation.take(index);
        return possible.get(index).label();
    }

    private static boolean isUrgent(Step step, List<ComponentState> state) {
        return step.participants().stream()
                .allMatch(part -> state.get(part.component()).offers().stream()
                        .anyMatch(offer -> offer.action().equals(part.action()) && offer.bound() == 0));
    }

    private static GanttChart chart(Witness run) {
        return GanttChart.of("P", run, Label.IN::equals, Label.OUT::equals);
    }
}
