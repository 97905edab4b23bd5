package org.fase.cli;

import static org.fase.cli.Run.BUFFERS;
import static org.fase.cli.Run.fase;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RtsCommandTest {
    @TempDir
    Path folder;

    @Test
    void everyCommandWarnsOfAMisspeltActionInAnArgument() {
        var misspelt = "Cell[inn -> put]";
        fase("rts", BUFFERS, misspelt).exits(0).says("'inn'");
        fase("traces", BUFFERS, misspelt, "--depth", "1").exits(0).says("'inn'");
        fase("compare", BUFFERS, misspelt, "Cell").exits(0).prints("'inn'");
    }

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

    @Test
    void bothEnginesCountAlikeAndSayThatTheyRan() {
        for (var engine : List.of("explicit", "symbolic")) {
            fase("rts", BUFFERS, "Pipe", "--engine", engine)
                    .prints(": 272 states")
                    .prints("engine  " + engine);
        }
        fase("rts", BUFFERS, "Pipe", "--engine", "fast").exits(2).says("auto, explicit, symbolic or latest");
    }

    @Test
    void countsStayExactBeyondAnyMachineInteger() throws IOException {
        var file = Files.writeString(
                folder.resolve("bits.pafas"), "Bit(i) = a(i).b(i).Bit(i); P = par(i : 1..70) Bit(i);");
        var result = fase("rts", file, "P", "--graph", "untimed", "--engine", "symbolic", "--json")
                .results()
                .get(0);
        assertEquals(BigInteger.TWO.pow(70), result.get("states").getAsBigInteger());
        assertEquals(
                BigInteger.TWO.pow(70).multiply(BigInteger.valueOf(70)).toString(),
                result.get("exactTransitions").getAsString());
    }
}
