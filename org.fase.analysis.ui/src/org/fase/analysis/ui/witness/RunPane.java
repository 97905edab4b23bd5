package org.fase.analysis.ui.witness;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.Step;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.ui.export.FigureExport;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.picture.TimelineCanvas;
import org.fase.analysis.ui.widgets.Actions;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.analysis.ui.workspace.WrittenFiles;
import org.fase.presentation.timeline.Timeline;

/** A run as a list, and as a timeline beside or below it. Selecting a step in one selects it in the other. */
public final class RunPane extends SashForm {
    private static final int LIST_SHARE = 45;

    private final StepList list;
    private final TimelineCanvas timeline;
    private final IAction export = Actions.of("&Export Timeline...", Icon.EXPORT, this::export);
    private Subject subject;
    private Job drawing;
    private int runs;

    /** @param onSelect told how many steps lead to the one that the user selects */
    public RunPane(Composite parent, IntConsumer onSelect) {
        super(parent, SWT.HORIZONTAL);

        timeline = new TimelineCanvas(this);
        list = new StepList(this, stepsTaken -> {
            timeline.select(stepsTaken);
            onSelect.accept(stepsTaken);
        });
        list.control().moveAbove(timeline);
        timeline.onSelect(stepsTaken -> {
            list.select(stepsTaken);
            onSelect.accept(stepsTaken);
        });
        setWeights(LIST_SHARE, 100 - LIST_SHARE);
        export.setEnabled(false);
        addListener(SWT.Resize, event -> {
            Point size = getSize();
            setOrientation(2 * size.x >= 3 * size.y ? SWT.HORIZONTAL : SWT.VERTICAL);
        });
    }

    public StepList list() {
        return list;
    }

    public IAction exportAction() {
        return export;
    }

    /** Gives the list and the timeline the same context menu. */
    public void setContextMenu(Consumer<IMenuManager> fill) {
        List.of(list.control(), timeline).forEach(control -> Actions.contextMenu(control, fill));
    }

    /** A long run takes a while to draw, so its timeline follows from a job. */
    public void show(Destination.KnownRun run) {
        subject = run.subject();
        list.show(run.witness());
        export.setEnabled(false);
        if (drawing != null) {
            drawing.cancel();
        }
        int number = ++runs;
        Consumer<Timeline> showIfWanted = drawn -> {
            if (!isDisposed() && number == runs) {
                timeline.show(drawn);
                timeline.select(list.selected());
                export.setEnabled(drawn != null);
            }
        };
        drawing = AnalysisJob.start(
                "Drawing the timeline",
                monitor -> draw(run, monitor),
                showIfWanted,
                failure -> showIfWanted.accept(null));
    }

    /** Also describes the steps that are not drawn, so that copying the list does not do that on the UI thread. */
    private static Timeline draw(Destination.KnownRun run, Monitor monitor) {
        RunContext context = new RunContext(Limits.DEFAULT, monitor);
        for (Step step : run.witness().steps()) {
            context.checkCancelled();
            Memory.require(0);
            step.describer().get();
        }
        return run.timeline();
    }

    public void select(int stepsTaken) {
        list.select(stepsTaken);
        timeline.select(stepsTaken);
    }

    private void export() {
        timeline.timeline()
                .ifPresent(shown -> FigureExport.ask(
                        getShell(),
                        "Export Timeline",
                        subject.file().resolveSibling(WrittenFiles.stemFor(subject.name())),
                        shown::figure));
    }
}
