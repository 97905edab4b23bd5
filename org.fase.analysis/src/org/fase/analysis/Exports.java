package org.fase.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.fase.analysis.control.InputException;
import org.fase.analysis.engine.explicit.ExplicitEngine;
import org.fase.analysis.graph.io.AtomicFile;
import org.fase.analysis.graph.io.Mcrl2Labels;
import org.fase.analysis.graph.io.RtsFiles;
import org.fase.analysis.graph.io.RtsFormat;
import org.fase.analysis.graph.io.RtsHeader;
import org.fase.analysis.graph.response.ResponseProcess;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSummary;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.ProcessGraph;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.SvgWriter;

/** Writes a graph as a picture, or in one of the formats for programs. */
final class Exports {
    private Exports() {}

    static GraphSummary write(
            ProcessSource source, GraphKind kind, boolean minimize, GraphOutput output, RunContext context) {
        ProcessGraph graph = ProcessGraph.of(source, kind, minimize, context);
        Optional<RtsFormat> format = RtsFormat.of("." + output.format());
        try {
            if (format.isEmpty()) {
                String picture = SvgWriter.installed().diagram(graph, context);
                output.write(out -> out.write(picture));
            } else if (output.mcrl2Actions().isPresent()) {
                Mcrl2Labels labels = new Mcrl2Labels(graph.rts().labels());
                output.write(RtsFiles.forMcrl2(output.file(), graph.rts(), labels, context));
                AtomicFile.writeText(output.mcrl2Actions().get(), out -> out.write(labels.declarations()));
            } else {
                IntUnaryOperator pending = ResponseProcess.tryOf(graph.rts(), context)
                        .<IntUnaryOperator>map(response -> response::pending)
                        .orElse(state -> RtsFiles.NO_PENDING);
                // A model that came from a stream has no file to link to.
                Optional<Path> origin = source.header().source().filter(file -> !file.endsWith("-"));
                RtsHeader header = new RtsHeader(
                        source.name(), graph.constants(), origin, kind, graph.minimized(), graph.properties());
                output.write(RtsFiles.text(format.get(), output.file(), header, graph.rts(), pending, context));
            }
        } catch (IOException failure) {
            throw new InputException(failure.getMessage());
        }
        return new ExplicitEngine(context).summarize(source, graph);
    }
}
