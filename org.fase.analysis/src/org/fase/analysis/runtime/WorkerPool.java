package org.fase.analysis.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Threads that help the caller's. They start when first needed. */
public final class WorkerPool implements AutoCloseable {
    private ExecutorService pool;

    /** Runs one task here and another on so many other threads, waits for all, and throws what the first one threw. */
    public void run(Runnable own, Runnable shared, int otherThreads) {
        List<Future<?>> others = new ArrayList<>();
        for (int thread = 0; thread < otherThreads; thread++) {
            others.add(pool().submit(shared));
        }
        own.run();
        others.forEach(WorkerPool::await);
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }

    private ExecutorService pool() {
        if (pool == null) {
            pool = Executors.newCachedThreadPool(task -> {
                Thread thread = new Thread(task, "FASE worker");
                thread.setDaemon(true);
                return thread;
            });
        }
        return pool;
    }

    private static void await(Future<?> task) {
        try {
            task.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failed.getCause();
        }
    }
}
