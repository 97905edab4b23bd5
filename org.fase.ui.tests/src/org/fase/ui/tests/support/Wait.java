package org.fase.ui.tests.support;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** Waits on conditions. Tests run on the UI thread, so waiting keeps its event loop going. */
public final class Wait {
    /** Only a failing test waits this long, so it can be generous to a busy machine. */
    static final Duration PATIENCE = Duration.ofSeconds(90);

    private static final Duration PAUSE = Duration.ofMillis(10);
    private static final int EVENTS_PER_ROUND = 1000;

    private Wait() {}

    /** Returns once the condition holds; {@code what} completes "timed out waiting for". */
    public static void until(String what, Callable<Boolean> condition) {
        value(what, () -> condition.call() ? Boolean.TRUE : null);
    }

    /** Returns the first value that is not null. */
    public static <T> T value(String what, Callable<T> source) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (System.nanoTime() - deadline < 0) {
            events();
            try {
                T value = source.call();
                if (value != null) {
                    return value;
                }
            } catch (Exception e) {
                return fail("failed while waiting for " + what, e);
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        return fail("timed out waiting for " + what);
    }

    /** Returns once no job of the family is waiting or running. */
    public static void jobs(Object family) {
        until("the jobs of " + family, () -> Job.getJobManager().find(family).length == 0);
    }

    /** Returns once the workspace's builders have seen every change so far. */
    public static void build() {
        Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
        jobs(ResourcesPlugin.FAMILY_AUTO_BUILD);
    }

    /** Dispatches the events that are already queued. */
    public static void events() {
        Display display = Display.getCurrent();
        int dispatched = 0;
        while (display != null && dispatched < EVENTS_PER_ROUND && display.readAndDispatch()) {
            dispatched++;
        }
    }
}
