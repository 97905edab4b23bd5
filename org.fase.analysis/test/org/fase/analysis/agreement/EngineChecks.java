package org.fase.analysis.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.fase.analysis.Model;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.reference.Latencies;
import org.fase.analysis.reference.Performance;
import org.fase.analysis.reference.ResponseGraphs;
import org.fase.analysis.reference.Specification;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Witness;

/** Holds the answers of any engine against the reference, and replays their witnesses. */
final class EngineChecks {
    private EngineChecks() {}

    static void assertPerformanceShown(Specification model, ResponsePerformance result, List<BigInteger> requests) {
        var rts = model.rts("P");
        assertEquals(Performance.response(rts.numbered(), 3), result.values().get(BigInteger.valueOf(3)));
        for (BigInteger n : requests) {
            Witness path = result.worstPaths().get(n);
            assertEquals(result.values().get(n), path == null ? Count.INFINITE : Replay.timeSteps(path), "rp " + n);
            if (path != null) {
                Replay.assertCritical(path, n.longValueExact());
            }
        }
        Replay.assertRuns(model, rts, result.worstPaths().values());
        result.catastrophicCycle().ifPresent(cycle -> {
            assertEquals(Count.INFINITE, Replay.timeSteps(cycle.witness()));
            assertEquals(0, Replay.count(cycle.witness().cycle(), label -> label.kind() == Label.Kind.VISIBLE));
            Replay.assertCritical(cycle.witness(), cycle.from());
            Replay.assertRuns(model, rts, List.of(cycle.witness()));
        });
        result.badCycle()
                .ifPresent(cycle -> Replay.assertRuns(
                        model, ResponseGraphs.of(rts, GraphKind.FULL_STEPS), List.of(cycle.witness())));
        result.timeStop()
                .ifPresent(run -> Replay.assertRuns(model, ResponseGraphs.of(rts, GraphKind.REDUCED), List.of(run)));
    }

    static void assertRefused(Specification model, Model engine, boolean seesMarks) {
        var witnesses = refusal(engine);
        var trace = Replay.labels(witnesses.get(witnesses.size() - 1).steps());

        Replay.assertRuns(model, model.rts("P"), witnesses);
        var listed = refusal(Engine.load(model).withEngine(EngineChoice.EXPLICIT));
        // Time can make two terms equal that differ in their bounds, which an engine without marks sees only later.
        if (seesMarks || listed.stream().allMatch(run -> Replay.count(run.steps(), Label::isTimeStep) == 0)) {
            assertEquals(
                    listed.stream().mapToInt(run -> run.steps().size()).max().orElseThrow(), trace.size());
        }
        if (witnesses.size() == 1) {
            assertTrue(ResponseGraphs.isForeign(trace.get(trace.size() - 1)) || ResponseGraphs.pendingAfter(trace) < 0);
        } else {
            assertEquals(Replay.lastTerm(witnesses.get(0)), Replay.lastTerm(witnesses.get(1)));
            assertTrue(
                    ResponseGraphs.pendingAfter(Replay.labels(witnesses.get(0).steps()))
                            != ResponseGraphs.pendingAfter(trace));
        }
    }

    static void assertTest(Specification model, Model engine) {
        var system = model.rts(Specification.test(Specification.process("P"), Specification.process("O")));
        var result = engine.test("P", "O");

        assertEquals(Performance.of(system), result.performance());
        assertEquals(result.performance(), Replay.timeSteps(result.witness()));
        assertEquals(
                0,
                Replay.count(
                        result.witness().steps(),
                        label -> label.equals(Label.OMEGA) || !label.urgent().isEmpty()));
        Replay.assertRuns(model, system, List.of(result.witness()));
    }

    static void assertLatency(Specification model, Model engine) {
        boolean responds = model.text().contains("out");
        var expected =
                Latencies.of(model.rts("P").numbered(), Set.of(responds ? "in" : "a"), Set.of(responds ? "out" : "b"));
        var result = engine.verify(engine.assertion(responds ? "P answers in with out" : "P answers a with b"));
        var run = result.witness().orElseThrow();

        assertEquals(expected, result.latency());
        Replay.assertRuns(model, model.rts("P"), List.of(run));
        if (responds) {
            expected.ifPresent(latency -> AssertionProperties.assertShows(latency, run));
        }
    }

    private static List<Witness> refusal(Model model) {
        return assertThrows(NotAResponseProcessException.class, () -> model.analyze("P", List.of(), List.of()))
                .witnesses();
    }
}
