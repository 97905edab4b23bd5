package org.fase.analysis.ui.simulator;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.fase.analysis.ui.widgets.Colors;
import org.fase.analysis.ui.widgets.Grid;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.witness.StepList;
import org.fase.presentation.report.Table;
import org.fase.presentation.report.Table.Column;
import org.fase.presentation.report.TableFormat;
import org.fase.presentation.report.WitnessText;

/** The current term above the possible steps, and the run beside or below them. */
final class MomentPane extends SashForm {
    private static final Pattern URGENT_PREFIX =
            Pattern.compile("(?<![\\p{L}\\p{N}_'])_\\p{L}[\\p{L}\\p{N}_']*(\\([^()]*\\))?");
    private static final int BESIDE_FROM_WIDTH = 560;
    private static final int MARGIN = 8;
    private static final int LEAST_LIST_HEIGHT = 40;

    private final Composite present;
    private final StyledText state;
    private final Grid possible;
    private final StepList run;
    private Moment moment;

    /** @param onTake given an index of the possible steps; {@code onGoTo} a number of steps of the run */
    MomentPane(Composite parent, IntConsumer onTake, IntConsumer onGoTo) {
        super(parent, SWT.HORIZONTAL);
        present = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(present);
        state = new StyledText(present, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        state.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        state.setLineSpacing(3);
        Colors.whenThemed(state, this::writeState);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, 1).applyTo(state);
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
        run = new StepList(this, onGoTo);
        addListener(
                SWT.Resize,
                event -> setOrientation(
                        getSize().x >= BESIDE_FROM_WIDTH || getSize().x > getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
        present.addListener(SWT.Resize, event -> fitState());
    }

    StepList run() {
        return run;
    }

    String selectedText() {
        return state.isFocusControl() && state.getSelectionCount() > 0
                ? state.getSelectionText()
                : TableFormat.TEXT.write(run.table());
    }

    void takeKeyboard() {
        possible.control().setFocus();
    }

    void show(Moment next) {
        boolean sameRun = moment != null && moment.run().equals(next.run());
        moment = next;
        writeState();
        List<List<String>> rows = next.possibleSteps().stream()
                .map(step -> List.of(step.label().detailed(), WitnessText.meaning(step.label()), step.term()))
                .toList();
        possible.show(new Table(
                List.of(Column.text("double-click to take"), Column.text("kind"), Column.text("leads to")), rows));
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
            run.show(next.run());
        }
        run.greyAfter(next.taken());
        run.select(next.taken());
    }

    private void writeState() {
        if (moment == null) {
            return;
        }
        String summary = moment.summary() + "\n";
        state.setText(summary + moment.term());
        state.setStyleRange(new StyleRange(0, summary.length(), null, null, SWT.BOLD));
        state.setStyleRange(termStyle(summary.length(), moment.term().length()));
        for (Matcher urgent = URGENT_PREFIX.matcher(moment.term()); urgent.find(); ) {
            StyleRange style =
                    termStyle(summary.length() + urgent.start(), urgent.group().length());
            style.foreground = Colors.urgent(state);
            style.underline = true;
            state.setStyleRange(style);
        }
        fitState();
    }

    private static StyleRange termStyle(int start, int length) {
        StyleRange style = new StyleRange(start, length, null, null);
        style.font = JFaceResources.getTextFont();
        return style;
    }

    /** As high as its text, but a long term must not crowd out the steps. */
    private void fitState() {
        Point room = present.getSize();
        int wanted = state.computeSize(
                                Math.max(
                                        1,
                                        room.x
                                                - 2 * MARGIN
                                                - state.getVerticalBar().getSize().x),
                                SWT.DEFAULT)
                        .y
                - 2 * MARGIN;
        ((GridData) state.getLayoutData()).heightHint = Math.max(1, Math.min(wanted, room.y * 2 / 5));
        present.layout();
    }
}
