package org.fase.analysis.symbolic.diagram;

import java.util.Optional;
import java.util.OptionalLong;
import org.fase.analysis.runtime.RunContext;

/**
 * Counts the work of the symbolic engine, in edges visited, and stops it when it is cancelled. The count does not depend on
 * the machine, so whatever is decided by it comes out the same on every run.
 */
public final class Effort {
    private static final class OverBudgetException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final long BETWEEN_CHECKS = 1 << 14;

    private final RunContext context;
    private final Optional<Rival> rival;
    private long perListedState = 1;
    private long spent;
    private long nextCheck;
    private long endOfBudget = Long.MAX_VALUE;

    /** For an engine that works alone. */
    public Effort(RunContext context) {
        this(context, Optional.empty());
    }

    public Effort(RunContext context, Optional<Rival> rival) {
        this.context = context;
        this.rival = rival;
    }

    public RunContext context() {
        return context;
    }

    public Optional<Rival> rival() {
        return rival;
    }

    public long spent() {
        return spent;
    }

    /** @param edges the work that takes about as long as the explicit engine takes for one state of this question */
    public void setPace(long edges) {
        perListedState = edges;
    }

    public void spend(long edges) {
        spent += edges;
        if (spent >= nextCheck) {
            check();
        }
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

    private void check() {
        nextCheck = spent + BETWEEN_CHECKS;
        context.checkCancelled();
        rival.ifPresent(other -> other.keepPace(spent / perListedState));
        if (spent > endOfBudget) {
            throw new OverBudgetException();
        }
    }
}
