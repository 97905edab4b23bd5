package org.fase.analysis.ui.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.outcome.Destination.KnownRun;
import org.fase.analysis.ui.outcome.Failures;
import org.fase.analysis.ui.picture.TimelineCanvas;
import org.fase.analysis.ui.widgets.Actions;
import org.fase.analysis.ui.widgets.Banner;
import org.fase.analysis.ui.widgets.Controls;
import org.fase.analysis.ui.widgets.Hint;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.witness.CurrentRun;
import org.fase.analysis.ui.witness.Places;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.analysis.ui.workspace.WrittenFiles;
import org.fase.help.HelpTopic;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.timeline.RunPicture;

/** Draws the {@link CurrentRun} as a timeline. */
public final class TimelineView extends ViewPart {
    private static final int LANES_WIDTH = 150;

    private final IAction zoomIn = Actions.of("Zoom &In", Icon.ZOOM_IN, () -> this.canvas.zoom(1));
    private final IAction zoomOut = Actions.of("Zoom &Out", Icon.ZOOM_OUT, () -> this.canvas.zoom(-1));
    private final IAction fit = Actions.of("&Fit the Whole Run", Icon.FIT, () -> this.canvas.fit());
    private final IAction chooseLanes = Actions.toggle("Choose &Lanes", Icon.LANES, false, on -> arrange());
    private final IAction toScale = Actions.toggle("Timeline to S&cale", Icon.SCALE, false, on -> chooseScale());
    private final IAction export = Actions.of("&Export Timeline...", Icon.EXPORT, this::export);
    private final List<IAction> tools = List.of(zoomIn, zoomOut, fit, chooseLanes, toScale, export);
    private Composite root;
    private Banner note;
    private Control hint;
    private LaneList lanes;
    private TimelineCanvas canvas;

    /** With all its lanes; null while there is none. */
    private RunPicture whole;

    /** Lanes stay hidden from one run of this process to the next. */
    private String process = "";

    private boolean scaleWasChosen;
    private Job drawing;
    private int drawings;

    private record Drawn(RunPicture whole, RunPicture chosen) {}

    @Override
    public void createPartControl(Composite parent) {
        root = parent;
        HelpTopic.TIMELINE.explain(root);
        Windows.bindKeys(this);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(root);
        note = new Banner(root);
        ((GridData) note.getLayoutData()).horizontalSpan = 2;
        hint = Hint.create(root, "The run of the selected verdict, or of the simulator, is drawn here.");
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(1, 1).applyTo(hint);
        lanes = new LaneList(root, this::redraw);
        GridDataFactory.fillDefaults().grab(false, true).hint(LANES_WIDTH, 1).applyTo(lanes);
        canvas = new TimelineCanvas(root);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(canvas);
        canvas.onSelect(CurrentRun::select);
        Actions.contextMenu(canvas, menu -> {
            Places.fillMenu(menu, CurrentRun.sources());
            menu.add(new Separator());
            tools.forEach(menu::add);
        });
        tools.forEach(getViewSite().getActionBars().getToolBarManager()::add);
        CurrentRun.watch(root, this::showRun, this::showStep);
        Provenance.watch(root, this::describe);
        showRun();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == Control.class ? type.cast(root) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        if (!canvas.setFocus()) {
            hint.setFocus();
        }
    }

    @Override
    public void dispose() {
        abandonDrawing();
        super.dispose();
    }

    private void showRun() {
        CurrentRun.shown().map(CurrentRun.Shown::run).ifPresent(run -> {
            if (!scaleWasChosen) {
                toScale.setChecked(RunPicture.suitsScale(run.witness()));
            }
            if (!process.equals(run.subject().name())) {
                process = run.subject().name();
                lanes.setHidden(Set.of());
            }
        });
        whole = null;
        redraw();
    }

    private void showStep() {
        if (whole != null) {
            canvas.select(CurrentRun.stepsTaken());
        }
    }

    /** Until the user has pressed the button, it follows what suits each run. */
    private void chooseScale() {
        scaleWasChosen = true;
        whole = null;
        redraw();
    }

    /** A long run takes a while to draw, so a job does it. */
    private void redraw() {
        abandonDrawing();
        if (CurrentRun.shown().isEmpty()) {
            show(null);
            return;
        }
        KnownRun run = CurrentRun.shown().orElseThrow().run();
        RunPicture known = whole;
        boolean scaled = toScale.isChecked();
        Set<String> hidden = lanes.hidden();
        int number = drawings;
        export.setEnabled(false);
        drawing = AnalysisJob.start(
                "Drawing the timeline",
                monitor -> {
                    RunPicture all = known == null ? run.timeline(scaled) : known;
                    return new Drawn(all, hidden.isEmpty() ? all : all.withLanes(lane -> !hidden.contains(lane)));
                },
                drawn -> {
                    if (number == drawings) {
                        show(drawn);
                    }
                },
                failure -> {
                    if (number == drawings) {
                        show(null);
                        note.show(Icon.BAD, Phrases.sentence(Failures.describe(failure)));
                    }
                });
    }

    private void abandonDrawing() {
        drawings++;
        if (drawing != null) {
            drawing.cancel();
        }
    }

    /** @param drawn null if there is nothing to show */
    private void show(Drawn drawn) {
        whole = drawn == null ? null : drawn.whole();
        note.hide();
        tools.forEach(tool -> tool.setEnabled(drawn != null));
        lanes.setLanes(drawn == null ? List.of() : whole.laneNames());
        describe();
        arrange();
        canvas.show(drawn == null ? null : drawn.chosen());
        showStep();
    }

    /** The line takes room from the lanes, so it is there only to say what the picture does not. */
    private void describe() {
        List<String> remarks = new ArrayList<>();
        if (whole != null
                && CurrentRun.shown().filter(CurrentRun.Shown::isStale).isPresent()) {
            remarks.add("Stale: the model has changed since.");
        }
        long hidden = whole == null
                ? 0
                : whole.laneNames().stream().filter(lanes.hidden()::contains).count();
        if (hidden > 0) {
            remarks.add("Hidden: " + hidden + " of "
                    + Phrases.count(whole.laneNames().size(), "lane") + ".");
        }
        setContentDescription(String.join(" ", remarks));
    }

    private void arrange() {
        Controls.setShown(hint, whole == null);
        Controls.setShown(lanes, whole != null && chooseLanes.isChecked());
        Controls.setShown(canvas, whole != null);
        ((GridData) canvas.getLayoutData()).horizontalSpan = lanes.getVisible() ? 1 : 2;
        root.layout();
    }

    private void export() {
        Subject subject = CurrentRun.shown().orElseThrow().run().subject();
        new TimelineExportDialog(
                        root.getShell(),
                        whole,
                        lanes.hidden(),
                        subject.file().resolveSibling(WrittenFiles.stemFor(subject.name())))
                .open();
    }
}
