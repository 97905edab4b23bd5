package org.fase.diagram.ui.view;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.part.ViewPart;
import org.fase.analysis.result.Witness;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.diagram.ui.renderer.DiagramRequest;
import org.fase.diagram.ui.renderer.Diagrams;
import org.fase.dsl.ui.files.Sources;
import org.fase.help.HelpTopic;
import org.fase.presentation.diagram.Diagram;
import org.fase.presentation.diagram.Legend;
import org.fase.presentation.diagram.Notation;
import org.fase.presentation.diagram.Page;

/** The built-in diagram. One job at a time works for it; starting another cancels the last. */
public final class DiagramView extends ViewPart {
    public static final String ID = "org.fase.diagram.ui.view";

    private final Consumer<Path> changeListener = this::changed;

    /** The files edited since the work on the scene began, and since the running job began. */
    private Set<Path> editedSinceScene = new HashSet<>();

    private Set<Path> editedSinceJob = new HashSet<>();
    private StatusLine status;
    private DiagramCanvas canvas;
    private LegendStrip legend;
    private DetailsPane details;
    private DiagramActions actions;
    private Display display;
    private Job job;
    private Object ticket;
    private boolean loading;

    /** Call on the UI thread. */
    public static Optional<DiagramView> open(boolean activate) {
        return Windows.show(ID, DiagramView.class, activate);
    }

    @Override
    public void createPartControl(Composite parent) {
        display = parent.getDisplay();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        status = new StatusLine(padded(parent));
        canvas = new DiagramCanvas(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        legend = new LegendStrip(parent);
        details = new DetailsPane(padded(parent), canvas);
        actions = new DiagramActions(this, legend);
        canvas.addListener(SWT.Selection, event -> update());
        canvas.addListener(SWT.DefaultSelection, event -> actions.openSelection());
        Sources.addChangeListener(changeListener);
        Windows.bindKeys(this);
        HelpTopic.DIAGRAM.explain(parent);
        update();
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    @Override
    public void dispose() {
        Sources.removeChangeListener(changeListener);
        abandonJob();
        super.dispose();
    }

    public DiagramCanvas canvas() {
        return canvas;
    }

    /** The line above the diagram, with the markup of its link. */
    public String status() {
        return status.text();
    }

    /** What is said about the selection. */
    public String details() {
        return details.text();
    }

    public boolean isBusy() {
        return job != null;
    }

    /** Replaces the diagram with one that is read from the files now. */
    public void load(String title, Scene.Maker maker) {
        load(title, maker, canvas::show);
    }

    void load(String title, Scene.Maker maker, Consumer<Scene> present) {
        Set<Path> edited = new HashSet<>();
        editedSinceJob = edited;
        // A view that has just been opened has no size yet.
        canvas.getShell().layout(true, true);
        derive(title, maker, scene -> {
            editedSinceScene = edited;
            // Only now, with the legend and the status line in place, does the canvas have its shape.
            describe(scene);
            canvas.getParent().layout(true, true);
            if (scene.diagram().isEmpty() || scene.layout().suits(actions.page())) {
                present.accept(scene);
            } else {
                derive(title, (page, monitor) -> scene.changed(UnaryOperator.identity(), page, monitor), present);
                loading = true;
            }
        });
        loading = true;
    }

    /** Whether the running job will replace the graph. */
    boolean isLoading() {
        return isBusy() && loading;
    }

    /** Makes a scene from the same texts as the present one. */
    void derive(String title, Scene.Maker maker, Consumer<Scene> present) {
        abandonJob();
        Object mine = new Object();
        Page page = actions.page();
        ticket = mine;
        loading = false;
        job = Diagrams.start(title, monitor -> maker.make(page, monitor), scene -> {
            if (ticket == mine) {
                job = null;
                legend.show(Legend.of(scene.layout().system()));
                present.accept(scene);
            }
        });
        status.watch(job, () -> {
            job = null;
            update();
        });
        actions.update();
    }

    void reload(DiagramRequest request) {
        load("Drawing " + request.process(), (page, monitor) -> Scene.of(request, page, monitor));
    }

    void drawAgain(Scene scene) {
        Path file = scene.request().file();
        if (scene.diagram().isEmpty()) {
            load("Drawing " + file.getFileName(), (page, monitor) -> Scene.saved(file, page, monitor));
        } else if (scene.hasWholeGraph()
                || scene.diagram().flatMap(Diagram::witness).isEmpty()) {
            reload(scene.request());
        } else {
            Witness run = scene.diagram().flatMap(Diagram::witness).orElseThrow();
            load(
                    "Drawing " + scene.request().process(),
                    (page, monitor) -> Scene.around(scene.request(), run, 0, page, monitor));
        }
    }

    void rearrange(UnaryOperator<Diagram> change) {
        Scene scene = canvas.scene().orElseThrow();
        derive("Laying out the diagram", (page, monitor) -> scene.changed(change, page, monitor), canvas::show);
    }

    /** Shows more around the selected state if it has more, or else around the whole excerpt. */
    void expand() {
        Scene scene = canvas.scene().orElseThrow();
        Optional<Integer> state = expandable().map(State::getNumber);
        Scene.Maker larger = (page, monitor) -> scene.changed(
                diagram -> state.isPresent() ? diagram.expanded(state.get(), monitor) : diagram.expanded(monitor),
                page,
                monitor);
        derive("Expanding the diagram", larger, canvas::grow);
    }

    Optional<State> expandable() {
        return canvas.selected()
                .filter(State.class::isInstance)
                .map(State.class::cast)
                .filter(state -> state.getHiddenTransitions() > 0);
    }

    boolean isStale() {
        return canvas.scene().stream()
                .flatMap(scene -> scene.source().files().stream())
                .anyMatch(editedSinceScene::contains);
    }

    private void changed(Path file) {
        display.asyncExec(() -> {
            if (!canvas.isDisposed()) {
                editedSinceJob.add(file);
                editedSinceScene.add(file);
                update();
            }
        });
    }

    private void abandonJob() {
        ticket = null;
        if (job != null) {
            job.cancel();
        }
    }

    private void update() {
        details.update();
        if (!isBusy()) {
            canvas.scene()
                    .ifPresentOrElse(
                            this::describe, () -> status.say("Right-click a process and choose FASE > Show Diagram."));
        }
        actions.update();
    }

    private void describe(Scene scene) {
        TransitionSystem system = scene.layout().system();
        String title = Notation.heading(system) + ". ";
        if (isStale()) {
            status.offer(title + "The source has changed since.", "Draw again", () -> drawAgain(scene));
        } else if (system.isExcerpt()) {
            status.offer(title + Notation.size(system) + ".", "Show more", this::expand);
        } else {
            status.say(title + Notation.size(system) + ".");
        }
    }

    private static Composite padded(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 4).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }
}
