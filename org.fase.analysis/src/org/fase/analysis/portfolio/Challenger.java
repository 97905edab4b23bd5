package org.fase.analysis.portfolio;

import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.engine.Engine;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.symbolic.SymbolicEngine;
import org.fase.analysis.symbolic.diagram.DeclinedException;
import org.fase.analysis.symbolic.diagram.Effort;
import org.fase.analysis.symbolic.diagram.Rival;
import org.fase.dsl.threads.Unchecked;

/**
 * The symbolic engine's side of a {@link Race}. It has a thread of its own only so that it can pause and go on: the two
 * engines never run at the same time, and each turn ends at a fixed amount of work.
 */
final class Challenger<T> implements Rival {
    /** Up to here listing takes well under a second, and its witnesses are the shorter ones. */
    private static final long FEWEST_STATES = 200_000;
    /** Work worth so many states is enough to count those of most models. */
    private static final long HEAD_START = 100_000;

    private final Function<Engine, T> question;
    private final RunContext context;
    private final Semaphore ownTurn = new Semaphore(0);
    private final Semaphore othersTurn = new Semaphore(0);
    // The semaphores order all access to these.
    private boolean started;
    private boolean finished;
    private boolean dismissed;
    private long listed;
    private long expected;
    private Optional<Supplier<T>> outcome = Optional.empty();

    Challenger(Function<Engine, T> question, RunContext context) {
        this.question = question;
        this.context = context;
    }

    /**
     * Works for as long as it takes to list that many states, less what earlier turns took.
     *
     * @return the answer, or the error in the model, if this engine has one; a cancellation counts as such an error
     */
    Optional<Supplier<T>> takeTurn(long states) {
        if (!finished) {
            listed = states;
            if (started) {
                ownTurn.release();
            } else {
                Thread thread = new Thread(this::answer, "FASE symbolic engine");
                thread.setDaemon(true);
                thread.setUncaughtExceptionHandler((any, thrown) -> finish(Optional.of(() -> {
                    throw Unchecked.of(thrown);
                })));
                thread.start();
                started = true;
            }
            othersTurn.acquireUninterruptibly();
        }
        return outcome;
    }

    /** Whether it is still at work, and knows that the states are finitely many. */
    boolean hasCounted() {
        return !finished && expected > 0;
    }

    /** Ends the work, and waits until its memory is free. */
    void dismiss() {
        dismissed = true;
        if (started) {
            takeTurn(listed);
        }
        finished = true;
        outcome = Optional.empty();
    }

    @Override
    public void keepPace(long states) {
        waitUntil(() -> states <= Math.max(HEAD_START, Math.max(listed, expected)));
    }

    /** The explicit engine cannot finish with less work than that, so there is no need to give it a turn before. */
    @Override
    public void expect(BigInteger states, boolean settled) {
        boolean listable = states.compareTo(BigInteger.valueOf(context.limit(Limit.STATES))) <= 0;
        expected = Math.max(expected, listable ? states.longValue() : Long.MAX_VALUE);
        waitUntil(() -> !settled || Math.max(listed, expected) >= FEWEST_STATES);
    }

    private void waitUntil(BooleanSupplier mayGoOn) {
        while (!dismissed && !mayGoOn.getAsBoolean()) {
            othersTurn.release();
            ownTurn.acquireUninterruptibly();
        }
        if (dismissed) {
            throw new CancellationException("the other engine has answered");
        }
    }

    private void answer() {
        try {
            T answer = Memory.guarded(() -> question.apply(new SymbolicEngine(new Effort(context, Optional.of(this)))));
            finish(Optional.of(() -> answer));
        } catch (DeclinedException | LimitException leftToTheOther) {
            finish(Optional.empty());
        }
    }

    private void finish(Optional<Supplier<T>> result) {
        outcome = result;
        finished = true;
        othersTurn.release();
    }
}
