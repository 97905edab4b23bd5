package org.fase.cli;

import static org.fase.cli.Run.BUFFERS;
import static org.fase.cli.Run.fase;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RtsCommandTest {
    @TempDir
    Path folder;

    @Test
    void namesTheGraphThatItCounts() {
        assertEquals(
                "Pipe (N = 3), reduced, minimized: 114 states, 292 transitions\n"
                        + "  graph   the reduced RTS, with bisimilar states merged\n  engine  explicit\n",
                fase("rts", BUFFERS, "Pipe", "--graph", "reduced", "--minimize")
                        .exits(0)
                        .out());
    }

    @ParameterizedTest
    @CsvSource({"rts,<?xml", "dot,digraph", "aut,des (", "svg,<svg"})
    void writesTheFormatOfTheExtension(String extension, String marker) throws IOException {
        var file = folder.resolve("fifo." + extension);
        fase("rts", BUFFERS, "Fifo", "-D", "N=1", "-o", file).exits(0).says("Wrote " + file);
        assertTrue(Files.readString(file).contains(marker));
    }

    @Test
    void needsNoNameForTheOnlyProcess() throws IOException {
        var file = Files.writeString(folder.resolve("cell.pafas"), "Cell = in.out.Cell;");
        fase("rts", file).exits(0).prints("Cell: 4 states");
    }

    @Test
    void printsTheSameForAnyNumberOfThreads() throws IOException {
        var one = folder.resolve("one.aut");
        var four = folder.resolve("four.aut");
        fase("rts", BUFFERS, "Pipe", "-D", "N=8", "--threads", "1", "-o", one).exits(0);
        fase("rts", BUFFERS, "Pipe", "-D", "N=8", "--threads", "4", "-o", four).exits(0);
        assertEquals(-1, Files.mismatch(one, four));
    }
}
