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
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.ui.results.ResultsView;
import org.fase.analysis.ui.workspace.Models;
import org.fase.presentation.diagram.Diagram;

/** Starts the jobs that make diagrams: within the preferred limits, with progress, and failures in the results view. */
public final class Diagrams {
    private Diagrams() {}

    /** Makes a diagram and has the renderer show it. Any thread. */
    public static Job show(String title, Function<RunContext, Diagram> diagram, DiagramRenderer renderer) {
        return start(title, context -> render(diagram.apply(context), renderer, context), shown -> {});
    }

    public static <T> Job start(String title, Function<RunContext, T> task, Consumer<T> onUiThread) {
        return ResultsView.startJob(title, monitor -> task.apply(new RunContext(Models.limits(), monitor)), onUiThread);
    }

    private static Diagram render(Diagram diagram, DiagramRenderer renderer, RunContext context) {
        try {
            renderer.show(diagram, context);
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
