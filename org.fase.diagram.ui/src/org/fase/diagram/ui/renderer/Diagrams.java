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
import org.fase.analysis.control.Monitor;
import org.fase.analysis.ui.results.ResultsView;
import org.fase.presentation.diagram.Diagram;

/** Starts the jobs that make diagrams: within the preferred limits, with progress, and failures in the results view. */
public final class Diagrams {
    private Diagrams() {}

    /** Makes a diagram and has the renderer show it. Any thread. */
    public static Job show(String title, Function<Monitor, Diagram> diagram, DiagramRenderer renderer) {
        return start(title, monitor -> render(diagram.apply(monitor), renderer, monitor), shown -> {});
    }

    public static <T> Job start(String title, Function<Monitor, T> task, Consumer<T> onUiThread) {
        return ResultsView.startJob(title, task, onUiThread);
    }

    private static Diagram render(Diagram diagram, DiagramRenderer renderer, Monitor monitor) {
        try {
            renderer.show(diagram, monitor);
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
