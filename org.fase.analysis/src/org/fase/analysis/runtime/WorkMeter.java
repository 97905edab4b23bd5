package org.fase.analysis.runtime;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;

/**
 * Counts the work and the memory of one engine on one question. Neither count depends on the machine, so whatever is
 * decided by them comes out the same on every run. For one thread.
 *
 * <p>A unit of work is the visit of one edge of a decision diagram, or whatever else takes about as long.
 */
public final class WorkMeter {
    /** Reads the counts while the work goes on. */
    public interface Supervisor {
        /** Is told nothing, for work that shares the machine with no other. */
        Supervisor NONE = new Supervisor() {};

        /** May wait until the engine has its next turn, or throw to end its work. */
        default void checkpoint(long work, long bytes) {}

        /** Learns that an engine which lists timed states cannot answer without listing at least so many. */
        default void statesCounted(BigInteger states, int components) {}

        /** Learns how many states can be reached without time. */
        default void untimedStatesCounted(BigInteger states, int components) {}

        /** Learns that this engine is going to list all of those. */
        default void willListUntimedStates() {}

        /** Learns that this engine has listed all timed states, and has only to analyse them. */
        default void statesListed(int states) {}

        /** Until an engine says otherwise, its outlook is {@link Outlook#FAIR}. */
        default void expect(Outlook outlook) {}
    }

    private static final class OverBudgetException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** The work between two checkpoints, unless a single step takes more. */
    public static final long BETWEEN_CHECKPOINTS = 1 << 14;

    /** So much work takes a fraction of a second, and is allowed for checks however easy the question was. */
    private static final long LEAST_FOR_CHECKS = 4_000_000;

    private Supervisor supervisor;
    private long spent;
    private long spentOnChecks;
    private long keptBytes;
    private long tableBytes;
    private long nextCheckpoint;
    private long endOfBudget = Long.MAX_VALUE;

    public WorkMeter(Supervisor supervisor) {
        this.supervisor = supervisor;
    }

    public Supervisor supervisor() {
        return supervisor;
    }

    /** Ends the supervision. A witness may keep this meter, and must not keep all that the supervisor knows. */
    public void dismissSupervisor() {
        supervisor = Supervisor.NONE;
    }

    public long spent() {
        return spent;
    }

    /** Counts memory that the engine keeps until it has answered, such as its terms and states. */
    public void keep(long moreBytes) {
        keptBytes += moreBytes;
    }

    /** Tells the size of a table that replaces the one reported before, such as the nodes of the latest diagrams. */
    public void holdTable(long bytes) {
        tableBytes = bytes;
    }

    /** The work that a task takes, or empty if it was broken off for taking more than the budget. */
    public OptionalLong measure(Runnable task, long budget) {
        long before = spent;
        Supplier<OptionalLong> measured = () -> {
            task.run();
            return OptionalLong.of(spent - before);
        };
        return within(budget, measured).orElse(OptionalLong.empty());
    }

    /** The checks around a question may together take as much work as the question has. */
    public long leftForChecks() {
        return Math.max(LEAST_FOR_CHECKS, spent - spentOnChecks) - spentOnChecks;
    }

    /** The result of a check, or empty if it was broken off for taking more than is {@link #leftForChecks}. */
    <R> Optional<R> check(Supplier<R> task) {
        long before = spent;
        long checkedBefore = spentOnChecks;
        try {
            return within(leftForChecks(), task);
        } finally {
            spentOnChecks = checkedBefore + spent - before;
        }
    }

    /** The result of a task, or empty if it was broken off for taking more than the budget. Calls may be nested. */
    public <R> Optional<R> within(long budget, Supplier<R> task) {
        long outerEnd = endOfBudget;
        endOfBudget = Math.min(outerEnd, spent + budget);
        try {
            return Optional.ofNullable(task.get());
        } catch (OverBudgetException brokenOff) {
            if (spent > outerEnd) {
                throw brokenOff;
            }
            return Optional.empty();
        } finally {
            endOfBudget = outerEnd;
        }
    }

    /** Tells whether a checkpoint is due. */
    boolean add(long work) {
        spent += work;
        return spent >= nextCheckpoint;
    }

    void checkpoint() {
        nextCheckpoint = spent + BETWEEN_CHECKPOINTS;
        supervisor.checkpoint(spent, keptBytes + tableBytes);
        if (spent > endOfBudget) {
            throw new OverBudgetException();
        }
    }
}
