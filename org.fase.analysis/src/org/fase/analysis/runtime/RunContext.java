package org.fase.analysis.runtime;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;

/** One running analysis: its limits, the caller who watches it, and the count of its work. */
public record RunContext(Limits limits, Monitor monitor, WorkMeter meter) {
    private static final long TICK_MASK = (1 << 14) - 1;
    private static final long WORK_PER_VISIT = 2;

    public RunContext(Limits limits, Monitor monitor) {
        this(limits, monitor, new WorkMeter(WorkMeter.Supervisor.NONE));
    }

    /** Default limits, and nobody watching. */
    public static RunContext unwatched() {
        return new RunContext(Limits.DEFAULT, Monitor.NONE);
    }

    public long limit(Limit limit) {
        return limits.get(limit);
    }

    /** The refusal for going past a limit. */
    public LimitException reached(Limit limit) {
        return new LimitException(
                limit, String.format(Locale.ROOT, "reached the limit of %,d %s", limit(limit), limit.description()));
    }

    public void checkCancelled() {
        if (monitor.isCancelled()) {
            throw new CancellationException("cancelled");
        }
    }

    /** Counts units of work. Now and then this checks for cancellation, and lets other engines have their turns. */
    public void spend(long work) {
        if (meter.add(work)) {
            checkCancelled();
            meter.checkpoint();
        }
    }

    /**
     * The result of a check on the side of the question. It is empty if that needs more work than {@link
     * WorkMeter#leftForChecks}, or meets a limit or an error, none of which may cost the question its answer.
     */
    public <R> Optional<R> check(Supplier<R> task) {
        try {
            return meter.check(() -> Memory.guarded(task));
        } catch (FaseException outOfReach) {
            return Optional.empty();
        }
    }

    /** Counts the work of a search at one state or node of a listed graph. */
    public void visit() {
        spend(WORK_PER_VISIT);
    }

    /** For inner loops whose work is not counted: checks for cancellation at every 16,384th value of a running count. */
    public void tick(long count) {
        if ((count & TICK_MASK) == 0) {
            checkCancelled();
        }
    }

    /** Reports progress and checks for cancellation. */
    public void progress(String activity, long done, String unit) {
        monitor.progress(activity, done, unit);
        checkCancelled();
    }
}
