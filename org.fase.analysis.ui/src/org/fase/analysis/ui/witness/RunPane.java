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
import org.fase.presentation.report.StepTable;
import org.fase.presentation.timeline.RunPicture;

/** A run as a list, and as a timeline beside or below it. Selecting a step in one selects it in the other. */
public final class RunPane extends SashForm {
    private static final int LIST_SHARE = 45;

    private final StepList list;
    private final TimelineCanvas timeline;
    private final IAction export = Actions.of("&Export Timeline...", Icon.EXPORT, this::export);
    private final IAction toScale = Actions.toggle("Timeline to S&cale", Icon.SCALE, false, this::chooseScale);
    private boolean scaleWasChosen;
    private Destination.KnownRun shown;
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

    /** Until the user has pressed it, it follows what suits each run. */
    public IAction scaleAction() {
        return toScale;
    }

    /** Gives the list and the timeline the same context menu. */
    public void setContextMenu(Consumer<IMenuManager> fill) {
        List.of(list.control(), timeline).forEach(control -> Actions.contextMenu(control, fill));
    }

    /** A long run takes a while to draw, so its timeline follows from a job. */
    public void show(Destination.KnownRun run) {
        shown = run;
        list.show(run.witness());
        if (!scaleWasChosen) {
            toScale.setChecked(RunPicture.suitsScale(run.witness()));
        }
        startDrawing();
    }

    private void chooseScale(boolean scaled) {
        scaleWasChosen = true;
        if (shown != null) {
            startDrawing();
        }
    }

    private void startDrawing() {
        Destination.KnownRun run = shown;
        boolean scaled = toScale.isChecked();
        export.setEnabled(false);
        if (drawing != null) {
            drawing.cancel();
        }
        int number = ++runs;
        Consumer<RunPicture> showIfWanted = drawn -> {
            if (!isDisposed() && number == runs) {
                timeline.show(drawn);
                timeline.select(list.selected());
                export.setEnabled(drawn != null);
            }
        };
        drawing = AnalysisJob.start(
                "Drawing the timeline",
                monitor -> draw(run, scaled, monitor),
                showIfWanted,
                failure -> showIfWanted.accept(null));
    }

    /** Also describes the steps that a copy of the list has, so that copying does not do that on the UI thread. */
    private static RunPicture draw(Destination.KnownRun run, boolean scaled, Monitor monitor) {
        RunContext context = new RunContext(Limits.DEFAULT, monitor);
        List<Step> steps = run.witness().steps();
        for (Step step : steps.subList(StepTable.firstListed(run.witness()), steps.size())) {
            context.checkCancelled();
            Memory.require(0);
            step.describer().get().reached().get();
        }
        return run.timeline(scaled);
    }

    public void select(int stepsTaken) {
        list.select(stepsTaken);
        timeline.select(stepsTaken);
    }

    private void export() {
        Subject subject = shown.subject();
        timeline.timeline()
                .ifPresent(picture -> FigureExport.ask(
                        getShell(),
                        "Export Timeline",
                        subject.file().resolveSibling(WrittenFiles.stemFor(subject.name())),
                        picture::figure));
    }
}
