package org.fase.analysis.ui.results;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.Destination.Exhibit;
import org.fase.analysis.ui.outcome.Destination.KnownRun;
import org.fase.analysis.ui.outcome.Outcome;
import org.fase.analysis.ui.run.RunView;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.witness.CurrentRun;
import org.fase.analysis.ui.witness.Places;
import org.fase.presentation.report.Table;

/** What the results view shows of one outcome. */
abstract class ResultPage extends Composite {
    /** A longer run takes a moment to list, so it waits until the user asks for it. */
    private static final int MOST_STEPS_OFFERED = 2000;

    ResultPage(Composite parent) {
        super(parent, SWT.NONE);
    }

    abstract Outcome outcome();

    /** The table in front, or else the first. */
    abstract Optional<Table> table();

    /** What the user has selected of the text. */
    abstract Optional<String> selection();

    /** Not an override of setFocus, which SWT also calls on a page that is half disposed. */
    abstract void takeKeyboard();

    /** Dimmed verdicts are stale, or about to be replaced. */
    abstract void setDimmed(boolean dimmed);

    /** Shows the run in those views that are open. Without one it clears them, so that no run is taken for this result's. */
    final void offer(Optional<KnownRun> run) {
        run.filter(known -> known.witness().steps().size() <= MOST_STEPS_OFFERED)
                .ifPresentOrElse(known -> RunView.offer(known, outcome().provenance()), CurrentRun::clear);
    }

    /** Brings the run's views to the front, unless that would end a maximised view or cover this one. */
    static void revealRun() {
        if (!Windows.current().getActivePage().isPageZoomed()) {
            CurrentRun.revealViews();
            ResultsView.reveal();
        }
    }

    final void follow(Destination link) {
        if (link instanceof Exhibit exhibit) {
            RunView.open(exhibit, outcome().provenance());
        } else if (link instanceof Destination.Command command) {
            command.action().run();
        } else if (link instanceof Destination.Source source) {
            Places.showInSource(source.range(), true);
        } else if (link instanceof Destination.PreferencePage page) {
            PreferencesUtil.createPreferenceDialogOn(getShell(), page.id(), null, null)
                    .open();
        }
    }
}
