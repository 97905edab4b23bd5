package org.fase.dsl.load;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.xtext.util.CancelIndicator;

/** Runs code that recurses on the nesting of a model, whatever stack the caller has. */
public final class LargeStack {
    /** Address space only: the system provides the pages that are touched. */
    private static final long STACK_BYTES = 512L << 20;

    private LargeStack() {}

    /** Waits for the work, and returns or throws what it does. An interrupt is passed on to it. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof Worker) {
            return work.get();
        }
        Worker<T> worker = new Worker<>(work);
        worker.start();
        boolean interrupted = false;
        while (worker.isAlive()) {
            try {
                worker.join();
            } catch (InterruptedException e) {
                interrupted = true;
                worker.interrupt();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (worker.failure != null) {
            throw rethrow(worker.failure);
        }
        return worker.result;
    }

    /** Throws a {@link CancellationException} if the work is no longer wanted. */
    public static void checkCancelled(CancelIndicator cancel) {
        if (cancel.isCanceled()) {
            throw new CancellationException();
        }
    }

    /** Throws an error, and returns anything else as an unchecked exception for the caller to throw. */
    public static RuntimeException rethrow(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
    }

    private static final class Worker<T> extends Thread {
        private final Supplier<T> work;
        private T result;
        private Throwable failure;

        Worker(Supplier<T> work) {
            super(null, null, "FASE model", STACK_BYTES);
            this.work = work;
            setDaemon(true);
            setUncaughtExceptionHandler((thread, thrown) -> failure = thrown);
        }

        @Override
        public void run() {
            result = work.get();
        }
    }
}
