package org.fase.diagram.ui.renderer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.fase.analysis.control.InputException;
import org.fase.analysis.diagram.Diagram;
import org.fase.analysis.ui.access.AnalysisJob;
import org.fase.analysis.ui.access.Models;
import org.fase.analysis.work.Work;

/** Starts the jobs that make diagrams: within the preferred limits, with progress, and failures in the results view. */
public final class Diagrams {
    private Diagrams() {}

    /** Makes a diagram and has the renderer show it. Any thread. */
    public static Job show(String title, Function<Work, Diagram> diagram, DiagramRenderer renderer) {
        return start(title, work -> render(diagram.apply(work), renderer, work), shown -> {});
    }

    public static <T> Job start(String title, Function<Work, T> task, Consumer<T> onUiThread) {
        return AnalysisJob.start(title, monitor -> task.apply(new Work(Models.limits(), monitor)), onUiThread);
    }

    private static Diagram render(Diagram diagram, DiagramRenderer renderer, Work work) {
        try {
            renderer.show(diagram, work);
            return diagram;
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        } catch (CoreException e) {
            throw e.getStatus().matches(IStatus.CANCEL)
                    ? new CancellationException(e.getMessage())
                    : new InputException(e.getMessage());
        }
    }
}
