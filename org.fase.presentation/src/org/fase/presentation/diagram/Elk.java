package org.fase.presentation.diagram;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/**
 * Runs ELK on a thread of its own. ELK recurses along paths, so it gets a large stack; and it notices cancellation only
 * between its phases, so a cancelled caller leaves at once and the thread ends after the phase.
 */
final class Elk {
    private static final long STACK_BYTES = 64L << 20;
    private static final long POLL_MILLIS = 50;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private Elk() {}

    static ElkNode newGraph() {
        return ElkGraphUtil.createGraph();
    }

    static void layOut(ElkNode graph, RunContext context) {
        FutureTask<Void> task = new FutureTask<>(() -> new LayeredLayoutProvider().layout(graph, new Stopper()), null);
        Thread thread = new Thread(null, task, "FASE diagram layout", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            do {
                context.progress("Laying out the diagram", graph.getChildren().size(), "states");
            } while (!finishes(task));
        } finally {
            task.cancel(true);
        }
    }

    private static boolean finishes(FutureTask<Void> task) {
        try {
            task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof OutOfMemoryError
                    ? Memory.shortage()
                    : new IllegalStateException("the layout failed", e.getCause());
        }
    }

    private static final class Stopper extends NullElkProgressMonitor {
        @Override
        public boolean isCanceled() {
            return Thread.currentThread().isInterrupted();
        }
    }
}
