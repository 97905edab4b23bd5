package org.fase.dsl.threads;

import java.util.function.Supplier;

/** Runs code that recurses on the nesting of a model, whatever stack the caller has. */
public final class LargeStack {
    /** Address space only: the system provides the pages that are touched. */
    private static final long STACK_BYTES = 512L << 20;

    private LargeStack() {}

    /** Waits for the work, and returns or throws what it does. An interrupt is passed on to it. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof LargeStackThread) {
            return work.get();
        }
        LargeStackThread<T> thread = new LargeStackThread<>(work);
        thread.start();
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
                thread.interrupt();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (thread.failure != null) {
            throw Unchecked.of(thread.failure);
        }
        return thread.result;
    }

    private static final class LargeStackThread<T> extends Thread {
        private final Supplier<T> work;
        private T result;
        private Throwable failure;

        LargeStackThread(Supplier<T> work) {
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
