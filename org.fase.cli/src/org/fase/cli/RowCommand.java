package org.fase.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.Model;
import org.fase.analysis.control.FaseException;
import org.fase.presentation.runner.Failure;
import org.fase.presentation.runner.Row;
import org.fase.presentation.runner.Runner;
import org.fase.presentation.runner.Task;

/** A command that asks questions for each valuation of the constants, and goes on when one of them fails. */
abstract class RowCommand<R> extends Subcommand {
    private final List<Row<R>> rows = new ArrayList<>();
    private final List<EarlyExit> failures = new ArrayList<>();
    private boolean complete;
    private boolean concluded;

    /** Prints a row as soon as it is finished, unless it belongs in a table. */
    abstract void print(Row<R> row);

    /** Prints what follows the rows, of which there is at least one. */
    void printClosing() {}

    /** Whether {@link #print} shows a failure at once. If not, a message tells of it. */
    abstract boolean printsText();

    /** Whether the user asked for more of a run than a message can show. The run to an error then needs a row. */
    boolean showsRuns() {
        return false;
    }

    /** The failure as standard error is to tell it. */
    FaseException withAdvice(Model model, FaseException failure) {
        return failure;
    }

    final void ask(Model model, List<Task<R>> tasks) {
        Runner runner = new Runner(model, valuations(), monitor());
        runner.run(tasks, row -> {
            Optional<FaseException> failure = row.failure().map(why -> withAdvice(model, why.cause()));
            boolean hasRunToShow =
                    showsRuns() && row.failure().flatMap(Failure::run).isPresent();
            if (failure.isPresent() && runner.isOnlyRow(row, tasks) && !hasRunToShow) {
                throw failure.get();
            }
            printing(() -> {
                failure.map(cause -> EarlyExit.of(cause).in(row.swept())).ifPresent(failures::add);
                accept(row);
            });
        });
        printing(() -> {
            complete = true;
            printRest();
        });
    }

    /** The finished rows. */
    final List<Row<R>> rows() {
        return rows;
    }

    /** False while the work goes on, and if it was interrupted. */
    final boolean isComplete() {
        return complete;
    }

    private void accept(Row<R> row) {
        rows.add(row);
        if (row.failure().isPresent()) {
            if (json) {
                jsonResults().addUnanswered(row, showsRuns());
            }
            if (!printsText()) {
                messages().line(row.failureFinding().orElseThrow().headline());
            }
        }
        print(row);
    }

    /** The messages come last, where they are seen. Many rows can have the same one. */
    @Override
    final void printRest() {
        if (concluded || rows.isEmpty()) {
            return;
        }
        concluded = true;
        try {
            printClosing();
        } finally {
            failures.forEach(this::report);
        }
    }
}
