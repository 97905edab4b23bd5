package org.fase.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Step;
import org.junit.jupiter.api.Test;

class SimulationTest {
    @Test
    void stepsThroughAnInfiniteProcess() {
        var simulation = Texts.model("P = in.(out ||| P)").simulate("P");
        simulation.take(0);
        assertEquals("out.nil ||| P", simulation.term());
        assertEquals("out in 1", Texts.labels(simulation.possibleSteps()));
        simulation.take(2);
        assertEquals("_out.nil ||| _in.(out.nil ||| P)", simulation.term());
        assertEquals(List.of("in", "out"), simulation.urgentActions());
        assertEquals("out in 1-{in,out}", Texts.labels(simulation.possibleSteps()));
        assertEquals(1, simulation.elapsedTime());
        simulation.back();
        assertEquals(0, simulation.elapsedTime());
        simulation.restart();
        assertEquals("P", simulation.term());
    }

    @Test
    void anUrgentTauStopsTime() {
        var simulation = Texts.model("P = (_a)[a -> b] / {b}").simulate("P");
        assertEquals("tau[b]", Texts.labels(simulation.possibleSteps()));
        assertEquals(List.of("tau"), simulation.urgentActions());
    }

    @Test
    void aStepThatFailsLeavesTheRunAsItWas() {
        var simulation = Texts.model("P = a.Q(0); Q(i) = b(1 / i)").simulate("P");
        assertThrows(InputException.class, () -> simulation.take(0));
        assertEquals(List.of(), simulation.history());
        assertEquals("P", simulation.term());
    }

    @Test
    void loadsAWitnessWithItsTermsAndSources() {
        var model = Texts.model("C = in.out.C; P = (C[out -> m] ||{m} C[in -> m]) / {m}");
        var witness = Texts.performance(model, 1000).worstPaths().get(BigInteger.valueOf(1000));
        var simulation = model.simulate("P");
        simulation.load(witness);
        assertEquals(
                witness.steps().stream().map(Step::term).toList(),
                simulation.history().stream().map(Step::term).toList());
        var handOver = witness.steps().stream()
                .filter(step -> step.label().equals(Label.hidden("m")))
                .findFirst()
                .orElseThrow();
        assertEquals(
                Set.of(5, 8),
                handOver.sources().stream().map(SourceRange::column).collect(Collectors.toSet()));
    }

    @Test
    void loadsTheWitnessOfATimedTest() {
        var model = Texts.model("P = a.b + a.tau.b; O = _a._b._omega");
        var simulation = model.simulate("P", "O");
        simulation.load(model.test("P", "O").witness());
        assertEquals(3, simulation.elapsedTime());
    }

    @Test
    void refusesTheWitnessOfAnotherProcess() {
        var model = Texts.model("P = in.tau.out.P; Q = in.out.Q");
        var witness = Texts.performance(model).badCycle().orElseThrow().witness();
        assertThrows(InputException.class, () -> model.simulate("Q").load(witness));
    }
}
