package org.fase.analysis.ui.run;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.outcome.Destination.Exhibit;
import org.fase.analysis.ui.outcome.Destination.KnownRun;
import org.fase.analysis.ui.simulator.SimulatorView;
import org.fase.analysis.ui.widgets.Actions;
import org.fase.analysis.ui.widgets.Controls;
import org.fase.analysis.ui.widgets.Hint;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.witness.CurrentRun;
import org.fase.analysis.ui.witness.Places;
import org.fase.analysis.ui.witness.StateText;
import org.fase.analysis.ui.witness.StepList;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.help.HelpTopic;
import org.fase.presentation.report.StepTable;
import org.fase.presentation.report.TableFormat;

/** Lists the steps of the {@link CurrentRun}, above the state that the selected step reaches. */
public final class RunView extends ViewPart {
    private static final double STATE_SHARE = 0.36;

    /** A shorter run is described by the list itself. */
    private static final int DESCRIBED_BY_THE_LIST = 100;

    private final IAction back =
            Actions.of("Previous Step", Icon.BACK, () -> CurrentRun.select(CurrentRun.stepsTaken() - 1));
    private final IAction forward =
            Actions.of("Next Step", Icon.FORWARD, () -> CurrentRun.select(CurrentRun.stepsTaken() + 1));
    private final IAction source = Actions.of("Go to Source", Icon.SOURCE, RunView::goToSource);
    private final IAction terms = Actions.toggle("Whole Terms", Icon.TERM, false, this::showWholeTerms);
    private final IAction diagram = Actions.of("Show in &Diagram", Icon.DIAGRAM, () -> CurrentRun.showInDiagram(true));
    private final IAction simulate = Actions.of("Load in &Simulator", Icon.SIMULATE, RunView::simulate);
    private Composite root;
    private RunSearch search;
    private Control hint;
    private StepList steps;
    private StateText state;
    private Job describing;

    /** Shows a run at the step that makes its point, and gives the keyboard to its steps. */
    public static void open(Exhibit exhibit, Provenance provenance) {
        CurrentRun.revealViews();
        Windows.show(CurrentRun.STEPS_VIEW, RunView.class, true).ifPresent(view -> {
            if (exhibit instanceof KnownRun known) {
                offer(known, provenance);
                CurrentRun.follow();
            } else {
                view.search.start(exhibit, provenance);
            }
            view.setFocus();
        });
    }

    /** Shows the run in those views that are open, and leaves everything else as it is. */
    public static void offer(KnownRun run, Provenance provenance) {
        CurrentRun.show(new CurrentRun.Shown(run, provenance, Optional.empty()), run.tellingStep());
    }

    @Override
    public void createPartControl(Composite parent) {
        root = parent;
        HelpTopic.RUNS.explain(root);
        Windows.bindKeys(this);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(root);
        search = new RunSearch(root);
        hint = Hint.create(root, "Click a verdict or a blue run in FASE Results to step through it.");
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(hint);
        steps = new StepList(root, CurrentRun::select);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(steps.control());
        steps.control().addListener(SWT.DefaultSelection, event -> goToSource());
        Actions.contextMenu(steps.control(), this::fillMenu);
        state = new StateText(root, STATE_SHARE);

        IActionBars bars = getViewSite().getActionBars();
        List.of(back, forward, source, terms, diagram, simulate).forEach(bars.getToolBarManager()::add);
        bars.setGlobalActionHandler(
                ActionFactory.COPY.getId(),
                Actions.of(
                        "Copy",
                        () -> state.selection()
                                .ifPresentOrElse(
                                        text -> Actions.copy(root.getDisplay(), text), () -> copy(TableFormat.TEXT))));
        CurrentRun.watch(root, this::showRun, this::showStep);
        Provenance.watch(root, this::showStatus);
        showRun();
        showStep();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == Control.class ? type.cast(root) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        if (!search.takeKeyboard() && !steps.control().setFocus()) {
            root.setFocus();
        }
    }

    private void showRun() {
        Optional<CurrentRun.Shown> shown = CurrentRun.shown();
        Controls.setShown(hint, shown.isEmpty() && !search.isActive());
        Controls.setShown(steps.control(), shown.isPresent());
        // The simulator shows the state itself.
        Controls.setShown(
                state.control(), shown.filter(run -> run.simulator().isEmpty()).isPresent());
        state.shrink();
        root.layout();
        if (describing != null) {
            describing.cancel();
        }
        shown.map(run -> run.run().witness()).ifPresent(witness -> {
            steps.show(witness);
            if (witness.steps().size() > DESCRIBED_BY_THE_LIST) {
                describing = AnalysisJob.start(
                        "Describing the steps", monitor -> describe(witness, monitor), done -> {}, failure -> {});
            }
        });
    }

    /** Describes the steps that a copy of the list has, so that copying does not do that on the UI thread. */
    private static Witness describe(Witness witness, Monitor monitor) {
        RunContext context = new RunContext(Limits.DEFAULT, monitor);
        List<Step> all = witness.steps();
        for (Step step : all.subList(StepTable.firstListed(witness), all.size())) {
            context.checkCancelled();
            Memory.require(0);
            step.describer().get().reached().get();
        }
        return witness;
    }

    private void showStep() {
        CurrentRun.shown().ifPresent(shown -> {
            int taken = CurrentRun.stepsTaken();
            steps.greyAfter(shown.simulator().isPresent() ? taken : Integer.MAX_VALUE);
            state.show("", shown.run().witness(), taken);
            steps.select(taken);
        });
        showStatus();
    }

    private void showStatus() {
        Optional<CurrentRun.Shown> shown = CurrentRun.shown();
        setContentDescription(
                shown.map(run -> (run.isStale() ? "Stale: " : "") + run.run().title())
                        .orElse(""));
        back.setEnabled(CurrentRun.stepsTaken() > 0);
        forward.setEnabled(shown.isPresent() && CurrentRun.stepsTaken() < steps.length());
        source.setEnabled(!CurrentRun.sources().isEmpty());
        terms.setEnabled(shown.isPresent());
        diagram.setEnabled(shown.isPresent() && Places.hasDiagram());
        simulate.setEnabled(shown.filter(run -> run.simulator().isEmpty()).isPresent());
    }

    private void fillMenu(IMenuManager menu) {
        Places.fillMenu(menu, CurrentRun.sources());
        List.of(diagram, simulate).forEach(menu::add);
        menu.add(new Separator());
        menu.add(Actions.of("Copy as &Text", () -> copy(TableFormat.TEXT)));
        menu.add(Actions.of("Copy Table as &CSV", () -> copy(TableFormat.CSV)));
        menu.add(Actions.of("Copy Table as &LaTeX", () -> copy(TableFormat.LATEX)));
    }

    private void copy(TableFormat format) {
        if (CurrentRun.shown().isPresent()) {
            Actions.copy(root.getDisplay(), format.write(steps.table()));
        }
    }

    private void showWholeTerms(boolean whole) {
        steps.showWholeTerms(whole);
        state.showWholeTerm(whole);
    }

    private static void goToSource() {
        CurrentRun.sources().stream().findFirst().ifPresent(range -> Places.showInSource(range, true));
    }

    private static void simulate() {
        CurrentRun.shown()
                .ifPresent(shown -> SimulatorView.replay(shown.run(), CurrentRun.stepsTaken(), shown.provenance()));
    }
}
