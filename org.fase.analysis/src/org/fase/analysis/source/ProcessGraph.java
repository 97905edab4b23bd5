package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.Map;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.SourceProperties;
import org.fase.analysis.result.GraphKind;

/** One kind of graph of a process, and where it comes from. */
public record ProcessGraph(
        Rts rts,
        String process,
        Map<String, Long> constants,
        Path file,
        GraphKind kind,
        boolean minimized,
        SourceProperties hidden) {}
