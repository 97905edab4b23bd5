package org.fase.presentation.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.presentation.report.Table.Column;

/**
 * A {@link StepTable} with each state as its components. Where they fit on a line, each has a column, in which
 * {@code *} marks what the step changed. Otherwise a step has a row for each component that it changed.
 */
public final class ComponentTable {
    private static final int WIDEST_STATE = 110;
    private static final String CHANGED = "* ";
    private static final String UNCHANGED = "  ";

    private final Witness witness;
    private final List<Step> steps;
    private final int first;
    private final Table plain;
    private final int leadingColumns;

    private ComponentTable(Witness witness) {
        this.witness = witness.compact();
        steps = this.witness.steps();
        first = StepTable.firstListed(witness);
        plain = StepTable.of(witness);
        leadingColumns = plain.columns().size() - 1;
    }

    /** A single component keeps its whole term, and so does a run of a saved graph, which knows no components. */
    public static Table of(Witness witness) {
        ComponentTable table = new ComponentTable(witness);
        if (witness.initialComponents().size() < 2) {
            return table.plain;
        }
        return table.fitsSideBySide() ? table.sideBySide() : table.changesOnly();
    }

    private boolean fitsSideBySide() {
        int width = 0;
        for (int component : (Iterable<Integer>) everPresent()::iterator) {
            int widest = witness.initialComponents().get(component).name().length();
            for (int row = first; row <= steps.size(); row++) {
                widest = Math.max(widest, term(row, component).length());
            }
            width += widest + 2 * CHANGED.length();
            if (width > WIDEST_STATE) {
                return false;
            }
        }
        return true;
    }

    private IntStream everPresent() {
        return IntStream.range(0, witness.initialComponents().size())
                .filter(component -> IntStream.rangeClosed(first, steps.size())
                        .anyMatch(row ->
                                witness.componentsAfter(row).get(component).present()));
    }

    private Table sideBySide() {
        List<Column> columns = new ArrayList<>(plain.columns().subList(0, leadingColumns));
        List<Integer> shown = everPresent().boxed().toList();
        shown.forEach(component -> columns.add(Column.text(
                UNCHANGED + witness.initialComponents().get(component).name())));
        List<List<String>> rows = new ArrayList<>();
        for (int row = first; row <= steps.size(); row++) {
            List<String> cells = leadingCells(row);
            for (int component : shown) {
                boolean changed = row > first && steps.get(row - 1).changed().contains(component);
                cells.add((changed ? CHANGED : UNCHANGED) + term(row, component));
            }
            rows.add(cells);
        }
        return new Table(columns, rows);
    }

    private Table changesOnly() {
        List<Column> columns = new ArrayList<>(plain.columns().subList(0, leadingColumns));
        columns.addAll(List.of(Column.text("changed"), Column.text("to")));
        List<List<String>> rows = new ArrayList<>();
        for (int row = first; row <= steps.size(); row++) {
            List<ComponentState> state = witness.componentsAfter(row);
            List<Integer> shown = row > first
                    ? steps.get(row - 1).changed()
                    : IntStream.range(0, state.size())
                            .filter(i -> state.get(i).present())
                            .boxed()
                            .toList();
            for (int i = 0; i < Math.max(1, shown.size()); i++) {
                List<String> cells =
                        i == 0 ? leadingCells(row) : new ArrayList<>(Collections.nCopies(leadingColumns, ""));
                cells.addAll(
                        shown.isEmpty()
                                ? List.of("", "")
                                : List.of(state.get(shown.get(i)).name(), term(row, shown.get(i))));
                rows.add(cells);
            }
        }
        return new Table(columns, rows);
    }

    private List<String> leadingCells(int row) {
        return new ArrayList<>(plain.rows().get(row - first).subList(0, leadingColumns));
    }

    private String term(int row, int component) {
        ComponentState state = witness.componentsAfter(row).get(component);
        return state.present() ? state.term() : "-";
    }
}
