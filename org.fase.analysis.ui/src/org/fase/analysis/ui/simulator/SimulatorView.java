package org.fase.analysis.ui.simulator;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.fase.analysis.Model;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.Failures;
import org.fase.analysis.ui.widgets.Actions;
import org.fase.analysis.ui.widgets.Banner;
import org.fase.analysis.ui.widgets.Hint;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.widgets.ProgressBanner;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.witness.Places;
import org.fase.analysis.ui.workspace.Models;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.help.HelpTopic;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.TableFormat;

/** Runs a process step by step. Every move is a job, since one state of a large model can take long to explore. */
public final class SimulatorView extends ViewPart {
    public static final String ID = "org.fase.analysis.ui.simulator";

    private final IAction restart = Actions.of("Restart", Icon.RESTART, () -> goTo(0));
    private final IAction back = Actions.of("Step Back", Icon.BACK, () -> moveBy(-1));
    private final IAction forward = Actions.of("Step Forward", Icon.FORWARD, () -> moveBy(1));
    private final IAction leap = Actions.of(
            "Wait Until the Next Deadline", Icon.LEAP, () -> this.moment.leap().ifPresent(this::take));
    private final IAction diagram = Actions.of("Show in &Diagram", Icon.DIAGRAM, () -> showInDiagram(true));
    private final IAction terms =
            Actions.toggle("Whole Terms", Icon.TERM, false, whole -> this.pane.showWholeTerms(whole));

    private Composite root;
    private Banner stale;
    private Banner failure;
    private Control hint;
    private MomentPane pane;
    private Stepper stepper;
    private Moment moment;
    private SavedRun resumed;
    private Job move;
    private int moves;
    private int wanted;

    /** How many steps the move under way is expected to end after. A wait can add several steps, or lengthen the last. */
    private int expected;

    /** What a move hands to the UI thread. */
    private record MoveResult(Stepper stepper, Moment moment) {}

    /** Starts at the beginning, on the current text. */
    public static void simulate(FilledForm choice) {
        open(fromText(
                choice.file(),
                choice.processes().get(0),
                Optional.empty(),
                choice.valuations().get(0),
                Stepper::start));
    }

    private static Function<Monitor, MoveResult> fromText(
            Path file,
            String process,
            Optional<String> observer,
            Map<String, Long> overrides,
            Function<Stepper, Moment> first) {
        return monitor -> {
            Provenance before = Provenance.now(List.of(file));
            Model model = Models.load(file, monitor).withConstants(overrides).withMonitor(Monitor.NONE);
            Stepper stepper = new Stepper(
                    new Subject(file, model, process, observer, overrides), before.including(model.files()), monitor);
            return new MoveResult(stepper, first.apply(stepper));
        };
    }

    /** Loads a witness, on the text that it was found in. */
    public static void replay(Destination.KnownRun evidence, int stepsTaken, Provenance provenance) {
        open(monitor -> {
            Stepper stepper = new Stepper(evidence.subject(), provenance, monitor);
            return new MoveResult(stepper, stepper.load(evidence, stepsTaken));
        });
    }

    private static void open(Function<Monitor, MoveResult> work) {
        Windows.show(ID, SimulatorView.class, true).ifPresent(view -> view.begin(work));
    }

    @Override
    public void createPartControl(Composite parent) {
        root = parent;
        Windows.bindKeys(this);
        HelpTopic.SIMULATOR.explain(parent);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        new ProgressBanner(root, job -> job == move);
        failure = new Banner(root);
        stale = new Banner(root);
        hint = Hint.create(
                root, "Right-click a process and choose FASE > Simulate, or load a witness from FASE Results.");
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(hint);
        IActionBars bars = getViewSite().getActionBars();
        for (IAction action : List.of(restart, back, forward, leap, terms, diagram)) {
            action.setEnabled(false);
            bars.getToolBarManager().add(action);
        }
        bars.setGlobalActionHandler(
                ActionFactory.COPY.getId(),
                Actions.of(
                        "Copy",
                        () -> Optional.ofNullable(pane)
                                .ifPresent(shown -> Actions.copy(root.getDisplay(), shown.selectedText()))));
        Provenance.watch(root, this::markIfStale);
        SavedRun.load().ifPresent(this::resume);
    }

    private void resume(SavedRun saved) {
        FilledForm choice = saved.choice();
        begin(fromText(
                choice.file(),
                choice.processes().get(0),
                saved.observer(),
                choice.valuations().get(0),
                first -> first.resume(saved)));
        resumed = saved;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == Control.class ? type.cast(root) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        if (pane == null) {
            hint.setFocus();
        } else {
            pane.takeKeyboard();
        }
    }

    @Override
    public void dispose() {
        abandonMove();

        super.dispose();
    }

    private void take(int index) {
        // While a move is under way, the index would belong to the wrong state.
        if (move == null) {
            Moment from = moment;
            wanted = from.taken() + 1;
            expected = wanted;
            continueWith(current -> current.take(from, index));
        }
    }

    private void moveBy(int steps) {
        goTo(Math.max(0, Math.min(wanted + steps, moment.run().prefix().size())));
    }

    /** If a move is under way, this one follows it. */
    private void goTo(int stepsTaken) {
        wanted = stepsTaken;
        if (move == null && stepsTaken != moment.taken()) {
            Witness run = moment.run();
            expected = stepsTaken;
            continueWith(current -> current.goTo(run, stepsTaken));
        }
    }

    private void begin(Function<Monitor, MoveResult> work) {
        abandonMove();
        resumed = null;
        start(work);
    }

    private void continueWith(Function<Stepper, Moment> step) {
        Stepper current = stepper;
        start(monitor -> new MoveResult(current, step.apply(current.watchedBy(monitor))));
    }

    private void start(Function<Monitor, MoveResult> work) {
        int number = ++moves;
        Function<Monitor, Optional<MoveResult>> cancellable = monitor -> {
            try {
                return Optional.of(work.apply(monitor));
            } catch (CancellationException e) {
                return Optional.empty();
            }
        };
        move = AnalysisJob.start(
                "Simulating",
                cancellable,
                result -> end(number, () -> result.ifPresentOrElse(this::arrive, this::stay)),
                cause -> end(number, () -> {
                    stay();
                    failure.show(Icon.BAD, Phrases.sentence(Failures.describe(cause)));
                }));
    }

    private void end(int number, Runnable update) {
        if (number == moves) {
            move = null;
            failure.hide();
            update.run();
        }
    }

    private void abandonMove() {
        moves++;
        if (move != null) {
            move.cancel();
        }
    }

    private void stay() {
        if (moment != null) {
            wanted = moment.taken();
            pane.show(moment, stepper.evidence(moment));
        }
    }

    private void arrive(MoveResult result) {
        boolean fresh = result.stepper() != stepper;
        stepper = result.stepper();
        moment = result.moment();
        wanted = fresh
                ? moment.taken()
                : Math.max(
                        0,
                        Math.min(
                                moment.taken() + wanted - expected,
                                moment.run().prefix().size()));
        if (wanted != moment.taken()) {
            goTo(wanted);
            return;
        }
        if (pane == null) {
            createPane();
        }
        setContentDescription(stepper.title());
        pane.show(moment, stepper.evidence(moment));
        restart.setEnabled(moment.taken() > 0);
        back.setEnabled(moment.taken() > 0);
        forward.setEnabled(moment.canGoForward());
        leap.setEnabled(moment.leap().isPresent());
        diagram.setEnabled(Places.hasDiagram());
        markIfStale();
        if (resumed == null) {
            // Eclipse writes its settings before it disposes of views, so closing would be too late.
            SavedRun.save(stepper.subject(), moment);
            follow();
        } else if (!resumed.isAllIn(moment.run())) {
            failure.show(
                    Icon.STALE,
                    "The model has changed, and allows only "
                            + moment.run().steps().size() + " of the saved run's "
                            + Phrases.count(resumed.length(), "step") + ".");
        }
        resumed = null;
    }

    private void follow() {
        sources().stream().findFirst().ifPresent(range -> Places.showInSource(range, false));
        if (diagram.isEnabled()) {
            showInDiagram(false);
        }
    }

    private void createPane() {
        hint.dispose();
        terms.setEnabled(true);
        pane = new MomentPane(root, this::take, this::goTo);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(pane);
        IActionBars bars = getViewSite().getActionBars();
        bars.getToolBarManager().add(pane.run().scaleAction());
        bars.getToolBarManager().add(pane.run().exportAction());
        bars.updateActionBars();
        pane.run().setContextMenu(menu -> {
            Places.fillMenu(menu, sources());
            menu.add(diagram);
            menu.add(pane.run().scaleAction());
            menu.add(pane.run().exportAction());
            menu.add(new Separator());
            menu.add(Actions.of(
                    "Copy as &Text",
                    () -> Actions.copy(
                            root.getDisplay(),
                            TableFormat.TEXT.write(pane.run().list().table()))));
        });
        root.layout();
        if (getSite().getPage().getActivePart() == this) {
            setFocus();
        }
    }

    private List<SourceRange> sources() {
        return stepper.provenance().changedFile().isPresent()
                ? List.of()
                : Places.sources(moment.run(), moment.taken());
    }

    private void showInDiagram(boolean open) {
        Places.showInDiagram(stepper.subject(), moment.run(), moment.taken(), open);
    }

    private void markIfStale() {
        if (stepper != null) {
            Subject subject = stepper.subject();
            Runnable again = () -> begin(fromText(
                    subject.file(), subject.process(), subject.observer(), subject.overrides(), Stepper::start));
            stale.showStale(stepper.provenance(), "Start again", Optional.of(again));
        }
    }
}
