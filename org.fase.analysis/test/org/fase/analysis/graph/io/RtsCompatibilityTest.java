package org.fase.analysis.graph.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.Fase;
import org.fase.analysis.graph.SourceProperties;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.runtime.RunContext;
import org.junit.jupiter.api.Test;

/** Files that users have saved must keep working: never regenerate a fixture, add one for each new version. */
class RtsCompatibilityTest {
    private static final Path VERSION_1 =
            Path.of("test-resources/compatibility/version-1.rts").toAbsolutePath();

    @Test
    void readsVersion1() {
        var saved = RtsFiles.read(VERSION_1, RunContext.unwatched());
        var source = Optional.of(VERSION_1.resolveSibling("buffers.pafas"));
        assertEquals(
                new RtsHeader("Pipe", Map.of("N", 1L), source, GraphKind.RTS, false, SourceProperties.NONE),
                saved.header());
        assertEquals(new GraphSize(34, 76), saved.rts(GraphKind.RTS).size());
    }

    @Test
    void analysesVersion1WithWhatMinimizingAndReducingHid() {
        var performance =
                Fase.load(VERSION_1.resolveSibling("version-1-minimized.rts")).analyze("P", List.of(), List.of());
        assertEquals(1, performance.catastrophicCycle().orElseThrow().from());
        assertTrue(performance.warnings().get(0).startsWith("time can stop for ever"));
    }

    @Test
    void analysesVersion1() {
        var performance = Fase.load(VERSION_1).analyze("Pipe", List.of(), List.of());
        assertEquals("2n + 2", performance.formula().orElseThrow().toString());
    }
}
