package org.fase.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.fase.analysis.Model;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.presentation.report.Report;
import org.fase.presentation.report.SizeReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rts",
        customSynopsis = "fase rts FILE PROCESS... [--graph KIND] [--minimize] [-o OUT] [OPTION...]",
        description = "Build the refusal transition system: count it, save it or draw it.",
        footer = "Try:  fase rts examples/buffers.pafas Fifo -D N=1 -o fifo.svg")
final class RtsCommand extends ResultCommand<SizeReport.Size> {
    @Parameters(index = "1..*", paramLabel = "PROCESS", description = ProcessChoice.DESCRIPTION)
    List<String> processes = new ArrayList<>();

    @Option(
            names = "--graph",
            order = 1,
            paramLabel = "KIND",
            description = "The time steps to keep: rts (all; the default), reduced or full-steps.")
    String graph = GraphKind.RTS.toString();

    @Option(names = "--minimize", order = 2, description = "Then merge strongly bisimilar states.")
    boolean minimize;

    @Option(
            names = {"-o", "--output"},
            order = 3,
            paramLabel = "OUT",
            description = "Write the graph as .rts (XML), .dot, .aut or .svg, by extension.")
    Path out;

    private GraphKind kind;

    @Override
    Report<SizeReport.Size> prepare() {
        kind = Arrays.stream(GraphKind.values())
                .filter(candidate -> candidate.toString().equals(graph))
                .findFirst()
                .orElseThrow(() -> new InputException("--graph takes rts, reduced or full-steps, not '" + graph + "'"));
        if (out != null) {
            if (processes.size() > 1 || valuations().size() > 1) {
                throw new InputException("-o writes one graph: name one process, and one value for each constant");
            }
            OutputFiles.requireFolder(out);
        }
        return new SizeReport(kind, minimize);
    }

    @Override
    void compute(Model model, Consumer<List<SizeReport.Size>> sink) {
        for (String process : ProcessChoice.namedOrOnly(processes, model)) {
            GraphSize size =
                    out == null ? model.size(process, kind, minimize) : model.export(process, kind, minimize, out);
            sink.accept(List.of(new SizeReport.Size(process, model.constants(), size)));
        }
        if (out != null) {
            messages().line("Wrote " + out);
        }
    }

    @Override
    JsonObject json(SizeReport.Size result) {
        JsonObject object = Json.result(result.process(), result.constants());
        object.addProperty("states", result.size().states());
        object.addProperty("transitions", result.size().transitions());
        return object;
    }
}
