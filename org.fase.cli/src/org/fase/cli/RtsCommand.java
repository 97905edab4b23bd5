package org.fase.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fase.analysis.GraphOutput;
import org.fase.analysis.Model;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSummary;
import org.fase.presentation.report.Report;
import org.fase.presentation.report.SizeReport;
import org.fase.presentation.runner.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rts",
        customSynopsis = "fase rts FILE PROCESS... [--graph KIND] [--minimize] [-o OUT] [OPTION...]",
        description = "Build the refusal transition system: count it, save it or draw it.",
        footer = "Try:  fase rts examples/buffers.pafas Fifo -D N=1 -o fifo.svg")
final class RtsCommand extends ResultCommand<GraphSummary> {
    @Parameters(index = "1..*", paramLabel = "PROCESS", description = ProcessChoice.DESCRIPTION)
    List<String> processes = new ArrayList<>();

    @Option(
            names = "--graph",
            order = 1,
            paramLabel = "KIND",
            description = "The time steps to keep: rts (all; the default), reduced, full-steps or untimed (none).")
    String graph = GraphKind.RTS.toString();

    @Option(names = "--minimize", order = 2, description = "Then merge strongly bisimilar states.")
    boolean minimize;

    @Option(
            names = {"-o", "--output"},
            order = 3,
            paramLabel = "OUT",
            description = "Write the graph as .rts (XML), .dot, .aut or .svg, by extension; - is standard output.")
    Path out;

    @Option(
            names = "--format",
            order = 4,
            paramLabel = "FORMAT",
            description = "With -o: rts, dot, aut or svg, whatever the extension.")
    String format;

    @Option(
            names = "--mcrl2",
            order = 5,
            paramLabel = "ACTIONS",
            description = "Give a .aut labels that mCRL2 can check formulas on, and declare them in this file.")
    Path mcrl2Actions;

    private GraphOutput destination;

    private GraphKind kind;

    @Override
    Report<GraphSummary> prepare() {
        kind = EnumOption.read("--graph", graph, GraphKind.values());
        if (out != null) {
            destination = destination();
        } else if (format != null || mcrl2Actions != null) {
            throw new InputException("--format and --mcrl2 go with -o; for standard output, write -o -");
        }
        return new SizeReport(kind, minimize);
    }

    @Override
    List<Task<GraphSummary>> tasks(Model loaded) {
        return ProcessChoice.namedOrOnly(processes, loaded).stream()
                .map(process -> Task.about(process, model -> build(model, process)))
                .toList();
    }

    private GraphSummary build(Model model, String process) {
        warnAbout(model, process);
        return out == null
                ? model.summarize(process, kind, minimize)
                : model.export(process, kind, minimize, destination);
    }

    @Override
    void run() {
        super.run();
        Stream.of(out, mcrl2Actions)
                .filter(written -> written != null && !written.equals(InputFile.STANDARD_STREAM))
                .forEach(written -> messages().line("Wrote " + written));
    }

    @Override
    void show(String text) {
        if (InputFile.STANDARD_STREAM.equals(out)) {
            messages().line(text.stripTrailing());
        } else {
            super.show(text);
        }
    }

    private GraphOutput destination() {
        if (processes.size() > 1 || valuations().size() > 1) {
            throw new InputException("-o writes one graph: name one process, and one value for each constant");
        }
        GraphOutput chosen = out.equals(InputFile.STANDARD_STREAM) ? standardOutput() : outputFile();
        if (mcrl2Actions == null) {
            return chosen;
        }
        if (mcrl2Actions.equals(InputFile.STANDARD_STREAM)
                || mcrl2Actions
                        .toAbsolutePath()
                        .normalize()
                        .equals(out.toAbsolutePath().normalize())) {
            throw new InputException("--mcrl2 needs a file of its own for the declarations, such as actions.mcrl2");
        }
        OutputFiles.requireFolder(mcrl2Actions);
        return chosen.forMcrl2(mcrl2Actions);
    }

    private GraphOutput standardOutput() {
        if (!printsText()) {
            throw new InputException("-o - fills standard output, so it does not go with --json, --csv or --latex");
        }
        if (format == null) {
            throw new InputException("-o - needs a format: add --format rts, dot, aut or svg");
        }
        return GraphOutput.toStream(output().writer(), format);
    }

    private GraphOutput outputFile() {
        OutputFiles.requireFolder(out);
        return format == null ? GraphOutput.toFile(out) : GraphOutput.toFile(out, format);
    }

    @Override
    JsonObject json(GraphSummary result) {
        JsonObject object = Json.result(result.process(), result.constants());
        object.addProperty("states", result.size().exactStates());
        object.addProperty("transitions", result.size().exactTransitions());
        object.add("exactStates", Json.string(result.size().exactStates()));
        object.add("exactTransitions", Json.string(result.size().exactTransitions()));
        object.add("deadlock", Json.orNull(result.deadlock(), deadlock -> Json.deadlock(deadlock, false)));
        return object;
    }
}
