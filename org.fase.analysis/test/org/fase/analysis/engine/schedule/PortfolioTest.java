package org.fase.analysis.engine.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fase.analysis.GraphOutput;
import org.fase.analysis.Model;
import org.fase.analysis.Texts;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.engine.UnsupportedQuestionException;
import org.fase.analysis.engine.explicit.ExplicitEngine;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Substitution;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.runtime.WorkMeter;
import org.fase.analysis.source.SourceFiles;
import org.junit.jupiter.api.Test;

/** The choice among the real engines. */
class PortfolioTest {
    private static final String TWO = "P = in.out.P; Q = in.tau.out.Q;";

    private record Counts(long work, long bytes) {}

    @Test
    void aWideStateCountsForMoreWorkAndMemory() {
        var narrow = counts(20, Limits.DEFAULT);
        var wide = counts(10_000, Limits.DEFAULT);

        assertTrue(wide.work > 10 * narrow.work, wide + " against " + narrow);
        assertTrue(wide.bytes > 10 * narrow.bytes, wide + " against " + narrow);
    }

    @Test
    void theCountsDoNotDependOnTheNumberOfThreads() {
        assertEquals(
                counts(20, Limits.DEFAULT.with(Limit.THREADS, 1)), counts(20, Limits.DEFAULT.with(Limit.THREADS, 4)));
    }

    @Test
    void aForcedEngineThatCannotTakeTheQuestionIsReplacedWithAReason() {
        var model = Texts.model(TWO).withEngine(EngineChoice.SYMBOLIC);
        var traces = Optional.of(new Substitution(EngineKind.SYMBOLIC, "it cannot compare refusal traces"));

        var faster = model.verify(model.assertion("P faster than Q"));
        var pair = model.compare(List.of("P", "Q")).get(0);
        var minimized = model.summarize("P", GraphKind.RTS, true);
        var written = model.export("P", GraphKind.RTS, false, GraphOutput.toStream(new StringWriter(), "aut"));

        assertEquals(List.of(traces, traces), List.of(faster.substitution(), pair.substitution()));
        assertEquals(
                "it cannot minimize a graph",
                minimized.substitution().orElseThrow().reason());
        assertEquals(
                "it cannot write a graph out",
                written.substitution().orElseThrow().reason());
        assertEquals(
                List.of(EngineKind.EXPLICIT, EngineKind.EXPLICIT, EngineKind.EXPLICIT),
                List.of(faster.engine(), minimized.engine(), written.engine()));
        assertEquals(EngineKind.SYMBOLIC, pair.leftPerformance().orElseThrow().engine());
    }

    @Test
    void theLatestRunEngineHandsOnWhatIsNotAboutTime() {
        var model = Texts.model(TWO).withEngine(EngineChoice.LATEST);

        var untimed = model.verify(model.assertion("P deadlock free"));
        var timed = model.verify(model.assertion("P answers in with out"));

        assertEquals(EngineKind.EXPLICIT, untimed.engine());
        assertEquals(EngineKind.LATEST, untimed.substitution().orElseThrow().forced());
        assertEquals(EngineKind.LATEST, timed.engine());
        assertEquals(Optional.empty(), timed.substitution());
    }

    @Test
    void anEngineThatWasNotForcedOrDidAnswerNeedsNoExcuse() {
        for (var choice : List.of(EngineChoice.AUTO, EngineChoice.EXPLICIT, EngineChoice.SYMBOLIC)) {
            var model = Texts.model(TWO).withEngine(choice);

            assertEquals(
                    Optional.empty(),
                    model.verify(model.assertion("P deadlock free")).substitution());
            assertEquals(
                    Optional.empty(), model.summarize("P", GraphKind.RTS, false).substitution());
            assertEquals(
                    choice == EngineChoice.SYMBOLIC,
                    model.verify(model.assertion("P faster than Q"))
                            .substitution()
                            .isPresent());
        }
    }

    @Test
    void aQuestionWithSeveralPartsExploresEachProcessOnce() {
        var explored = new ArrayList<String>();
        Model model = Texts.model(TWO).withMonitor(new Monitor() {
            @Override
            public void progress(String activity, long done, String unit) {
                if (activity.startsWith("Exploring") && done == 1) {
                    explored.add(activity);
                }
            }
        });
        Texts.performance(model);
        var once = List.copyOf(explored);

        explored.clear();
        model.compare(List.of("P", "Q"));
        assertEquals(once, explored.stream().filter("Exploring P"::equals).toList());

        explored.clear();
        assertTrue(model.verify(model.assertion("P takes at most n")).witness().isPresent());
        assertEquals(once, explored);
    }

    @Test
    void aCheckThatTheAnsweringEngineDeclinesGoesToTheOthers() {
        var engines = new Portfolio(EngineChoice.EXPLICIT, RunContext.unwatched());
        var answer = engines.ask(engine -> engine.kind());

        assertEquals(Optional.of(EngineKind.EXPLICIT), engines.followUp(answer, engine -> engine.kind()));
        assertEquals(Optional.of(EngineKind.SYMBOLIC), engines.followUp(answer, engine -> {
            if (engine.kind() != EngineKind.SYMBOLIC) {
                throw new UnsupportedQuestionException("it has no method for this");
            }
            return engine.kind();
        }));
    }

    @Test
    void theChecksTogetherGetAsMuchWorkAsTheQuestionTook() {
        var context = RunContext.unwatched();
        context.spend(50_000_000);

        assertEquals(
                List.of(true, true, false),
                Stream.of(20_000_000, 29_000_000, 2_000_000)
                        .map(work -> context.check(() -> {
                                    context.spend(work);
                                    return work;
                                })
                                .isPresent())
                        .toList());
    }

    /** At the last checkpoint before 20,000 states are found. */
    private static Counts counts(int cells, Limits limits) {
        var counts = new ArrayList<Counts>();
        var meter = new WorkMeter(new WorkMeter.Supervisor() {
            @Override
            public void checkpoint(long work, long bytes) {
                counts.add(new Counts(work, bytes));
            }
        });
        var file = Path.of("cells.pafas").toAbsolutePath();
        var text = "P = par(i : 1.." + cells + ") Cell; Cell = in.out.Cell;";
        var process = SourceFiles.open(file, Map.of(file, text), RunContext.unwatched())
                .process("P");
        var engine = new ExplicitEngine(new RunContext(limits.with(Limit.STATES, 20_000), Monitor.NONE, meter));

        assertThrows(LimitException.class, () -> engine.summarize(process, GraphKind.UNTIMED));
        return counts.get(counts.size() - 1);
    }
}
