package org.fase.dsl.ui.check;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** A background job that works through the files waiting to be checked, each once however often it was asked for. */
final class CheckQueue extends Job {
    private static final long TYPING_PAUSE_MILLIS = 200;

    private final BiConsumer<Path, IProgressMonitor> check;
    private final Set<Path> waiting = new LinkedHashSet<>();
    private long lastRequestNanos;

    CheckQueue(BiConsumer<Path, IProgressMonitor> check) {
        super("Checking PAFAS files");
        this.check = check;
        setSystem(true);
    }

    void add(Path file) {
        synchronized (waiting) {
            waiting.add(file);
            lastRequestNanos = System.nanoTime();
        }
        schedule(TYPING_PAUSE_MILLIS);
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Checks.JOB_FAMILY;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        for (Path file = takeNext(); file != null && !monitor.isCanceled(); file = takeNext()) {
            Path current = file;
            SafeRunner.run(() -> check.accept(current, monitor));
        }
        return Status.OK_STATUS;
    }

    /** The next file, or null if there is none or the user is still typing. */
    private Path takeNext() {
        synchronized (waiting) {
            if (waiting.isEmpty()) {
                return null;
            }
            long early = TYPING_PAUSE_MILLIS - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastRequestNanos);
            if (early > 0) {
                schedule(early);
                return null;
            }
            Path first = waiting.iterator().next();
            waiting.remove(first);
            return first;
        }
    }
}
