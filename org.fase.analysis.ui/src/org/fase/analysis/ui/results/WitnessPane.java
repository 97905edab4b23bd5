package org.fase.analysis.ui.results;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.Destination.Exhibit;
import org.fase.analysis.ui.outcome.Destination.KnownRun;
import org.fase.analysis.ui.outcome.Failures;
import org.fase.analysis.ui.outcome.Outcome;
import org.fase.analysis.ui.simulator.SimulatorView;
import org.fase.analysis.ui.widgets.Actions;
import org.fase.analysis.ui.widgets.Banner;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.witness.Places;
import org.fase.analysis.ui.witness.RunPane;
import org.fase.analysis.ui.witness.StateText;
import org.fase.analysis.ui.witness.StepList;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.presentation.report.NumberList;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.Table;
import org.fase.presentation.report.WitnessText;

/** Steps through the witnesses of an outcome, while the editor and the diagram follow. */
final class WitnessPane extends Composite {
    /** Native lists are slow to fill. A witness beyond these joins them when its link is followed. */
    private static final int MOST_LISTED = 100;

    private static final int CHOOSER_WIDTH = 80;
    private static final double STATE_SHARE = 0.25;
    private static final int FIELD_WIDTH = 70;
    private static final int TYPING_PAUSE_MILLIS = 400;

    private final Provenance provenance;
    private final List<Exhibit> exhibits;
    private final Combo chooser;
    private final Composite requestsRow;
    private final Text requests;
    private final Banner note;
    private final RunPane run;
    private final StepList steps;
    private final StateText state;
    private final IAction back = Actions.of("Previous Step", Icon.BACK, () -> move(-1));
    private final IAction forward = Actions.of("Next Step", Icon.FORWARD, () -> move(1));
    private final IAction source = Actions.of("Go to Source", Icon.SOURCE, this::goToSource);
    private final IAction diagram = Actions.of("Show in &Diagram", Icon.DIAGRAM, () -> showInDiagram(true));
    private final IAction simulate = Actions.of("Load in &Simulator", Icon.SIMULATE, this::simulate);
    private final IAction terms = Actions.toggle("Whole Terms", Icon.TERM, false, this::showWholeTerms);
    private final Runnable chooseLater = this::choose;
    private KnownRun shown;
    private Job search;
    private int choices;

    WitnessPane(Composite parent, Outcome outcome) {
        super(parent, SWT.NONE);
        provenance = outcome.provenance();
        exhibits =
                new ArrayList<>(outcome.exhibits().stream().limit(MOST_LISTED).toList());
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        Composite bar = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 3).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        chooser = new Combo(bar, SWT.READ_ONLY);

        chooser.setItems(exhibits.stream().map(Exhibit::title).toArray(String[]::new));
        chooser.addListener(SWT.Selection, event -> choose());
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(CHOOSER_WIDTH, SWT.DEFAULT)
                .applyTo(chooser);
        requestsRow = new Composite(bar, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(requestsRow);
        GridDataFactory.swtDefaults().applyTo(requestsRow);
        new Label(requestsRow, SWT.NONE).setText("for n =");
        requests = new Text(requestsRow, SWT.BORDER);
        requests.setText("3");
        requests.addListener(SWT.Modify, event -> getDisplay().timerExec(TYPING_PAUSE_MILLIS, chooseLater));
        GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(requests);

        note = new Banner(this);
        run = new RunPane(this, stepsTaken -> follow());
        steps = run.list();
        steps.control().addListener(SWT.DefaultSelection, event -> goToSource());
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(run);
        state = new StateText(this, STATE_SHARE);
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        List.of(back, forward, source, terms, run.scaleAction(), run.exportAction(), diagram, simulate)
                .forEach(tools::add);
        tools.createControl(bar);

        addDisposeListener(event -> {
            cancelSearch();
            tools.dispose();
        });
        Provenance.watch(this, this::enableActions);
        show(null);
    }

    /** @param end fills the end of the menu */
    void setContextMenu(Consumer<IMenuManager> end) {
        run.setContextMenu(menu -> {
            Places.fillMenu(menu, sources());
            List.of(diagram, simulate, run.scaleAction(), run.exportAction()).forEach(menu::add);
            menu.add(new Separator());
            end.accept(menu);
        });
    }

    /** The steps that are shown. */
    Optional<Table> table() {
        return Optional.ofNullable(shown).map(evidence -> steps.table());
    }

    void select(Exhibit exhibit) {
        // Comparing records would compare whole witnesses.
        if (exhibits.stream().noneMatch(listed -> listed == exhibit)) {
            exhibits.add(exhibit);
            chooser.add(exhibit.title());
        }
        IntStream.range(0, exhibits.size())
                .filter(index -> exhibits.get(index) == exhibit)
                .forEach(chooser::select);
        choose();
        takeKeyboard();
    }

    /** A worst path costs an analysis, so nothing is chosen until the pane is looked at. */
    void selectFirstIfNone() {
        if (chooser.getSelectionIndex() < 0) {
            chooser.select(0);
            choose();
        }
    }

    void takeKeyboard() {
        if (requestsRow.getVisible()) {
            requests.selectAll();
            requests.setFocus();
        } else {
            steps.control().setFocus();
        }
    }

    private void choose() {
        if (isDisposed() || chooser.getSelectionIndex() < 0) {
            return;
        }
        cancelSearch();
        Exhibit exhibit = exhibits.get(chooser.getSelectionIndex());
        boolean needsN = exhibit instanceof Destination.WorstPath;
        requestsRow.setVisible(needsN);
        ((GridData) requestsRow.getLayoutData()).exclude = !needsN;
        requestsRow.getParent().layout();
        note.hide();
        show(exhibit instanceof KnownRun known ? known : null);
        if (exhibit instanceof Destination.Trace trace) {
            search("Run of " + trace.subject().name(), trace::findRun, this::show);
        } else if (needsN) {
            searchWorstPath(exhibit);
        }
    }

    private void searchWorstPath(Exhibit exhibit) {
        Subject subject = exhibit.subject();
        try {
            BigInteger n = NumberList.single(requests.getText(), 1);
            search(
                    "Worst path of " + subject.process(),
                    monitor -> subject.model().withMonitor(monitor).analyze(subject.process(), List.of(n), List.of(n)),
                    result -> showWorstPath(exhibit, n, result));
        } catch (InputException e) {
            note.show(Icon.BAD, Phrases.sentence(e.problems().get(0).message()) + ".");
        }
    }

    /** The result is dropped if the user has chosen something else meanwhile. */
    private <T> void search(String title, Function<Monitor, T> work, Consumer<T> onResult) {
        int choice = choices;
        Consumer<Runnable> ifWanted = update -> {
            if (!isDisposed() && choice == choices) {
                update.run();
            }
        };
        search = AnalysisJob.start(
                title,
                work,
                result -> ifWanted.accept(() -> onResult.accept(result)),
                failure -> ifWanted.accept(() -> note.show(Icon.BAD, Failures.describe(failure))));
    }

    private void showWorstPath(Exhibit exhibit, BigInteger n, ResponsePerformance result) {
        Witness path = result.worstPaths().get(n);
        Count value = result.values().get(n);
        if (path != null) {
            note.show(Icon.NEUTRAL, "rp(" + n + ") = " + value + ":  " + WitnessText.line(path));
            show(new KnownRun(exhibit.title() + " for n = " + n, exhibit.subject(), path));
        } else if (value != null && value.isInfinite()) {
            note.show(Icon.BAD, "rp(" + n + ") is infinite, so no path is the worst. See the catastrophic cycle.");
        } else {
            note.show(Icon.BAD, "No worst path was found for n = " + n + ". " + String.join(" ", result.warnings()));
        }
    }

    private void cancelSearch() {
        choices++;
        if (search != null) {
            search.cancel();
        }
    }

    /** @param evidence null while there is none */
    private void show(KnownRun evidence) {
        shown = evidence;
        run.setVisible(evidence != null);
        state.setVisible(evidence != null);
        if (evidence != null) {
            run.show(evidence);
            run.select(0);
            state.show("", evidence.witness(), 0);
        }
        enableActions();
    }

    private void move(int by) {
        run.select(steps.selected() + by);
        follow();
    }

    private void showWholeTerms(boolean whole) {
        steps.showWholeTerms(whole);
        state.showWholeTerm(whole);
    }

    private void follow() {
        state.show("", shown.witness(), steps.selected());
        enableActions();
        sources().stream().findFirst().ifPresent(range -> Places.showInSource(range, false));
        if (diagram.isEnabled()) {
            showInDiagram(false);
        }
    }

    private void enableActions() {
        back.setEnabled(shown != null && steps.selected() > 0);
        forward.setEnabled(shown != null && steps.selected() < steps.length());
        source.setEnabled(!sources().isEmpty());
        diagram.setEnabled(shown != null && Places.hasDiagram());
        simulate.setEnabled(shown != null);
        if (shown == null) {
            run.exportAction().setEnabled(false);
        }
    }

    /** After an edit, the positions would point at the wrong text. */
    private List<SourceRange> sources() {
        return shown == null || provenance.changedFile().isPresent()
                ? List.of()
                : Places.sources(shown.witness(), steps.selected());
    }

    private void goToSource() {
        sources().stream().findFirst().ifPresent(range -> Places.showInSource(range, true));
    }

    private void showInDiagram(boolean open) {
        Places.showInDiagram(shown.subject(), shown.witness(), steps.selected(), open);
    }

    private void simulate() {
        SimulatorView.replay(shown, steps.selected(), provenance);
    }
}
