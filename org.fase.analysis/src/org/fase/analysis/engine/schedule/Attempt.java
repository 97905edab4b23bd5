package org.fase.analysis.engine.schedule;

import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.Outlook;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.runtime.WorkMeter;

/**
 * A contender at work. It has a thread of its own only so that it can pause and go on: the scheduler waits during each turn,
 * and the turn ends at a count of work or of memory.
 */
final class Attempt<T> implements WorkMeter.Supervisor {
    private final Contender<T> contender;
    private final RunContext context;
    private final WorkMeter.Supervisor stateCounts;
    private final Semaphore ownTurn = new Semaphore(0);
    private final Semaphore schedulersTurn = new Semaphore(0);

    // The semaphores order all access to these.
    private boolean started;
    private boolean brokenOff;
    private boolean ended;
    private boolean listsUntimedStates;
    private boolean hasListed;
    private Outlook outlook = Outlook.FAIR;
    private long spent;
    private long work;
    private long bytes;
    private long workAllowed;
    private long bytesAllowed;
    private Optional<T> answer = Optional.empty();
    private Optional<Throwable> failure = Optional.empty();

    /** @param stateCounts is told what this attempt finds out about the number of states */
    Attempt(Contender<T> contender, RunContext shared, WorkMeter.Supervisor stateCounts) {
        this.contender = contender;
        this.context = new RunContext(shared.limits(), shared.monitor(), new WorkMeter(this));
        this.stateCounts = stateCounts;
    }

    /** Goes on until it ends, or until the first checkpoint at which one of its counts is above what is allowed. */
    void takeTurn(long mostWork, long mostBytes) {
        workAllowed = mostWork;
        bytesAllowed = mostBytes;
        if (started) {
            ownTurn.release();
        } else {
            started = true;
            Thread thread = new Thread(this::run, "FASE engine");
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((any, thrown) -> {
                failure = Optional.of(thrown);
                end();
            });
            thread.start();
        }
        schedulersTurn.acquireUninterruptibly();
    }

    /** Ends the work, and waits until its memory is garbage. */
    void breakOff() {
        brokenOff = true;
        if (started && !ended) {
            takeTurn(0, 0);
        }
    }

    /** Weighted by its outlook. */
    long work() {
        return work;
    }

    boolean hasListed() {
        return hasListed;
    }

    Outlook outlook() {
        return outlook;
    }

    boolean listsUntimedStates() {
        return listsUntimedStates;
    }

    long bytes() {
        return bytes;
    }

    Optional<T> answer() {
        return answer;
    }

    Optional<Throwable> failure() {
        return failure;
    }

    @Override
    public void checkpoint(long workSoFar, long bytesHeld) {
        work += outlook.weigh(workSoFar - spent);
        spent = workSoFar;
        bytes = bytesHeld;
        if (!brokenOff && (work > workAllowed || bytes > bytesAllowed)) {
            schedulersTurn.release();
            ownTurn.acquireUninterruptibly();
        }
        if (brokenOff) {
            throw new CancellationException("another engine goes on");
        }
    }

    @Override
    public void statesCounted(BigInteger states, int components) {
        stateCounts.statesCounted(states, components);
        // The count may change whose turn it is.
        workAllowed = 0;
    }

    @Override
    public void untimedStatesCounted(BigInteger states, int components) {
        stateCounts.untimedStatesCounted(states, components);
    }

    @Override
    public void willListUntimedStates() {
        listsUntimedStates = true;
    }

    @Override
    public void statesListed(int states) {
        hasListed = true;
        statesCounted(BigInteger.valueOf(states), 1);
    }

    @Override
    public void expect(Outlook judged) {
        outlook = judged;
    }

    private void run() {
        answer = Optional.of(Memory.guarded(() -> contender.work().apply(context)));
        end();
    }

    private void end() {
        ended = true;
        context.meter().dismissSupervisor();
        schedulersTurn.release();
    }
}
