package org.fase.analysis.ui.simulator;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.outcome.Destination.KnownRun;
import org.fase.analysis.ui.outcome.Failures;
import org.fase.analysis.ui.widgets.Actions;
import org.fase.analysis.ui.widgets.Banner;
import org.fase.analysis.ui.widgets.Hint;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.widgets.ProgressBanner;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.witness.CurrentRun;
import org.fase.analysis.ui.workspace.MovedFiles;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.analysis.ui.workspace.WrittenFiles;
import org.fase.help.HelpTopic;
import org.fase.presentation.report.Phrases;

/**
 * Runs a process step by step, and makes its steps the {@link CurrentRun}. Every move is a job, since one state of a
 * large model can take long to explore.
 */
public final class SimulatorView extends ViewPart {
    public static final String ID = "org.fase.analysis.ui.simulator";
    private static final int USUAL_RANDOM_STEPS = 50;

    private final Player player = new Player(this::playStep);
    private final IAction restart = Actions.of("Restart", Icon.RESTART, () -> jumpTo(0));
    private final IAction back = Actions.of("Step Back", Icon.BACK, () -> jumpTo(this.wanted - 1));
    private final IAction forward = Actions.of("Step Forward", Icon.FORWARD, () -> jumpTo(this.wanted + 1));
    private final IAction leap = Actions.of(
            "Wait Until the Next Deadline", Icon.LEAP, () -> this.moment.leap().ifPresent(this::choose));
    private final IAction random = Actions.of("Random Run...", Icon.RANDOM, this::runAtRandom);
    private final IAction terms =
            Actions.toggle("Whole Terms", Icon.TERM, false, whole -> this.pane.showWholeTerms(whole));
    private final IAction save = Actions.of("Save Run...", Icon.EXPORT, this::askToSave);
    private final IAction load = Actions.of("Load Run...", Icon.LOAD, this::askToLoad);
    private Composite root;
    private Banner stale;
    private Banner note;
    private Control hint;
    private MomentPane pane;
    private Stepper stepper;
    private Moment moment;
    private RandomRunDialog.Wish lastWish = new RandomRunDialog.Wish(0, USUAL_RANDOM_STEPS);
    private RandomSteps playedSteps = new RandomSteps(0);

    /** Whether the run is that of the last start of Eclipse, which must not push aside what the user looks at. */
    private boolean resuming;

    private Job move;
    private int moves;
    private int wanted;

    /** How many steps the move under way is expected to end after. A wait can add several steps, or lengthen the last. */
    private int expected;

    /** Starts at the beginning, on the current text. */
    public static void simulate(FilledForm choice) {
        open(monitor -> Arrival.atStart(
                choice.file(),
                choice.processes().get(0),
                Optional.empty(),
                choice.valuations().get(0),
                monitor));
    }

    /** Loads a witness, on the text that it was found in. */
    public static void replay(KnownRun evidence, int stepsTaken, Provenance provenance) {
        open(monitor -> {
            Stepper stepper = new Stepper(evidence.subject(), provenance, monitor);
            return new Arrival(stepper, stepper.load(evidence, stepsTaken));
        });
    }

    /** Loads a run that {@link #save} wrote, on the current text of its model. */
    public static void load(Path file) {
        open(monitor -> Arrival.along(RunFile.read(file), monitor));
    }

    private static void open(Function<Monitor, Arrival> work) {
        CurrentRun.revealViews();
        Windows.show(ID, SimulatorView.class, true).ifPresent(view -> view.begin(work));
    }

    @Override
    public void createPartControl(Composite parent) {
        root = parent;
        Windows.bindKeys(this);
        HelpTopic.SIMULATOR.explain(parent);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        new ProgressBanner(root, job -> job == move);
        note = new Banner(root);
        stale = new Banner(root);
        hint = Hint.create(
                root, "Right-click a process and choose FASE > Simulate, or press Load in Simulator in FASE Run.");
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(hint);
        IActionBars bars = getViewSite().getActionBars();
        for (IAction action : List.of(restart, back, player.action(), forward, leap, random, terms, save, load)) {
            action.setEnabled(action == load);
            bars.getToolBarManager().add(action);
        }
        bars.setGlobalActionHandler(
                ActionFactory.COPY.getId(),
                Actions.of(
                        "Copy",
                        () -> Optional.ofNullable(pane)
                                .ifPresent(shown -> Actions.copy(root.getDisplay(), shown.selectedText()))));
        Provenance.watch(root, this::markIfStale);
        CurrentRun.watch(
                root,
                () -> {
                    if (!ownsCurrentRun()) {
                        player.pause();
                    }
                },
                () -> {});
        SavedRun.kept().ifPresent(saved -> {
            begin(monitor -> Arrival.along(saved, monitor));
            resuming = true;
        });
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
            if (move == null) {
                publish();
            }
        }
    }

    @Override
    public void dispose() {
        abandonMove();
        if (ownsCurrentRun()) {
            CurrentRun.clear();
        }
        super.dispose();
    }

    /** Writes the run, with the steps that were taken back, in a job. */
    public void save(Path file) {
        Subject subject = stepper.subject();
        Moment saved = moment;
        AnalysisJob.start(
                "Writing " + file.getFileName(),
                monitor -> RunFile.write(file, SavedRun.of(subject, saved.run().steps(), saved.taken())),
                WrittenFiles::refresh,
                cause -> MessageDialog.openError(Windows.current().getShell(), "Save Run", Failures.describe(cause)));
    }

    private void askToSave() {
        player.pause();
        Subject subject = stepper.subject();
        RunFile.askWhereToSave(root.getShell(), subject.file().resolveSibling(WrittenFiles.stemFor(subject.name())))
                .ifPresent(this::save);
    }

    private void askToLoad() {
        player.pause();
        RunFile.askWhatToLoad(
                        root.getShell(),
                        Optional.ofNullable(stepper)
                                .map(current -> current.subject().file()))
                .ifPresent(SimulatorView::load);
    }

    /** A stepper of its own keeps the run clear of a move that is still ending. */
    private void runAtRandom() {
        player.pause();
        RandomRunDialog.ask(root.getShell(), new RandomRunDialog.Wish(lastWish.seed() + 1, lastWish.steps()))
                .ifPresent(wish -> {
                    lastWish = wish;
                    playedSteps = new RandomSteps(wish.seed());
                    Stepper current = stepper;
                    begin(monitor -> new Stepper(current.subject(), current.provenance(), monitor)
                            .runAtRandom(wish.seed(), wish.steps()));
                });
    }

    /** Follows the run to its end, and then goes on at random. */
    private void playStep() {
        if (moment.canGoForward()) {
            goTo(moment.taken() + 1);
        } else {
            playedSteps.pick(moment.possibleSteps()).ifPresentOrElse(this::take, player::pause);
        }
    }

    private void choose(int index) {
        player.pause();
        take(index);
    }

    private void jumpTo(int stepsTaken) {
        player.pause();
        goTo(Math.max(0, Math.min(stepsTaken, moment.run().prefix().size())));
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

    /** If a move is under way, this one follows it. */
    private void goTo(int stepsTaken) {
        wanted = stepsTaken;
        if (move == null && stepsTaken != moment.taken()) {
            Witness run = moment.run();
            expected = stepsTaken;
            continueWith(current -> current.goTo(run, stepsTaken));
        }
    }

    private void begin(Function<Monitor, Arrival> work) {
        abandonMove();
        resuming = false;
        start(work);
    }

    private void continueWith(Function<Stepper, Moment> step) {
        Stepper current = stepper;
        start(monitor -> new Arrival(current, step.apply(current.watchedBy(monitor))));
    }

    private void start(Function<Monitor, Arrival> work) {
        int number = ++moves;
        AnalysisJob job = AnalysisJob.start(
                "Simulating",
                work,
                arrival -> end(number, () -> arrive(arrival)),
                cause -> end(number, () -> {
                    stay();
                    note.show(Icon.BAD, Phrases.sentence(Failures.describe(cause)));
                }));
        move = job;
        job.whenEnded(() -> {
            if (job.wasCancelled()) {
                end(number, this::stay);
            }
        });
    }

    private void end(int number, Runnable update) {
        if (number == moves) {
            move = null;
            note.hide();
            update.run();
        }
    }

    private void abandonMove() {
        player.pause();
        moves++;
        if (move != null) {
            move.cancel();
        }
    }

    private void stay() {
        player.pause();
        if (moment != null) {
            wanted = moment.taken();
            pane.show(moment);
            publish();
        }
    }

    private void arrive(Arrival arrival) {
        boolean fresh = arrival.stepper() != stepper;
        stepper = arrival.stepper();
        moment = arrival.moment();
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
        pane.show(moment);
        restart.setEnabled(moment.taken() > 0);
        back.setEnabled(moment.taken() > 0);
        forward.setEnabled(moment.canGoForward());
        leap.setEnabled(moment.leap().isPresent());
        markIfStale();
        arrival.remark().ifPresent(remark -> note.show(remark.icon(), remark.text()));
        if (!resuming) {
            // Eclipse writes its settings before it disposes of views, so closing would be too late.
            SavedRun.keep(stepper.subject(), moment);
            publish();
            CurrentRun.follow();
        } else if (CurrentRun.shown().isEmpty()) {
            publish();
        }
        resuming = false;
        player.arrived();
    }

    private void publish() {
        CurrentRun.show(
                new CurrentRun.Shown(stepper.evidence(moment), stepper.provenance(), Optional.of(this::jumpTo)),
                moment.taken());
    }

    private boolean ownsCurrentRun() {
        return stepper != null
                && CurrentRun.shown()
                        .filter(shown ->
                                shown.simulator().isPresent() && shown.run().subject() == stepper.subject())
                        .isPresent();
    }

    private void createPane() {
        hint.dispose();
        List.of(player.action(), random, terms, save).forEach(action -> action.setEnabled(true));
        pane = new MomentPane(root, this::choose);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(pane);
        root.layout();
        if (getSite().getPage().getActivePart() == this) {
            pane.takeKeyboard();
        }
    }

    private void markIfStale() {
        if (stepper != null) {
            Subject subject = stepper.subject();
            Runnable again = () -> begin(monitor -> Arrival.atStart(
                    MovedFiles.now(subject.file()),
                    subject.process(),
                    subject.observer(),
                    subject.overrides(),
                    monitor));
            stale.showStale(stepper.provenance(), "Start again", Optional.of(again));
        }
    }
}
