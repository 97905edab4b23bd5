package org.fase.analysis.ui.analyses;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.fase.analysis.report.Finding.Tone;
import org.fase.analysis.report.Words;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.ui.access.Choice;
import org.fase.analysis.ui.access.Form;
import org.fase.analysis.ui.access.Option;
import org.fase.analysis.ui.access.WrittenFiles;
import org.fase.analysis.ui.outcome.Statement;

/** Export RTS. */
final class Export extends Analysis {
    private static final Map<String, GraphKind> GRAPHS = Map.of(
            "Whole RTS", GraphKind.RTS, "Reduced RTS", GraphKind.REDUCED, "Full time steps only", GraphKind.FULL_STEPS);
    private static final Option GRAPH = Option.oneOf(
            "graph",
            "&Graph:",
            GRAPHS.keySet().stream().sorted(Comparator.comparing(GRAPHS::get)).toList());
    private static final Option MINIMIZE = Option.flag("minimize", "&Minimize by strong bisimulation");
    private static final Option FILE = Option.outputFile("file", "&File:", List.of("rts", "dot", "aut", "svg"));

    Export() {
        super(new Form(
                "export",
                "Export RTS",
                "Writes the transition system beside the model, or where you say. The extension chooses the format: .rts, .dot, .aut or .svg.",
                Form.Processes.ONE,
                false,
                List.of(GRAPH, MINIMIZE, FILE)));
    }

    @Override
    String title(Choice choice) {
        return "Export of " + choice.processes().get(0);
    }

    /** A second run would replace the file without asking. */
    @Override
    boolean repeatable() {
        return false;
    }

    @Override
    void run(Choice choice, OutcomeBuilder outcome) {
        String process = choice.processes().get(0);
        Path file = choice.path(FILE.key());
        String graph = choice.option(GRAPH.key());
        boolean minimize = choice.flag(MINIMIZE.key());
        outcome.forEachValuation(model -> outcome.attempt(model, process, () -> {
            GraphSize size = model.export(process, GRAPHS.get(graph), minimize, file);
            WrittenFiles.refresh(file);
            outcome.add(new Statement(
                    process,
                    "wrote " + file.getFileName(),
                    Tone.GOOD,
                    List.of(
                            Statement.Line.plain("graph", graph + (minimize ? ", minimized" : "")),
                            Statement.Line.plain("size", Words.size(size)),
                            Statement.Line.plain("folder", file.getParent().toString()))));
        }));
    }
}
