package org.fase.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.fase.analysis.control.Monitor;

/** Tells how far long work has come, a few times a second. Short work shows nothing. */
final class Progress implements Monitor {
    private static final long FIRST_DELAY = Duration.ofSeconds(1).toNanos();
    private static final long INTERVAL = Duration.ofMillis(200).toNanos();

    private final Messages messages;
    private final LongSupplier nanoTime;
    private final long start;
    private long nextReport = FIRST_DELAY;
    private volatile boolean cancelled;

    Progress(Messages messages, LongSupplier nanoTime) {
        this.messages = messages;
        this.nanoTime = nanoTime;
        this.start = nanoTime.getAsLong();
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public void progress(String activity, long done, String unit) {
        long elapsed = nanoTime.getAsLong() - start;
        if (elapsed >= nextReport) {
            nextReport = elapsed + INTERVAL;
            long seconds = Duration.ofNanos(elapsed).toSeconds();
            messages.progress(String.format(Locale.ROOT, "%s: %,d %s (%d s)", activity, done, unit, seconds));
        }
    }
}
