package org.fase.analysis.engine.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.Texts;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Fraction;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.SourceFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models too large to list, and the ways in which the symbolic engine stops. */
class SymbolicEngineTest {
    /** The cells of a chain are written in the order 5, 5 + STRIDE, ... modulo their number. */
    private static final String CHAIN = """
        const CELLS = 23;
        const STRIDE = 1;
        const at(j) = (5 + j * STRIDE) % CELLS;
        Cell = in.out.Cell;
        Line = (par(j : 0..CELLS - 1) sharing {m(at(j)), m(at(j) + 1)} Cell[in -> m(at(j)), out -> m(at(j) + 1)]);
        P = Line[m(0) -> in, m(CELLS) -> out] / {m(*)};
        Lossy = in.(out.Lossy + tau.Lossy);
        Retry = in.rec X. (tau.X + tau.out.Retry);
        Losing = (P[out -> x] ||{x} Lossy[in -> x]) / {x};
        Retrying = (P[out -> x] ||{x} Retry[in -> x]) / {x};
        """;

    @Test
    void aChainOfManyCellsHasThePapersFormulaAndAShortBadCycle() {
        var result = Texts.performance(symbolic(CHAIN, Limits.DEFAULT), 1_000_000);

        assertEquals(EngineKind.SYMBOLIC, result.engine());
        assertEquals("2n + 22", result.formula().orElseThrow().toString());
        assertEquals(26, result.badCycle().orElseThrow().witness().steps().size());
        assertTrue(
                result.worstPaths().get(BigInteger.valueOf(1_000_000)).steps().size() < 1_000);
        assertEquals(Integer.MAX_VALUE, result.explored().states());
    }

    @Test
    void theOrderOfTheTextCostsNothing() {
        long straight = workFor(1);

        assertEquals(1.0, (double) workFor(7) / straight, 0.2);
        assertEquals(1.0, (double) workFor(22) / straight, 0.2);
    }

    @Test
    void independentComponentsAreCountedBeyondALong() {
        var size =
                Texts.model("P = par(i : 1..100) Q(i); Q(i) = a(i).b(i).Q(i);").size("P", GraphKind.UNTIMED, false);

        assertEquals(
                new GraphSize(BigInteger.TWO.pow(100), BigInteger.TWO.pow(100).multiply(BigInteger.valueOf(100))),
                size);
    }

    @Test
    void theLatencyOfAChainIsTwoUnitsForEachCellLessOne() {
        var model = symbolic(CHAIN, Limits.DEFAULT);

        assertEquals(
                Optional.of(Count.of(45)),
                model.verify(model.assertion("P answers in with out")).latency());
    }

    @Test
    void faultsAtTheFarEndOfAChainAreFound() {
        var model = symbolic(CHAIN, Limits.DEFAULT);
        var lost =
                assertThrows(NotAResponseProcessException.class, () -> model.analyze("Losing", List.of(), List.of()));

        assertEquals(
                List.of(0, 25),
                lost.witnesses().stream().map(run -> run.steps().size()).toList());
        assertEquals(
                1,
                model.analyze("Retrying", List.of(), List.of())
                        .catastrophicCycle()
                        .orElseThrow()
                        .from());
    }

    @Test
    void partsThatGrowAtDifferentRatesHaveAFormula() {
        var model = symbolic("""
            Steady = in.out.Steady;
            P = _tau.Boot(300) + _tau.Steady;
            Boot(k) = if (k == 0) Cheap else tau.Boot(k - 1);
            Cheap = _in.out.Cheap;
            """, Limits.DEFAULT);
        var result = Texts.performance(model, 299, 301);

        assertEquals(
                List.of(Count.of(599), Count.of(602)),
                List.copyOf(result.values().values()));
        assertEquals(Optional.of(new Fraction(2, 1)), result.asymptotic());
    }

    @Test
    void aComponentThatIsInfiniteAloneIsExpandedAsFarAsItIsReached() {
        var model = symbolic("""
            Count(n) = up.Count(n + 1) + if (n == 2500) alarm;
            Ups(n) = if (n > 0) up.Ups(n - 1);
            P = Count(0) ||{up} Ups(2000);
            """, Limits.DEFAULT);

        assertEquals(2001, model.size("P", GraphKind.UNTIMED, false).states());
        assertTrue(model.verify(model.assertion("P never alarm")).holds());
        assertEquals(
                2501,
                model.verify(model.assertion("Count(0) never alarm"))
                        .witness()
                        .orElseThrow()
                        .steps()
                        .size());
        assertEquals(
                2000,
                model.verify(model.assertion("P deadlock free"))
                        .witness()
                        .orElseThrow()
                        .steps()
                        .size());
    }

    @Test
    void autoListsSmallModelsAndFallsBackOnWhatIsDeclined() {
        String text = "P = par{a}(i : 1..30) (a.P1 ||| Never); P1 = nil; Never = b.a ||{b} nil;";
        var declined = assertThrows(
                InputException.class, () -> symbolic(text, Limits.DEFAULT).size("P", GraphKind.RTS, false));

        assertTrue(declined.getMessage().contains("too many combinations"), declined::getMessage);
        assertEquals(
                EngineKind.EXPLICIT,
                Texts.model(text).summarize("P", GraphKind.RTS, false).engine());
        assertEquals(
                EngineKind.EXPLICIT,
                Texts.performance(Texts.model(CHAIN).withConstants(Map.of("CELLS", 10L)))
                        .engine());
    }

    @Test
    void autoGivesTheSameAnswerWithAnyNumberOfThreads() {
        var one = Texts.performance(Texts.model(CHAIN, Limits.DEFAULT.with(Limit.THREADS, 1)), 5);
        var four = Texts.performance(Texts.model(CHAIN, Limits.DEFAULT.with(Limit.THREADS, 4)), 5);

        assertEquals(one, four);
    }

    /** The second has a million states, none of whose marks can be dropped, so the first estimate is too low. */
    @Test
    void theEngineThatLosesLeavesNoThreadBehind() {
        var listed = Texts.performance(Texts.model(CHAIN).withConstants(Map.of("CELLS", 11L)));
        var farm = Texts.performance(Texts.model("P = par(i : 1..6) W; W = in.tau.tau.tau.out.W;"));

        assertEquals(List.of(EngineKind.EXPLICIT, EngineKind.SYMBOLIC), List.of(listed.engine(), farm.engine()));
        assertTrue(Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .noneMatch(frame -> frame.getClassName().equals(SymbolicEngine.class.getName())));
    }

    @Test
    void autoGoesOnSymbolicallyPastTheLimitOnStates() {
        var model = Texts.model("P = par(i : 1..20) Q(i); Q(i) = a(i);", Limits.DEFAULT.with(Limit.STATES, 5_000));

        assertEquals(1 << 20, model.size("P", GraphKind.UNTIMED, false).states());
    }

    @Test
    void aSavedGraphIsDeclined(@TempDir Path folder) {
        Path file = folder.resolve("p.rts");
        Texts.model("P = in.out.P;").export("P", GraphKind.RTS, false, file);

        var declined = assertThrows(
                InputException.class, () -> Texts.performance(Fase.load(file).withEngine(EngineChoice.SYMBOLIC)));

        assertTrue(declined.getMessage().contains("a saved graph has no components"), declined::getMessage);
    }

    @Test
    void nodesCountAgainstTheLimitOnStates() {
        var reached = assertThrows(
                LimitException.class,
                () -> Texts.performance(symbolic(CHAIN, Limits.DEFAULT.with(Limit.STATES, 2_000))));

        assertEquals("P reached the limit of 2,000 nodes of decision diagrams", reached.getMessage());
        assertEquals(Optional.of(Limit.STATES), reached.limit());
    }

    @Test
    void progressShowsTheLayerAndCancellingStopsWithinIt() {
        List<Long> layers = new ArrayList<>();
        var monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return layers.size() == 3;
            }

            @Override
            public void progress(String activity, long done, String unit) {
                if (activity.equals("Computing rp")) {
                    layers.add(done);
                }
            }
        };

        assertThrows(
                CancellationException.class,
                () -> Texts.performance(Texts.model(CHAIN).withMonitor(monitor)));
        assertEquals(List.of(1L, 2L, 3L), layers);
    }

    private static long workFor(long stride) {
        Path file = Path.of("chain.pafas").toAbsolutePath();
        RunContext context = RunContext.unwatched();
        var process = SourceFiles.open(file, Map.of(file, CHAIN), context)
                .withConstants(Map.of("STRIDE", stride))
                .process("P");
        assertEquals(
                "2n + 22",
                new SymbolicEngine(context)
                        .analyze(process, List.of(), List.of())
                        .formula()
                        .orElseThrow()
                        .toString());
        return context.meter().spent();
    }

    private static Model symbolic(String text, Limits limits) {
        return Texts.model(text, limits).withEngine(EngineChoice.SYMBOLIC);
    }
}
