package org.fase.analysis.engine.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.runtime.WorkMeter;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.SourceFiles;
import org.junit.jupiter.api.Test;

/** How the engine's work grows with a model, and what it tells a scheduler. */
class SymbolicWorkTest {
    private static final Path FILE = Path.of("model.pafas").toAbsolutePath();
    private static final String TEXT = """
            const N = 1;
            Cards(c, k) = leave(c).Cards(c, k + 1) + if (k > 0) enter(c).Cards(c, k - 1);
            Mach(c, k) = enter(c).Mach(c, k + 1) + back(c).Mach(c, k + 1)
                + if (k > 0) (redo(c).Mach(c, k - 1) + ok(c).Mach(c, k - 1));
            Redo(c, k) = redo(c).Redo(c, k + 1) + if (k > 0) back(c).Redo(c, k - 1);
            Done(c, k) = ok(c).Done(c, k + 1) + if (k > 0) leave(c).Done(c, k - 1);
            Cell(c) = Cards(c, N) ||{enter(c), leave(c)} ((Mach(c, 0) ||{redo(c), back(c)} Redo(c, 0)) ||{ok(c)} Done(c, 0));
            Kanban = Cell(0)[leave(0) -> fork] ||{fork}
                (Cell(1)[enter(1) -> fork, leave(1) -> join] ||{fork, join} Cell(2)[enter(2) -> fork, leave(2) -> join])
                ||{join} Cell(3)[enter(3) -> join];

            Seat(i) = sit(i).take(i).take((i + 1) % N).drop(i).drop((i + 1) % N).Seat(i);
            Fork(f) = take(f).drop(f).Fork(f);
            Table = (par(i : 0..N - 1) Seat(i)) ||{take(*), drop(*)} (par(f : 0..N - 1) Fork(f));

            Worker = in.out.Worker;
            Farm = par(i : 1..N) Worker;
            Noisy = Farm ||| beep;
            """;

    /** Remembers what it is told. */
    private static final class Listener implements WorkMeter.Supervisor {
        private final List<BigInteger> stateCounts = new ArrayList<>();
        private final List<List<Long>> checkpoints = new ArrayList<>();

        @Override
        public void checkpoint(long work, long bytes) {
            checkpoints.add(List.of(work, bytes));
        }

        @Override
        public void statesCounted(BigInteger states, int components) {
            stateCounts.add(states);
        }
    }

    private final Listener listener = new Listener();
    private final RunContext context = contextOf(listener);
    private final SymbolicEngine engine = new SymbolicEngine(context);

    /** With the proposed orders alone it takes more than three times this work. */
    @Test
    void aNetOfCountersGetsAnOrderThatSuitsItsSums() {
        assertEquals(
                new GraphSize(new BigInteger("31731714717364931267341"), new BigInteger("499137003136165229813740")),
                engine.summarize(process("Kanban", 200), GraphKind.UNTIMED).size());
        assertTrue(
                context.meter().spent() < 30_000_000,
                () -> "work " + context.meter().spent());
    }

    /** Its length and the length of a state both double, but the many neighbours of each state must add little. */
    @Test
    void aLongTraceTakesAboutQuadraticWork() {
        assertEquals(
                400,
                engine.deadlock(process("Table", 200)).orElseThrow().steps().size());
        long half = context.meter().spent();
        assertEquals(
                800,
                engine.deadlock(process("Table", 400)).orElseThrow().steps().size());

        long whole = context.meter().spent() - half;
        assertTrue(whole < 5 * half, () -> "work " + half + ", then " + whole);
    }

    @Test
    void theCountsAreTheSameOnEveryRunAndIncludeTheForest() {
        var again = new Listener();
        engine.analyze(process("Farm", 40), List.of(), List.of());
        new SymbolicEngine(contextOf(again)).analyze(process("Farm", 40), List.of(), List.of());

        assertEquals(listener.checkpoints, again.checkpoints);
        assertTrue(listener.checkpoints.get(listener.checkpoints.size() - 1).get(1)
                > 2 * listener.checkpoints.get(0).get(1) + 500_000);
    }

    @Test
    void statesAreCountedForOthersOnlyWhereNoSearchCanEndEarly() {
        engine.deadlock(process("Farm", 5));
        engine.occurrence(process("Farm", 5), Label.OUT::equals);
        engine.traceOutside(process("Farm", 5), process("Worker", 5));
        assertThrows(
                NotAResponseProcessException.class, () -> engine.analyze(process("Noisy", 5), List.of(), List.of()));
        assertThrows(
                NotAResponseProcessException.class, () -> engine.summarize(process("Noisy", 5), GraphKind.REDUCED));
        assertEquals(List.of(), listener.stateCounts);

        engine.analyze(process("Farm", 5), List.of(), List.of());
        assertEquals(List.of(BigInteger.valueOf(32)), listener.stateCounts);
    }

    private static RunContext contextOf(Listener listener) {
        return new RunContext(Limits.DEFAULT, Monitor.NONE, new WorkMeter(listener));
    }

    private static ProcessSource process(String name, long n) {
        return SourceFiles.open(FILE, Map.of(FILE, TEXT), RunContext.unwatched())
                .withConstants(Map.of("N", n))
                .process(name);
    }
}
