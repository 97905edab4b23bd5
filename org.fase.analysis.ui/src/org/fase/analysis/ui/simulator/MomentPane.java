package org.fase.analysis.ui.simulator;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.fase.analysis.ui.widgets.Grid;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.witness.StateText;
import org.fase.analysis.ui.witness.StepList;
import org.fase.presentation.report.ComponentTable;
import org.fase.presentation.report.StepTable;
import org.fase.presentation.report.Table;
import org.fase.presentation.report.Table.Column;
import org.fase.presentation.report.TableFormat;
import org.fase.presentation.report.WitnessText;

/** The current state above the possible steps. */
final class MomentPane extends Composite {
    private static final double STATE_SHARE = 0.5;
    private static final int LEAST_LIST_HEIGHT = 40;

    private final StateText state;
    private final Grid possible;
    private Moment moment;
    private boolean wholeTerms;

    /** @param onTake given an index of the possible steps */
    MomentPane(Composite parent, IntConsumer onTake) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(this);
        state = new StateText(this, STATE_SHARE);
        possible = new Grid(this);
        possible.decorate(
                0,
                (item, row) -> item.setImage(
                        Icon.of(moment.possibleSteps().get(row).label()).image()));
        possible.onOpen(onTake);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(1, LEAST_LIST_HEIGHT)
                .applyTo(possible.control());
    }

    /** What the user has selected of the state, or else the run. */
    String selectedText() {
        return state.selection()
                .orElseGet(() -> TableFormat.TEXT.write(
                        wholeTerms ? StepTable.of(moment.run()) : ComponentTable.of(moment.run())));
    }

    void takeKeyboard() {
        possible.control().setFocus();
    }

    void show(Moment next) {
        moment = next;
        state.show(next.summary(), next.run(), next.taken());
        List<List<String>> rows = next.possibleSteps().stream()
                .map(step -> List.of(
                        WitnessText.label(step),
                        wholeTerms ? step.term() : StepList.changes(step),
                        step.units() > 1 ? "wait until the next deadline" : WitnessText.meaning(step.label())))
                .toList();
        possible.show(new Table(
                List.of(Column.text("double-click to take"), Column.text("leads to"), Column.text("kind")), rows));
        // Enter then follows the run, where it goes on.
        possible.control()
                .setSelection(
                        next.canGoForward()
                                ? Math.max(
                                        0,
                                        next.possibleSteps()
                                                .indexOf(next.run().prefix().get(next.taken())))
                                : 0);
    }

    void showWholeTerms(boolean whole) {
        wholeTerms = whole;
        state.showWholeTerm(whole);
        show(moment);
    }
}
