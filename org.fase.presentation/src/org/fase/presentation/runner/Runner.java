package org.fase.presentation.runner;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.fase.analysis.Model;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.control.Monitor;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.Tables;

/** Asks each task for each valuation. One that meets an error or a limit gets a row that says so, and the rest go on. */
public final class Runner {
    private final Model loaded;
    private final List<Map<String, Long>> valuations;
    private final List<String> swept;
    private final Monitor monitor;

    /**
     * @param valuations as {@link Sweep#valuations} gives them
     * @throws InputException if they name a constant that the model lacks, which no row could get past
     */
    public Runner(Model loaded, List<Map<String, Long>> valuations, Monitor monitor) {
        boolean known =
                loaded.constants().keySet().containsAll(valuations.get(0).keySet());
        // Overriding an unknown constant throws, with the nearest name that the model has.
        this.loaded = known ? loaded : loaded.withConstants(valuations.get(0));
        this.valuations = List.copyOf(valuations);
        this.swept = Tables.varying(valuations);
        this.monitor = monitor;
    }

    /** Whether the row is all that these tasks give. Its failure is then that of the whole command. */
    public <R> boolean isOnlyRow(Row<R> row, List<Task<R>> tasks) {
        return valuations.size() == 1 && tasks.equals(List.of(row.task()));
    }

    /**
     * Hands over each row as soon as it is finished, on this thread: the tasks in their order, valuation by valuation.
     *
     * @throws CancellationException once the monitor cancels; the rows handed over by then stand
     */
    public <R> void run(List<Task<R>> tasks, Consumer<Row<R>> sink) {
        for (Map<String, Long> valuation : valuations) {
            for (int number = 0; number < tasks.size(); number++) {
                run(tasks.get(number), number, valuation, sink);
            }
        }
    }

    private <R> void run(Task<R> task, int number, Map<String, Long> valuation, Consumer<Row<R>> sink) {
        if (task.order() == Task.Order.PARTS_FIRST && runParts(task, number, valuation, sink)) {
            return;
        }
        Row<R> whole = ask(task, number, valuation);
        boolean split = whole.failure().isPresent() && task.order() == Task.Order.WHOLE_FIRST;
        if (!split || !runParts(task, number, valuation, sink)) {
            sink.accept(whole);
        }
    }

    /** Returns whether any of them had a row. */
    private <R> boolean runParts(Task<R> task, int number, Map<String, Long> valuation, Consumer<Row<R>> sink) {
        boolean any = false;
        for (Task<R> part : task.parts()) {
            Row<R> row = ask(part, number, valuation);
            if (row.failure().isPresent() || !row.results().isEmpty()) {
                sink.accept(row);
                any = true;
            }
        }
        return any;
    }

    private <R> Row<R> ask(Task<R> task, int number, Map<String, Long> valuation) {
        if (monitor.isCancelled()) {
            throw new CancellationException("cancelled");
        }
        Map<String, Long> position = Tables.only(swept, valuation);
        Map<String, Long> constants = valuation;
        try {
            Model model = valuation.isEmpty() ? loaded : loaded.withConstants(valuation);
            constants = model.constants();
            List<R> results = task.work().apply(model.withMonitor(new RowMonitor(monitor, position)));
            return new Row<>(task, number, valuation, position, constants, results, Optional.empty());
        } catch (FaseException | UncheckedIOException | OutOfMemoryError thrown) {
            return new Row<>(task, number, valuation, position, constants, List.of(), Failure.of(thrown));
        }
    }

    /** Says in each report of progress how far the sweep has come. */
    private record RowMonitor(Monitor whole, Map<String, Long> position) implements Monitor {
        @Override
        public boolean isCancelled() {
            return whole.isCancelled();
        }

        @Override
        public void progress(String activity, long done, String unit) {
            whole.progress(Phrases.subject(activity, position), done, unit);
        }
    }
}
