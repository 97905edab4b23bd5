package org.fase.analysis.ui.analyses;

import java.nio.file.Path;
import java.util.List;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Form;
import org.fase.analysis.ui.forms.GraphOptions;
import org.fase.analysis.ui.forms.Option;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.analysis.ui.workspace.WrittenFiles;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Phrases;

/** Export RTS. */
final class Export extends Analysis {
    private static final Option FILE = Option.outputFile("file", "&File:", List.of("rts", "dot", "aut", "svg"));

    Export() {
        super(new Form(
                "export",
                "Export RTS",
                "Writes the transition system beside the model, or where you say. The extension chooses the format: .rts, .dot, .aut or .svg.",
                Form.Processes.ONE,
                false,
                List.of(GraphOptions.GRAPH, GraphOptions.MINIMIZE, FILE)));
    }

    @Override
    String title(FilledForm choice) {
        return "Export of " + choice.processes().get(0);
    }

    /** A second run would replace the file without asking. */
    @Override
    boolean repeatable() {
        return false;
    }

    @Override
    void run(FilledForm choice, OutcomeBuilder outcome) {
        String process = choice.processes().get(0);
        Path file = choice.path(FILE.key());
        String graph = choice.option(GraphOptions.GRAPH.key());
        boolean minimize = GraphOptions.minimize(choice);
        outcome.forEachValuation(model -> outcome.attempt(model, process, () -> {
            GraphSize size = model.export(process, GraphOptions.kind(choice), minimize, file);
            WrittenFiles.refresh(file);
            outcome.add(new Statement(
                    process,
                    "wrote " + file.getFileName(),
                    Tone.GOOD,
                    List.of(
                            Statement.Line.plain("graph", graph + (minimize ? ", minimized" : "")),
                            Statement.Line.plain("size", Phrases.size(size)),
                            Statement.Line.plain("folder", file.getParent().toString()))));
        }));
    }
}
