package org.fase.analysis.ui.jobs;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.ui.PlatformUI;
import org.fase.analysis.control.Monitor;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.runner.Failure;

/**
 * Long work, off the UI thread. Jobs hold no scheduling rule and share no state, so one that fails or runs for hours
 * never holds up another.
 */
public final class AnalysisJob extends Job {
    public static final Object FAMILY = "org.fase.analysis.ui.jobs";

    private static final List<Runnable> START_LISTENERS = new CopyOnWriteArrayList<>();
    private static final long REPORT_INTERVAL_NANOS = 100_000_000;

    private final Consumer<Throwable> onFailure;
    private final long created = System.nanoTime();
    private final CompletableFuture<IStatus> ended = new CompletableFuture<>();
    private Function<Monitor, Runnable> work;
    private volatile ProgressReport latest;

    private record ProgressReport(String activity, long done, String unit) {
        @Override
        public String toString() {
            // The unit is a plural, and a count of one says nothing yet.
            return done == 1 ? activity : activity + ": " + Phrases.number(BigInteger.valueOf(done)) + " " + unit;
        }
    }

    private AnalysisJob(String title, Function<Monitor, Runnable> work, Consumer<Throwable> onFailure) {
        super(title);
        this.work = work;
        this.onFailure = onFailure;
        addJobChangeListener(new JobChangeAdapter() {
            @Override
            public void done(IJobChangeEvent event) {
                ended.complete(event.getResult());
            }
        });
    }

    /** Runs the work, then one of the two consumers on the UI thread; neither if the work ends by cancellation. */
    public static <T> AnalysisJob start(
            String title, Function<Monitor, T> work, Consumer<T> onResult, Consumer<Throwable> onFailure) {
        AnalysisJob job = new AnalysisJob(
                title,
                monitor -> {
                    T result = work.apply(monitor);
                    return () -> onResult.accept(result);
                },
                onFailure);
        job.schedule();
        later(() -> START_LISTENERS.forEach(Runnable::run));
        return job;
    }

    /** The jobs that wait or run, oldest first. */
    public static List<AnalysisJob> unfinished() {
        return Arrays.stream(getJobManager().find(FAMILY))
                .map(AnalysisJob.class::cast)
                .sorted((one, other) -> Long.signum(one.created - other.created))
                .toList();
    }

    /** The listener runs on the UI thread whenever a job has been started. */
    public static void addStartListener(Runnable listener) {
        START_LISTENERS.add(listener);
    }

    public static void removeStartListener(Runnable listener) {
        START_LISTENERS.remove(listener);
    }

    /** As {@code Exploring Pipe: 120,000 states}; empty until the work has reported. */
    public String progress() {
        return Objects.toString(latest, "");
    }

    public Duration age() {
        return Duration.ofNanos(System.nanoTime() - created);
    }

    /** Runs the task on the UI thread once the job has ended, even if it was cancelled before it began. */
    public void whenEnded(Runnable task) {
        ended.thenRun(() -> later(task));
    }

    /** Whether it has ended by cancellation, and so without a result. */
    public boolean wasCancelled() {
        return ended.getNow(Status.OK_STATUS).matches(IStatus.CANCEL);
    }

    @Override
    public boolean belongsTo(Object family) {
        return FAMILY.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor eclipse) {
        eclipse.beginTask("", IProgressMonitor.UNKNOWN);
        try {
            later(work.apply(new Watcher(eclipse)));
        } catch (CancellationException | OperationCanceledException e) {
            return Status.CANCEL_STATUS;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            if (Failure.of(e).isEmpty()) {
                ILog.of(AnalysisJob.class).error(getName() + " failed", e);
            }
            later(() -> onFailure.accept(e));
        } finally {
            // Eclipse keeps finished jobs for a while, and would keep the model with them.
            work = null;
        }
        return Status.OK_STATUS;
    }

    /** Runs the task on the UI thread, unless the workbench is closing. */
    public static void later(Runnable task) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    task.run();
                }
            });
        }
    }

    private final class Watcher implements Monitor {
        private final IProgressMonitor eclipse;
        private long lastReport = System.nanoTime() - REPORT_INTERVAL_NANOS;

        Watcher(IProgressMonitor eclipse) {
            this.eclipse = eclipse;
        }

        @Override
        public boolean isCancelled() {
            return eclipse.isCanceled() || PlatformUI.getWorkbench().isClosing();
        }

        @Override
        public void progress(String activity, long done, String unit) {
            latest = new ProgressReport(activity, done, unit);
            long now = System.nanoTime();
            if (now - lastReport >= REPORT_INTERVAL_NANOS) {
                lastReport = now;
                eclipse.subTask(latest.toString());
            }
        }
    }
}
