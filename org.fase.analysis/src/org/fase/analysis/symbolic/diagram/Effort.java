package org.fase.analysis.symbolic.diagram;

import java.math.BigInteger;
import org.fase.analysis.control.Limit;
import org.fase.analysis.runtime.RunContext;

/**
 * Counts the work of the symbolic engine, in edges visited, and stops it when it is cancelled or over its budget. The
 * count does not depend on the machine, so whatever is decided by it comes out the same on every run.
 */
public final class Effort {
    /** The work that takes about as long as the explicit engine takes for one state. */
    public static final long PER_LISTED_STATE = 40;

    private static final long UNLIMITED = Long.MAX_VALUE;
    private static final long BETWEEN_CHECKS = 1 << 14;

    private final RunContext context;
    private final long fewestStates;
    private boolean stopped;
    private long budget;
    private long spent;
    private long nextCheck;
    private long expectedStates;

    /** Without a budget. */
    public Effort(RunContext context) {
        this(UNLIMITED, 0, context);
    }

    /** @param fewestStates a process with fewer is left to the explicit engine */
    public Effort(long budget, long fewestStates, RunContext context) {
        this.fewestStates = fewestStates;
        this.budget = budget;
        this.context = context;
    }

    public RunContext context() {
        return context;
    }

    public long spent() {
        return spent;
    }

    /**
     * Notes that listing the states would mean at least this many. It is then worth going on for as long as that would
     * take, and without end if they are more than may be listed.
     */
    public void expectAtLeast(BigInteger states) {
        long listable = context.limit(Limit.STATES);
        expectedStates = Math.max(
                expectedStates, states.min(BigInteger.valueOf(listable + 1)).longValue());
        budget = Math.max(budget, expectedStates > listable ? UNLIMITED : expectedStates * PER_LISTED_STATE);
    }

    /** As {@link #expectAtLeast} for the last estimate, which ends the work if so few states are better listed. */
    public void expectAbout(BigInteger states) {
        expectAtLeast(states);
        if (expectedStates < fewestStates) {
            throw stop("there are few states");
        }
    }

    /** Whether the explicit engine stands ready to answer instead. */
    public boolean hasRival() {
        return fewestStates > 0;
    }

    /** What remains of the budget. The work ends here if nothing does. */
    public long left() {
        check();
        return budget - spent;
    }

    public long expectedStates() {
        return expectedStates;
    }

    /** Whether the work was ended for its budget or for too few states, so that another try might do better. */
    public boolean wasStopped() {
        return stopped;
    }

    public void spend(long edges) {
        spent += edges;
        if (spent >= nextCheck) {
            check();
        }
    }

    private void check() {
        nextCheck = spent + BETWEEN_CHECKS;
        context.checkCancelled();
        if (spent > budget) {
            throw stop("it used up its share of the work");
        }
    }

    private DeclinedException stop(String reason) {
        stopped = true;
        return new DeclinedException(reason);
    }
}
