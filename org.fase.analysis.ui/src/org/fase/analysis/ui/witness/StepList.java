package org.fase.analysis.ui.witness;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableItem;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.widgets.Colors;
import org.fase.analysis.ui.widgets.Grid;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.presentation.report.StepTable;
import org.fase.presentation.report.Table;

/** A run as a list: row k shows the k-th step and the state it reaches, and a cycle is shaded. */
public final class StepList {
    private final Grid grid;
    private List<Step> steps = List.of();
    private Witness witness;
    private Table table;
    private int greyAfter = Integer.MAX_VALUE;

    /** @param onSelect told how many steps lead to the row that the user selects */
    public StepList(Composite parent, IntConsumer onSelect) {
        grid = new Grid(parent);
        grid.decorate(StepTable.LABEL_COLUMN, this::decorate);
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
        table = StepTable.of(shown);
        grid.show(table);
    }

    public Table table() {
        return table;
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
        greyAfter = stepsTaken;
        grid.control().clearAll();
    }

    private void decorate(TableItem item, int row) {
        item.setImage(
                StepTable.LABEL_COLUMN,
                (row == 0 ? Icon.START : Icon.of(steps.get(row - 1).label())).image());
        int inCycle = row - 1 - witness.prefix().size();
        item.setBackground(inCycle >= 0 && inCycle < witness.cycle().size() ? Colors.shade(control()) : null);
        item.setForeground(row > greyAfter ? Colors.muted(control()) : null);
    }
}
