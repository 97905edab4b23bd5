package org.fase.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.fase.analysis.Model;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.TraceKind;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.WitnessText;
import org.fase.presentation.runner.Row;
import org.fase.presentation.runner.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "traces",
        customSynopsis = "fase traces FILE PROCESS (--depth K [--discrete] | -n N) [--limit M] [OPTION...]",
        description = "List refusal or discrete traces, or all the worst n-critical paths.",
        footer = "Try:  fase traces examples/buffers.pafas Fifo --depth 3")
final class TracesCommand extends RowCommand<Boolean> {
    @Parameters(index = "0", paramLabel = "FILE", description = InputFile.DESCRIPTION)
    Path file;

    @Parameters(index = "1", arity = "0..1", paramLabel = "PROCESS", description = ProcessChoice.DESCRIPTION)
    String named;

    @Option(names = "--depth", order = 1, paramLabel = "K", description = "The refusal traces of up to K labels.")
    String depth;

    @Option(names = "--discrete", order = 2, description = "With --depth: only traces whose time steps are full.")
    boolean discrete;

    @Option(names = "-n", order = 3, paramLabel = "N", description = "The N-critical paths with rp(N) time steps.")
    String requests;

    @Option(names = "--limit", order = 4, paramLabel = "M", description = "Stop after M traces.")
    String limit;

    private long most;

    /** Lists the traces of one process. */
    private interface TraceListing {
        void stream(Model model, String process, Predicate<List<Label>> sink);
    }

    @Override
    void run() {
        TraceListing listing = listing();
        most = limit == null ? Long.MAX_VALUE : Numbers.between("--limit", limit, 1, Long.MAX_VALUE);
        boolean isSweep = valuations().size() > 1;
        Model loaded = load(file);
        String process =
                named == null ? ProcessChoice.namedOrOnly(List.of(), loaded).get(0) : named;
        warnAbout(loaded, process);
        ask(loaded, List.of(Task.about(process, model -> {
            printing(() -> printHeading(process, model.constants(), isSweep));
            Printer printer = new Printer();
            listing.stream(model, process, printer);
            return printer.seen <= most;
        })));
    }

    private void printHeading(String process, Map<String, Long> constants, boolean isSweep) {
        if (json) {
            jsonResults().openList(Json.result(process, constants), "traces");
        } else if (isSweep) {
            output().print("# " + Phrases.subject(process, constants) + "\n");
        }
    }

    /** The traces are too many to hold, so they are printed already. The result says whether they were all. */
    @Override
    void print(Row<Boolean> row) {
        if (json) {
            jsonResults().closeList(row.results().contains(true));
        } else if (row.results().contains(false)) {
            messages().line("Stopped after " + Phrases.count(most, "trace") + "; there are more.");
        } else {
            row.failureFinding().ifPresent(failure -> output().print("# " + failure.headline() + "\n"));
        }
    }

    @Override
    boolean printsText() {
        return !json;
    }

    private TraceListing listing() {
        if ((depth == null) == (requests == null)) {
            throw new InputException("give either --depth K, for traces, or -n N, for the worst N-critical paths");
        }
        if (depth != null) {
            int length = (int) Numbers.between("--depth", depth, 0, Integer.MAX_VALUE);
            TraceKind kind = discrete ? TraceKind.DISCRETE : TraceKind.REFUSAL;
            return (model, process, sink) -> model.traces(process, kind, length, sink);
        }
        if (discrete) {
            throw new InputException("--discrete goes with --depth, not with -n");
        }
        int n = (int) Numbers.between("-n", requests, 1, Integer.MAX_VALUE);
        return (model, process, sink) -> model.worstPaths(process, n, sink);
    }

    /** Prints traces up to the limit. It takes one more, to know whether the list is complete. */
    private final class Printer implements Predicate<List<Label>> {
        private long seen;

        @Override
        public boolean test(List<Label> trace) {
            if (++seen > most) {
                return false;
            }
            printing(() -> {
                if (json) {
                    jsonResults().addItem(Json.trace(trace));
                } else {
                    output().print(WitnessText.full(trace) + "\n");
                }
            });
            return true;
        }
    }
}
