package org.fase.analysis.engine.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.engine.DeclinedException;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.Outlook;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.runtime.WorkMeter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scheduler alone, with engines that only count. */
class SchedulerTest {
    private static final long STEP = 1_000;
    private static final long MILLION = 1_000_000;
    private static final long ENDLESS = Long.MAX_VALUE;
    private static final long HEAP = 1_000 * MILLION;

    /** How far an engine can get past the one before it. */
    private static final long SLACK = Scheduler.TURN + 2 * (WorkMeter.BETWEEN_CHECKPOINTS + STEP);

    private final List<String> turns = new ArrayList<>();
    private final List<Counter> counters = new ArrayList<>();
    private long mostBytes;

    private final class Counter {
        final String name;
        final long needs;
        Supplier<String> ending;
        long headStart;
        long bytesPerWork;
        long workPerState;
        long statesCounted;
        Outlook outlook = Outlook.FAIR;
        boolean listsAtOnce;

        long spent;
        long bytes;
        int starts;
        boolean running;

        Counter(String name, long needs) {
            this.name = name;
            this.needs = needs;
            this.ending = () -> name;
            counters.add(this);
        }

        Counter failingWith(RuntimeException failure) {
            ending = () -> {
                throw failure;
            };
            return this;
        }

        Contender<String> contender() {
            return new Contender<>(
                    this::work, least -> headStart, (states, components) -> states.longValue() * workPerState);
        }

        private String work(RunContext context) {
            starts++;
            running = true;
            try {
                context.meter().supervisor().statesCounted(BigInteger.valueOf(statesCounted), 1);
                context.meter().supervisor().expect(outlook);
                if (listsAtOnce) {
                    context.meter().supervisor().statesListed(1);
                }
                for (long done = 0; done < needs; done += STEP) {
                    step(context);
                }
                return ending.get();
            } finally {
                running = false;
                bytes = 0;
            }
        }

        private void step(RunContext context) {
            if (turns.isEmpty() || !turns.get(turns.size() - 1).equals(name)) {
                turns.add(name);
            }
            spent += STEP;
            bytes += STEP * bytesPerWork;
            long held = counters.stream().mapToLong(each -> each.bytes).sum();
            if (held > HEAP) {
                throw Memory.shortage();
            }
            if (held > bytes) {
                mostBytes = Math.max(mostBytes, held);
            }
            context.meter().keep(STEP * bytesPerWork);
            context.spend(STEP);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "2, 1", "3, 0", "3, 1", "3, 2", "7, 4"})
    void noEngineDoesMoreThanATurnBeyondTheOneThatAnswers(int engines, int best) {
        for (int index = 0; index < engines; index++) {
            new Counter("e" + index, index == best ? 20 * MILLION : ENDLESS);
        }

        assertEquals("e" + best, run());
        for (var counter : counters) {
            assertEquals(20 * MILLION, counter.spent, SLACK, counter.name);
            assertEquals(1, counter.starts);
        }
    }

    @Test
    void theTurnsAreTheSameOnEveryRun() {
        new Counter("a", 9 * MILLION);
        new Counter("b", 9 * MILLION);
        new Counter("c", 9 * MILLION);
        String first = run();
        var firstTurns = List.copyOf(turns);
        turns.clear();

        assertEquals(first, run());
        assertEquals(firstTurns, turns);
        assertTrue(turns.size() > 20, turns::toString);
    }

    @Test
    void whatFitsInTheHeadStartNeverStartsAnotherEngine() {
        new Counter("first", MILLION).headStart = MILLION;
        var second = new Counter("second", STEP);

        assertEquals("first", run());
        assertEquals(0, second.starts);
    }

    @Test
    void aHeadStartIsGivenOnce() {
        var first = new Counter("first", ENDLESS);
        first.headStart = MILLION;
        new Counter("second", 20 * MILLION);

        assertEquals("second", run());
        assertEquals(21 * MILLION, first.spent, SLACK);
    }

    @Test
    void anEngineWaitsUntilAnotherHasDoneTheWorkThatItIsBoundToNeed() {
        var listing = new Counter("listing", ENDLESS);
        listing.workPerState = 10;
        new Counter("counting", 30 * MILLION).statesCounted = 2 * MILLION;

        assertEquals("counting", run());
        assertEquals(30 * MILLION, listing.spent, SLACK);

        counters.get(1).statesCounted = 3 * MILLION;
        listing.spent = 0;

        assertEquals("counting", run());
        assertTrue(listing.spent <= SLACK, () -> "spent " + listing.spent);
    }

    @Test
    void anEngineThatCountedTheStatesDoesNotKeepTheTurnForGood() {
        new Counter("listing", 10 * MILLION).workPerState = 10;
        var counting = new Counter("counting", ENDLESS);
        counting.statesCounted = MILLION;

        assertEquals("listing", run());
        assertEquals(10 * MILLION, counting.spent, SLACK);
    }

    @Test
    void decliningAndEveryLimitLeaveTheRestToGoOn() {
        new Counter("declines", MILLION).failingWith(new DeclinedException("no"));
        new Counter("no heap", MILLION).failingWith(Memory.shortage());
        for (var limit : Limit.values()) {
            new Counter(limit.option(), MILLION)
                    .failingWith(RunContext.unwatched().reached(limit));
        }
        var last = new Counter("last", 5 * MILLION);

        assertEquals("last", run());
        assertEquals(5 * MILLION, last.spent);
    }

    @Test
    void ifAllFailTheLimitOfThePreferredEngineIsReported() {
        var terms = RunContext.unwatched().reached(Limit.TERMS);
        new Counter("a", MILLION).failingWith(new DeclinedException("no"));
        new Counter("b", 3 * MILLION).failingWith(terms);
        new Counter("c", 2 * MILLION).failingWith(RunContext.unwatched().reached(Limit.STATES));

        assertSame(terms, assertThrows(LimitException.class, this::run));
    }

    @Test
    void anIncompleteAnswerIsGivenOnlyIfThereIsNoBetterOne() {
        new Counter("incomplete", MILLION);
        var other = new Counter("complete", 5 * MILLION);

        assertEquals("complete", run());

        other.failingWith(Memory.shortage());

        assertEquals("incomplete", run());
    }

    @ParameterizedTest
    @CsvSource({"POOR, 128", "FAIR, 16", "GOOD, 4", "UNRIVALLED, 4"})
    void anEngineGetsAShareOfTheWorkThatMatchesItsOutlook(Outlook outlook, long millionsOfOther) {
        var other = new Counter("other", ENDLESS);
        new Counter("judging", 16 * MILLION).outlook = outlook;
        assertEquals("judging", run());
        assertEquals(millionsOfOther * MILLION, other.spent, 8 * SLACK);
    }

    @Test
    void anIncompleteAnswerOfAnUnrivalledEngineEndsThoseThatAreStillListing() {
        var listing = new Counter("listing", 20 * MILLION);
        var partial = new Counter("incomplete", 4 * MILLION);
        partial.outlook = Outlook.UNRIVALLED;
        assertEquals("incomplete", run());
        assertEquals(MILLION, listing.spent, SLACK);

        listing.listsAtOnce = true;
        assertEquals("listing", run());

        listing.listsAtOnce = false;
        partial.outlook = Outlook.GOOD;
        assertEquals("listing", run());
    }

    @Test
    void anErrorInTheModelEndsAllEnginesAtOnce() {
        var error = new InputException("division by zero");
        var endless = new Counter("endless", ENDLESS);
        new Counter("finds it", MILLION).failingWith(error);

        assertSame(error, assertThrows(InputException.class, this::run));
        assertEquals(MILLION, endless.spent, SLACK);
    }

    @Test
    void cancellingEndsAllEngines() {
        var first = new Counter("a", ENDLESS);
        new Counter("b", ENDLESS);
        var monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return first.spent > MILLION;
            }
        };

        assertThrows(CancellationException.class, () -> run(monitor));
        assertEquals(MILLION, first.spent, SLACK);
    }

    @Test
    void anEngineThatNeedsMostOfTheHeapGetsIt() {
        new Counter("large", 9 * MILLION).bytesPerWork = 100;
        var other = new Counter("other", ENDLESS);
        other.bytesPerWork = 60;

        assertEquals("large", run());
        assertEquals(HEAP / 2, mostBytes, 100 * SLACK);
        assertEquals(1, other.starts);
    }

    @Test
    void anEngineThatGaveUpItsMemoryStartsAgainWhenTheOtherHasRunOut() {
        var large = new Counter("large", ENDLESS);
        large.bytesPerWork = 100;
        var other = new Counter("other", 15 * MILLION);
        other.bytesPerWork = 60;

        assertEquals("other", run());
        assertEquals(List.of(1, 2), List.of(large.starts, other.starts));
    }

    @Test
    void anEngineThatHoldsLittleKeepsItsTurnsWhileAnotherFillsTheHeap() {
        new Counter("large", ENDLESS).bytesPerWork = 100;
        var small = new Counter("small", 8 * MILLION);
        small.bytesPerWork = 1;

        assertEquals("small", run());
        assertEquals(List.of(1L, 8 * MILLION), List.of((long) small.starts, small.spent));
    }

    @Test
    void anEngineThatFindsTheHeapFullOfAnothersTablesTriesAgainAlone() {
        var unlucky = new Counter("unlucky", 2 * MILLION);
        var other = new Counter("other", 3 * MILLION).failingWith(new DeclinedException("no"));
        other.bytesPerWork = 100;
        unlucky.ending = () -> {
            if (other.running) {
                throw Memory.shortage();
            }
            return "alone";
        };

        assertEquals("alone", run());
    }

    @Test
    void anAnswerMayGoOnUsingItsContext() {
        Contender<RunContext> answering = new Contender<>(context -> context, least -> 0, Contender.LeastWork.UNKNOWN);
        var context =
                new Scheduler<>(List.of(answering, answering), answer -> true, RunContext.unwatched(), HEAP).run();

        context.spend(100 * MILLION);

        assertEquals(100 * MILLION, context.meter().spent());
    }

    private String run() {
        return run(Monitor.NONE);
    }

    private String run(Monitor monitor) {
        var contenders = counters.stream().map(Counter::contender).toList();
        try {
            return new Scheduler<>(
                            contenders,
                            answer -> !answer.equals("incomplete"),
                            new RunContext(Limits.DEFAULT, monitor),
                            HEAP)
                    .run();
        } finally {
            assertEquals(
                    List.of(),
                    counters.stream()
                            .flatMap(counter -> counter.running ? Stream.of(counter.name) : Stream.empty())
                            .toList(),
                    "still at work");
        }
    }
}
