package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.presentation.report.Table.Column;

/**
 * A witness as a table: the initial state, then a row for each of its {@link Witness#steps()}. The cycle shows its
 * first round, and the steps and the time after it count every round.
 */
public final class StepTable {
    public static final int LABEL_COLUMN = 1;

    private final boolean folded;
    private final IntFunction<String> states;
    private final List<List<String>> rows = new ArrayList<>();
    private BigInteger steps = BigInteger.ZERO;
    private BigInteger time = BigInteger.ZERO;

    private StepTable(boolean folded, IntFunction<String> states) {
        this.states = states;
        this.folded = folded;
    }

    public static Table of(Witness witness) {
        List<Step> steps = witness.steps();
        return of(
                witness,
                "state",
                row -> row == 0 ? witness.initialTerm() : steps.get(row - 1).term());
    }

    /** With another last column, whose cells are given by the number of steps taken. */
    public static Table of(Witness witness, String title, IntFunction<String> states) {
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
            long timeSteps =
                    cycle.stream().map(Step::label).filter(Label::isTimeStep).count();
            steps = steps.add(laterRounds.multiply(BigInteger.valueOf(cycle.size())));
            time = time.add(laterRounds.multiply(BigInteger.valueOf(timeSteps)));
        }
    }

    private void add(Step step, String note) {
        steps = steps.add(BigInteger.ONE);
        time = step.label().isTimeStep() ? time.add(BigInteger.ONE) : time;
        addRow(step.label().detailed(), note);
    }

    private void addRow(String label, String note) {
        String term = states.apply(rows.size());
        rows.add(
                folded
                        ? List.of(steps.toString(), label, time.toString(), note, term)
                        : List.of(steps.toString(), label, time.toString(), term));
    }
}
