package org.fase.analysis.runtime;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;

/** One running analysis: its limits, and the caller who watches it. */
public record RunContext(Limits limits, Monitor monitor) {
    private static final long TICK_MASK = (1 << 14) - 1;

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

    /** For inner loops: checks for cancellation at every 16,384th value of a running count. */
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
