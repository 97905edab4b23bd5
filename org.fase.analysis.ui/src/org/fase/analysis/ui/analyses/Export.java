package org.fase.analysis.ui.analyses;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.GraphOutput;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSummary;
import org.fase.analysis.source.ProcessGraph;
import org.fase.analysis.ui.export.FigureExport;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Form;
import org.fase.analysis.ui.forms.GraphOptions;
import org.fase.analysis.ui.forms.Option;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.analysis.ui.workspace.Models;
import org.fase.analysis.ui.workspace.WrittenFiles;
import org.fase.presentation.diagram.DiagramExport;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.SizeReport;
import org.fase.presentation.runner.Task;

/** Export RTS. */
final class Export extends Analysis {
    private static final Option FILE = Option.outputFile("file", "&File:", List.of("rts", "dot", "aut", "svg", "png"));

    Export() {
        super(new Form(
                "export",
                "Export RTS",
                "Writes the transition system beside the model, or where you say. The extension chooses the format: .rts, .dot, .aut, .svg or .png.",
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
        GraphKind kind = GraphOptions.kind(choice);
        boolean minimize = GraphOptions.minimize(choice);
        Task<Statement> task = Task.about(process, model -> {
            List<Statement.Line> lines = new ArrayList<>();
            if (FigureExport.isPng(file)) {
                ProcessGraph graph = model.graphs().whole(process, Optional.empty(), kind, minimize);
                FigureExport.write(file, DiagramExport.figure(graph, Models.limits(), outcome.monitor()));
                lines.add(Statement.Line.plain("size", Phrases.size(graph.rts().size())));
                lines.add(Statement.Line.plain("graph", Phrases.graph(graph.kind(), graph.minimized())));
            } else {
                GraphSummary written = model.export(process, kind, minimize, GraphOutput.toFile(file));
                lines.add(Statement.Line.plain("size", Phrases.size(written.size())));
                lines.addAll(outcome.tell(model, new SizeReport(kind, minimize), List.of(written))
                        .get(0)
                        .lines());
            }
            WrittenFiles.refresh(file);
            lines.add(Statement.Line.plain("folder", String.valueOf(file.getParent())));
            return new Statement(process, "wrote " + file.getFileName(), Tone.GOOD, lines);
        });
        outcome.ask(List.of(task), row -> row.results().forEach(outcome::add));
    }
}
