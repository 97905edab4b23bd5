package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.presentation.report.Table.Column;

/**
 * A witness as a table: the initial state, then a row for each step of its {@link Witness#compact()} form. The cycle shows its
 * first round, and the steps and the time after it count every round.
 */
public final class StepTable {
    public static final int LABEL_COLUMN = 1;

    private static final int MOST_COMPONENT_STATES = 2_000_000;

    private final boolean folded;
    private final IntFunction<String> states;
    private final List<List<String>> rows = new ArrayList<>();
    private BigInteger steps = BigInteger.ZERO;
    private BigInteger time = BigInteger.ZERO;

    private StepTable(boolean folded, IntFunction<String> states) {
        this.states = states;
        this.folded = folded;
    }

    /** Of a very long run, the rows before the {@link #firstListed} are left out, and the first row says so. */
    public static Table of(Witness witness) {
        List<Step> steps = witness.compact().steps();
        int first = firstListed(witness);
        Table whole = of(witness, "state", row -> {
            if (row < first) {
                return "";
            }
            return row == 0 ? witness.initialTerm() : steps.get(row - 1).term();
        });
        List<List<String>> rows =
                new ArrayList<>(whole.rows().subList(first, whole.rows().size()));
        if (first > 0) {
            List<String> cells = new ArrayList<>(rows.get(0));
            cells.set(LABEL_COLUMN, "(earlier steps not listed)");
            rows.set(0, cells);
        }
        return new Table(whole.columns(), rows);
    }

    /** How many steps lead to the first state that is listed: none, unless the run has too many to describe. */
    public static int firstListed(Witness witness) {
        return Math.max(0, witness.compact().steps().size() - witness.stepsWithin(MOST_COMPONENT_STATES));
    }

    /** With another last column, whose cells are given by the number of steps taken. */
    public static Table of(Witness run, String title, IntFunction<String> states) {
        Witness witness = run.compact();
        StepTable table = new StepTable(!witness.cycle().isEmpty(), states);
        table.addRow("start", "");
        witness.prefix().forEach(step -> table.add(step, ""));
        table.addCycle(witness.cycle(), witness.repetitions());
        witness.suffix().forEach(step -> table.add(step, ""));
        List<Column> columns =
                new ArrayList<>(List.of(Column.number("no."), Column.text("step"), Column.number("time")));
        if (table.folded) {
            columns.add(Column.text("cycle"));
        }
        columns.add(Column.text(title));
        return new Table(columns, table.rows);
    }

    private void addCycle(List<Step> cycle, Count repetitions) {
        String note = repetitions.isInfinite() ? "for ever" : Phrases.count(repetitions, "round");
        cycle.forEach(step -> add(step, note));
        if (!repetitions.isInfinite()) {
            BigInteger laterRounds = repetitions.value().subtract(BigInteger.ONE);
            steps = steps.add(laterRounds.multiply(BigInteger.valueOf(cycle.size())));
            time = time.add(laterRounds.multiply(BigInteger.valueOf(Witness.timeUnits(cycle))));
        }
    }

    private void add(Step step, String note) {
        steps = steps.add(BigInteger.ONE);
        time = time.add(BigInteger.valueOf(step.units()));
        addRow(WitnessText.label(step), note);
    }

    private void addRow(String label, String note) {
        String term = states.apply(rows.size());
        rows.add(
                folded
                        ? List.of(steps.toString(), label, time.toString(), note, term)
                        : List.of(steps.toString(), label, time.toString(), term));
    }
}
