package org.fase.analysis.runtime;

import java.math.BigInteger;
import java.util.OptionalLong;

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

        /** Learns that an engine which lists states cannot answer without listing at least so many. */
        default void statesCounted(BigInteger states, int components) {}
    }

    private static final class OverBudgetException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** The work between two checkpoints, unless a single step takes more. */
    public static final long BETWEEN_CHECKPOINTS = 1 << 14;

    private Supervisor supervisor;
    private long spent;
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
        endOfBudget = before + budget;
        try {
            task.run();
            return OptionalLong.of(spent - before);
        } catch (OverBudgetException brokenOff) {
            return OptionalLong.empty();
        } finally {
            endOfBudget = Long.MAX_VALUE;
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
