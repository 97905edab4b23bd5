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
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "traces",
        customSynopsis = "fase traces FILE PROCESS (--depth K [--discrete] | -n N) [--limit M] [OPTION...]",
        description = "List refusal or discrete traces, or all the worst n-critical paths.",
        footer = "Try:  fase traces examples/buffers.pafas Fifo --depth 3")
final class TracesCommand extends Subcommand {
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

    /** Lists the traces of one process. */
    private interface TraceListing {
        void stream(Model model, String process, Predicate<List<Label>> sink);
    }

    @Override
    void run() {
        TraceListing listing = listing();
        long most = limit == null ? Long.MAX_VALUE : Numbers.between("--limit", limit, 1, Long.MAX_VALUE);
        List<Map<String, Long>> valuations = valuations();
        Model loaded = load(file);
        String process =
                named == null ? ProcessChoice.namedOrOnly(List.of(), loaded).get(0) : named;
        warnAbout(loaded, process);
        for (Map<String, Long> valuation : valuations) {
            Model model = loaded.withConstants(valuation);
            if (json) {
                jsonResults().openList(Json.result(process, model.constants()), "traces");
            } else if (valuations.size() > 1) {
                output().print("# " + Phrases.subject(process, model.constants()) + "\n");
            }
            Printer printer = new Printer(most);
            listing.stream(model, process, printer);
            printer.finish();
        }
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
        private final long most;
        private long seen;

        Printer(long most) {
            this.most = most;
        }

        @Override
        public boolean test(List<Label> trace) {
            if (++seen > most) {
                return false;
            }
            if (json) {
                jsonResults().addItem(Json.trace(trace));
            } else {
                output().print(WitnessText.full(trace) + "\n");
            }
            return true;
        }

        void finish() {
            if (json) {
                jsonResults().closeList(seen <= most);
            } else if (seen > most) {
                messages().line("Stopped after " + Phrases.count(most, "trace") + "; there are more.");
            }
        }
    }
}
