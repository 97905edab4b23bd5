package org.fase.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.fase.analysis.control.InputException;
import org.fase.analysis.io.RtsFiles;
import org.fase.analysis.io.RtsFormat;
import org.fase.analysis.io.RtsHeader;
import org.fase.analysis.performance.ResponseProcess;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.ProcessGraph;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.SvgWriter;

/** Writes a graph in the format that a file's extension names. */
final class Exports {
    private Exports() {}

    static GraphSize write(
            ProcessSource source, String process, GraphKind kind, boolean minimize, Path file, RunContext context) {
        boolean picture = file.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
        if (!picture && RtsFormat.of(file).isEmpty()) {
            throw new InputException(
                    "cannot tell which format to write: " + file + " does not end in .rts, .dot, .aut or .svg");
        }
        ProcessGraph graph = source.graph(process, kind, minimize, context);
        if (picture) {
            try {
                SvgWriter.installed().writeDiagram(graph, file, context);
            } catch (IOException e) {
                throw new InputException(e.getMessage());
            }
        } else {
            IntUnaryOperator pending = ResponseProcess.tryOf(graph.rts(), context)
                    .<IntUnaryOperator>map(response -> response::pending)
                    .orElse(state -> RtsFiles.NO_PENDING);
            RtsHeader header =
                    new RtsHeader(process, graph.constants(), source.origin(), kind, graph.minimized(), graph.hidden());
            RtsFiles.write(file, header, graph.rts(), pending, context);
        }
        return graph.rts().size();
    }
}
