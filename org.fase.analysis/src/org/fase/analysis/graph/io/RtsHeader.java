package org.fase.analysis.graph.io;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.graph.SourceProperties;
import org.fase.analysis.result.GraphKind;

/**
 * Where a saved graph comes from.
 *
 * @param process the process with its arguments, such as {@code Queue(2)}
 * @param source the file that defines it; a .rts file stores the way there from its own folder
 */
public record RtsHeader(
        String process,
        Map<String, Long> constants,
        Optional<Path> source,
        GraphKind graph,
        boolean minimized,
        SourceProperties properties) {
    public RtsHeader {
        constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
    }
}
