package org.fase.analysis.semantics.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.fase.analysis.Model;
import org.fase.analysis.Texts;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.engine.schedule.Portfolio;
import org.fase.analysis.graph.TraceText;
import org.fase.analysis.result.BadCycle;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.StateKey;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.SourceFiles;
import org.junit.jupiter.api.Test;

/** Steps are described when they are looked at, which must not show. */
class DeferredStepsTest {
    private static final String WARM_UP = """
            Steady = in.out.Steady; P = Cold(200);
            Cold(k) = if (k == 0) Steady else in.tau.out.Cold(k - 1);
            """;

    @Test
    void aStepIsDescribedOnceAndNotForItsLabel() {
        var asked = new AtomicInteger();
        var step = new Step(Label.IN, () -> {
            asked.incrementAndGet();
            return new Step.Description(
                    List.of(),
                    List.of(),
                    List.of(),
                    () -> new Step.Reached("Q", List.of(), Optional.of(StateKey.ofTerm(1))));
        });
        var witness = new Witness("P", List.of(step), List.of(), Count.ZERO, List.of());
        assertEquals("in", TraceText.of(new BadCycle(1, 1, witness).witness()));
        assertEquals(0, asked.get());

        var plain = new Step(Label.IN, "Q", List.of());
        assertEquals(plain, step);
        assertEquals(plain.hashCode(), step.hashCode());
        assertEquals(1, asked.get());
    }

    @Test
    void stepsOfEitherEngineCanBeReadByManyThreadsAfterTheJobWasCancelled() {
        for (var engine : List.of(EngineChoice.EXPLICIT, EngineChoice.SYMBOLIC)) {
            var monitor = new Switch();
            var model = Texts.model(WARM_UP).withEngine(engine);
            var witness = badCycle(model.withMonitor(monitor));
            monitor.cancelled = true;

            var terms = witness.steps().parallelStream().map(Step::term).toList();

            assertTrue(terms.size() > 600);
            var simulation = model.simulate("P");
            simulation.load(witness);
            assertEquals(simulation.history().stream().map(Step::term).toList(), terms);
            assertEquals(simulation.history(), witness.steps());
        }
    }

    @Test
    void aLongRunIntoAnIllDefinedStateCanBeRead() {
        var model = Texts.model("P = C(50); C(i) = if (i == 0) bad.Q(0) else a.C(i - 1); Q(i) = b(1 / i);");
        var steps = model.verify(model.assertion("P never bad"))
                .witness()
                .orElseThrow()
                .steps();

        assertEquals("Q(0)", steps.get(50).term());
        assertEquals(List.of(), steps.get(50).components().get(0).offers());
    }

    /** The network knows the monitor, so it has gone when the monitor has. */
    @Test
    void aShortRunDoesNotKeepALargeNetwork() {
        Monitor monitor = new Switch();
        var kept = new WeakReference<>(monitor);
        var witness = badCycle(Texts.model("P = in.out.P + in.C(2000); C(i) = if (i == 0) _out.P else _tau.C(i - 1);")
                .withEngine(EngineChoice.EXPLICIT)
                .withMonitor(monitor));
        monitor = null;

        System.gc();

        assertNull(kept.get());
        assertEquals(
                "out.P",
                witness.steps().stream()
                        .filter(step -> step.label().equals(Label.IN))
                        .findFirst()
                        .orElseThrow()
                        .term());
    }

    @Test
    void aLongRunDoesNotKeepTheGraphsOfItsQuestion() {
        var context = RunContext.unwatched();
        var file = Path.of("model.pafas");
        var process = SourceFiles.open(file, Map.of(file, WARM_UP), context).process("P");
        var engines = new Portfolio(EngineChoice.AUTO, context).keepingGraphs();
        var kept = new WeakReference<>(engines.graphs());
        var result = engines.ask(engine -> engine.analyze(process, List.of(), List.of()))
                .value();
        engines = null;

        // The engine's thread knows the graphs too, and may take a moment to end.
        for (int tries = 0; tries < 100 && kept.get() != null; tries++) {
            System.gc();
        }

        assertNull(kept.get());
        assertTrue(result.badCycle().orElseThrow().witness().steps().size() > 600);
    }

    private static Witness badCycle(Model model) {
        return Texts.performance(model).badCycle().orElseThrow().witness();
    }

    private static final class Switch implements Monitor {
        private volatile boolean cancelled;

        @Override
        public boolean isCancelled() {
            return cancelled;
        }

        @Override
        public void progress(String activity, long done, String unit) {}
    }
}
