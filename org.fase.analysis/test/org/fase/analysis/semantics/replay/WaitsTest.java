package org.fase.analysis.semantics.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fase.analysis.Texts;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.BadCycle;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Offer;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.source.SourceFiles;
import org.junit.jupiter.api.Test;

/** A wait is held as a count, and can still be read unit by unit. */
class WaitsTest {
    private static final String MODEL = "P = S ||{out} Q; S = in.(tau<K>.out.S + late<2 * K>); Q = out<3>.Q;";

    @Test
    void aWaitShowsTheSameStatesAsItsTimeStepsTakenOneByOne() {
        var text = "const K = 25;" + MODEL;
        var simulation = Texts.model(text).simulate("P");
        simulation.take(0);
        for (int unit = 0; unit < 25; unit++) {
            simulation.take(simulation.possibleSteps().size() - 1);
        }

        var run = requestAndWait(text, 25, RunContext.unwatched());

        assertFalse(run.isCompact());
        assertEquals(simulation.history(), run.steps());
        assertEquals(simulation.history().get(6).components(), run.componentsAfter(7));
        assertEquals(simulation.run(), run);
        assertEquals(run, run.compact());
        assertEquals(List.of(0L, 25L), units(simulation.run().compact()));
        assertEquals(simulation.term(), run.compact().steps().get(1).term());
    }

    @Test
    void aWitnessTooLongToListIsCompact() {
        long units = 1_000_000_000_000L;
        var run = requestAndWait("const K = " + units + ";" + MODEL, units, RunContext.unwatched());

        assertTrue(run.isCompact());
        assertEquals(List.of(0L, units), units(run));
        assertEquals(units, Witness.timeUnits(run.prefix()));
        var wait = run.prefix().get(1);
        assertEquals(List.of(0L, units), bounds(wait));
        assertEquals(List.of(units - 7, 2 * units - 7), bounds(wait.part(4, 3)));
    }

    @Test
    void onlyLongWaitsWithOneLabelBecomeOneStep() {
        var full = new Step(Label.FULL_TIME_STEP, "P", List.of());
        var conditional = new Step(Label.timeStep(List.of("a")), "P", List.of());
        var steps = new ArrayList<>(Collections.nCopies(10, full));
        steps.add(Step.waiting(
                conditional.label(), 3, unit -> conditional.describer().get()));

        var run = new Witness("P", steps, List.of(), Count.ZERO, List.of());

        assertEquals(List.of(10L, 1L, 1L, 1L), units(run.compact()));
        assertEquals(13, run.steps().size());
    }

    @Test
    void aBadCycleKnowsItsTimeBeyondAnInt() {
        var wait = Step.waiting(Label.FULL_TIME_STEP, 1L << 40, unit -> null);
        var cycle = List.of(new Step(Label.IN, () -> null), wait);

        var bad = BadCycle.of(new Witness("P", List.of(), cycle, Count.INFINITE, List.of()));

        assertEquals(1L << 40, bad.exactTimeSteps());
        assertEquals(Integer.MAX_VALUE, bad.timeSteps());
        assertEquals(1, bad.requests());
    }

    @Test
    void describingMeetsNoLimitOnTerms() {
        var context = new RunContext(Limits.DEFAULT.with(Limit.TERMS, 1_000), Monitor.NONE);
        var run = requestAndWait("const K = 2000;" + MODEL, 2_000, context);

        assertEquals(2_001, run.steps().stream().map(Step::term).distinct().count());
    }

    private static List<Long> units(Witness run) {
        return run.steps().stream().map(Step::units).toList();
    }

    private static List<Long> bounds(Step step) {
        return step.components().get(0).offers().stream().map(Offer::bound).toList();
    }

    private static Witness requestAndWait(String text, long units, RunContext context) {
        var file = Path.of("model.pafas");
        var process = SourceFiles.open(file, Map.of(file, text), context)
                .process("P")
                .term(context)
                .orElseThrow();
        var describer =
                new Describer(new Network(process.terms(), process.terms().unfold(process.term()), false, context));
        var start = describer.initialState();
        var asked = start.after(0);
        var steps = List.of(
                describer.action(Label.IN, start::locals, asked::locals),
                describer.waiting(Label.FULL_TIME_STEP, units, asked::locals));
        return new Witness(start.term(), steps, List.of(), Count.ZERO, List.of(), describer.components(start));
    }
}
