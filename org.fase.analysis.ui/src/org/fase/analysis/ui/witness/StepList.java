package org.fase.analysis.ui.witness;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableItem;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.widgets.Colors;
import org.fase.analysis.ui.widgets.Grid;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.presentation.report.ComponentTable;
import org.fase.presentation.report.StepTable;
import org.fase.presentation.report.Table;

/** A run as a list: row k shows the k-th step and the components that it changes, and a cycle is shaded. */
public final class StepList {
    /** The grid measures its columns on the first rows and the last. The others are described as they come into sight. */
    private static final int DESCRIBED_AT_ONCE = 100;

    private static final int LONGEST_CELL = 2000;

    private final Grid grid;
    private List<Step> steps = List.of();
    private Witness witness;

    private boolean wholeTerms;
    private int greyAfter = Integer.MAX_VALUE;

    /** @param onSelect told how many steps lead to the row that the user selects */
    public StepList(Composite parent, IntConsumer onSelect) {
        grid = new Grid(parent);
        grid.decorate(StepTable.LABEL_COLUMN, this::decorate);
        grid.control().addListener(SWT.Resize, event -> grid.control().showSelection());
        grid.control().addListener(SWT.Selection, event -> {
            if (grid.control().getSelectionIndex() >= 0) {
                onSelect.accept(selected());
            }
        });
    }

    public Control control() {
        return grid.control();
    }

    public void show(Witness shown) {
        witness = shown;
        steps = shown.steps();
        grid.show(StepTable.of(shown, showsTerms() ? "state" : "changes", row -> isDeferred(row) ? "" : state(row)));
    }

    /** Whether the last column holds whole terms instead of the changes. */
    public void showWholeTerms(boolean whole) {
        wholeTerms = whole;
        if (witness != null) {
            int row = selected();
            show(witness);
            select(row);
        }
    }

    /** As {@code Stage(1): out.Cell,  Stage(2): Cell}; the whole term if the components are not known. */
    public static String changes(Step step) {
        if (step.components().isEmpty()) {
            return step.term();
        }
        // Time changes only the clocks of an algorithm, which its state does not show.
        if (step.label().isTimeStep() && isOfAlgorithm(step)) {
            return "time passes";
        }
        return step.changed().isEmpty()
                ? "nothing"
                : named(step.changed().stream().map(step.components()::get));
    }

    /** Whether it reaches a state that has only the processes, variables and channels of algorithms. */
    public static boolean isOfAlgorithm(Step step) {
        return !step.components().isEmpty()
                && step.components().stream()
                        .noneMatch(component -> component.present() && component.role() == ComponentState.Role.TERM);
    }

    private static String named(Stream<ComponentState> components) {
        return components
                .filter(ComponentState::present)
                .map(component -> StateText.nameBefore(component) + component.term())
                .collect(Collectors.joining(",   "));
    }

    private boolean showsTerms() {
        return wholeTerms || witness.initialComponents().isEmpty();
    }

    private boolean isDeferred(int row) {
        return row > DESCRIBED_AT_ONCE && row < steps.size();
    }

    private String state(int row) {
        if (row == 0) {
            return showsTerms() ? witness.initialTerm() : named(witness.initialComponents().stream());
        }
        return showsTerms() ? steps.get(row - 1).term() : changes(steps.get(row - 1));
    }

    /** The run for copying, with every component or the whole terms. */
    public Table table() {
        return wholeTerms ? StepTable.of(witness) : ComponentTable.of(witness);
    }

    public int length() {
        return steps.size();
    }

    public int selected() {
        return Math.max(0, grid.control().getSelectionIndex());
    }

    public void select(int stepsTaken) {
        grid.control().setSelection(stepsTaken);
    }

    /** Greys the steps that have not been taken yet. */
    public void greyAfter(int stepsTaken) {
        if (greyAfter != stepsTaken) {
            greyAfter = stepsTaken;
            grid.control().clearAll();
        }
    }

    private void decorate(TableItem item, int row) {
        item.setImage(
                StepTable.LABEL_COLUMN,
                (row == 0 ? Icon.START : Icon.of(steps.get(row - 1).label())).image());
        if (isDeferred(row)) {
            String state = state(row);
            item.setText(
                    grid.control().getColumnCount() - 1,
                    state.length() <= LONGEST_CELL ? state : state.substring(0, LONGEST_CELL) + "...");
        }
        int inCycle = row - 1 - witness.prefix().size();
        item.setBackground(inCycle >= 0 && inCycle < witness.cycle().size() ? Colors.shade(control()) : null);
        item.setForeground(row > greyAfter ? Colors.muted(control()) : null);
    }
}
