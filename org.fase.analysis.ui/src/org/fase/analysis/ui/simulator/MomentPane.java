package org.fase.analysis.ui.simulator;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.widgets.Grid;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.witness.RunPane;
import org.fase.analysis.ui.witness.StateText;
import org.fase.analysis.ui.witness.StepList;
import org.fase.presentation.report.Table;
import org.fase.presentation.report.Table.Column;
import org.fase.presentation.report.TableFormat;
import org.fase.presentation.report.WitnessText;

/** The current state above the possible steps, and the run beside or below them. */
final class MomentPane extends SashForm {

    private static final int BESIDE_FROM_WIDTH = 560;

    private static final int PRESENT_SHARE = 33;
    private static final double STATE_SHARE = 0.55;
    private static final int LEAST_LIST_HEIGHT = 40;

    private final StateText state;
    private final Grid possible;
    private final RunPane run;
    private Moment moment;
    private Destination.KnownRun evidence;
    private boolean wholeTerms;

    /** @param onTake given an index of the possible steps; {@code onGoTo} a number of steps of the run */
    MomentPane(Composite parent, IntConsumer onTake, IntConsumer onGoTo) {
        super(parent, SWT.HORIZONTAL);
        Composite present = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(present);
        state = new StateText(present, STATE_SHARE);
        possible = new Grid(present);
        possible.decorate(
                0,
                (item, row) -> item.setImage(
                        Icon.of(moment.possibleSteps().get(row).label()).image()));
        possible.onOpen(onTake);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(1, LEAST_LIST_HEIGHT)
                .applyTo(possible.control());
        run = new RunPane(this, onGoTo);
        setWeights(PRESENT_SHARE, 100 - PRESENT_SHARE);
        addListener(
                SWT.Resize,
                event -> setOrientation(
                        getSize().x >= BESIDE_FROM_WIDTH || getSize().x > getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
    }

    RunPane run() {
        return run;
    }

    String selectedText() {
        return state.selection()
                .orElseGet(() -> TableFormat.TEXT.write(run.list().table()));
    }

    void takeKeyboard() {
        possible.control().setFocus();
    }

    /** @param whole the run of the moment, with what its timeline needs */
    void show(Moment next, Destination.KnownRun whole) {
        boolean sameRun = evidence != null && evidence.subject() == whole.subject() && moment.run() == next.run();
        evidence = whole;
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
        if (!sameRun) {
            run.show(evidence);
        }
        run.list().greyAfter(next.taken());
        run.select(next.taken());
    }

    void showWholeTerms(boolean whole) {
        wholeTerms = whole;
        state.showWholeTerm(whole);
        run.list().showWholeTerms(whole);
        show(moment, evidence);
    }
}
