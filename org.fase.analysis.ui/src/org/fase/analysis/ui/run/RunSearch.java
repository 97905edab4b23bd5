package org.fase.analysis.ui.run;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.Destination.Exhibit;
import org.fase.analysis.ui.outcome.Destination.KnownRun;
import org.fase.analysis.ui.outcome.Failures;
import org.fase.analysis.ui.widgets.Banner;
import org.fase.analysis.ui.widgets.Controls;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.widgets.ProgressBanner;
import org.fase.analysis.ui.witness.CurrentRun;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.analysis.ui.workspace.Subject;
import org.fase.presentation.report.NumberList;
import org.fase.presentation.report.Phrases;

/** Finds a run that is not at hand, and makes it the {@link CurrentRun}: a worst path for the n that the user types, or a run with a given trace. */
final class RunSearch {
    private static final int FIELD_WIDTH = 70;
    private static final int TYPING_PAUSE_MILLIS = 400;

    private final Composite row;
    private final Text requests;
    private final Label value;
    private final Banner note;
    private final Runnable searchLater = this::search;
    private Exhibit wanted;
    private Provenance provenance;
    private Job job;
    private int searches;
    private boolean changingRun;

    /** The parent has a grid layout. */
    RunSearch(Composite parent) {
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 2).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        new Label(row, SWT.NONE).setText("for n =");
        requests = new Text(row, SWT.BORDER);
        requests.setText("3");
        requests.addListener(SWT.Modify, event -> row.getDisplay().timerExec(TYPING_PAUSE_MILLIS, searchLater));
        GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(requests);
        value = new Label(row, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(value);
        Controls.setShown(row, false);
        note = new Banner(parent);
        new ProgressBanner(parent, running -> running == job);
        CurrentRun.watch(row, this::giveWay, () -> {});
        row.addDisposeListener(event -> cancel());
    }

    void start(Exhibit exhibit, Provenance source) {
        wanted = exhibit;
        provenance = source;
        Controls.setShown(row, exhibit instanceof Destination.WorstPath);
        search();
    }

    boolean isActive() {
        return wanted != null;
    }

    /** Whether there is an n to type. */
    boolean takeKeyboard() {
        requests.selectAll();
        return row.getVisible() && requests.setFocus();
    }

    /** Another run has been chosen elsewhere. */
    private void giveWay() {
        if (!changingRun) {
            cancel();
            wanted = null;
            note.hide();
            Controls.setShown(row, false);
        }
    }

    private void search() {
        if (row.isDisposed() || wanted == null) {
            return;
        }
        cancel();
        note.hide();
        value.setText("");
        changeRun(CurrentRun::clear);
        Subject subject = wanted.subject();
        if (wanted instanceof Destination.Trace trace) {
            inJob("Run of " + subject.name(), trace::findRun, this::show);
            return;
        }
        try {
            BigInteger n = NumberList.single(requests.getText(), 1);
            inJob(
                    "Worst path of " + subject.process(),
                    monitor -> subject.model().withMonitor(monitor).analyze(subject.process(), List.of(n), List.of(n)),
                    result -> showWorstPath(n, result));
        } catch (InputException e) {
            note.show(Icon.BAD, Phrases.sentence(e.problems().get(0).message()) + ".");
        }
    }

    /** The result is dropped if the user has chosen something else meanwhile. */
    private <T> void inJob(String title, Function<Monitor, T> work, Consumer<T> onResult) {
        int number = searches;
        Consumer<Runnable> ifWanted = update -> {
            if (number == searches) {
                update.run();
            }
        };
        job = AnalysisJob.start(
                title,
                work,
                result -> ifWanted.accept(() -> onResult.accept(result)),
                failure -> ifWanted.accept(() -> note.show(Icon.BAD, Failures.describe(failure))));
    }

    private void showWorstPath(BigInteger n, ResponsePerformance result) {
        Witness path = result.worstPaths().get(n);
        Count time = result.values().get(n);
        if (path != null) {
            value.setText("rp(" + n + ") = " + time);
            show(new KnownRun(wanted.title() + " for n = " + n, wanted.subject(), path));
        } else if (time != null && time.isInfinite()) {
            note.show(Icon.BAD, "rp(" + n + ") is infinite, so no path is the worst. See the catastrophic cycle.");
        } else {
            note.show(Icon.BAD, "No worst path was found for n = " + n + ". " + String.join(" ", result.warnings()));
        }
    }

    private void show(KnownRun run) {
        changeRun(() -> CurrentRun.show(new CurrentRun.Shown(run, provenance, Optional.empty()), 0));
    }

    private void changeRun(Runnable change) {
        changingRun = true;
        try {
            change.run();
        } finally {
            changingRun = false;
        }
    }

    private void cancel() {
        searches++;
        if (job != null) {
            job.cancel();
        }
    }
}
