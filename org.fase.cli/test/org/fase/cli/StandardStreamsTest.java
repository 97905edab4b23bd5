package org.fase.cli;

import static org.fase.cli.Run.fase;
import static org.fase.cli.Run.reading;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandardStreamsTest {
    private static final String CELL = "Cell = in.out.Cell;";

    @TempDir
    Path folder;

    @Test
    void readsAModelFromStandardInput() {
        reading(CELL, "analyze", "-").exits(0).prints("Cell: rp(n) = 2n");
        reading("P = a.Q;", "check", "-").exits(2).prints("-:1:7: error");
        reading("import \"../examples/buffers.pafas\"; P = Fifo;", "rts", "-", "P")
                .exits(0);
        reading(" ".repeat(1 << 21), "check", "-", "--max-file-size", "1")
                .exits(2)
                .says("--max-file-size");
    }

    @Test
    void aGraphGoesThroughAPipe() {
        var saved =
                reading(CELL, "rts", "-", "-o", "-", "--format", "rts").exits(0).says("4 states");
        assertFalse(saved.out().contains("source=\"-"), saved.out());
        reading(saved.out(), "analyze", "-").exits(0).prints("rp(n) = 2n");
    }

    @Test
    void standardOutputHoldsWhatTheFileWould() throws IOException {
        for (var format : List.of("dot", "aut", "svg")) {
            var file = folder.resolve("graph.txt");
            reading(CELL, "rts", "-", "-o", file, "--format", format).exits(0);
            assertEquals(
                    Files.readString(file),
                    reading(CELL, "rts", "-", "-o", "-", "--format", format).out());
        }
    }

    @Test
    void refusesOptionsThatDoNotFit() {
        reading(CELL, "rts", "-", "-o", "-").exits(2).says("--format");
        reading(CELL, "rts", "-", "-o", "-", "--format", "png").exits(2).says("not 'png'");
        reading(CELL, "rts", "-", "-o", "-", "--format", "dot", "--csv")
                .exits(2)
                .says("fills standard output");
        reading(CELL, "rts", "-", "--format", "dot").exits(2).says("go with -o");
        reading(CELL, "rts", "-", "-o", "-", "--format", "dot", "--mcrl2", folder.resolve("a"))
                .exits(2)
                .says("aut");
    }

    @Test
    void saysWhyAldebaranIsNotRead() {
        fase("analyze", "graph.aut").exits(2).says("not read").says("time steps");
        reading("des (0,1,1)\n(0,\"a\",0)\n", "analyze", "-").exits(2).says("not read");
    }

    @Test
    void writesLabelsThatAreActionsOfMcrl2() throws IOException {
        var actions = folder.resolve("actions.mcrl2");
        var model = "P = in._in_._tick._move(-1, 2)._café._tau.nil;";
        var graph = reading(model, "rts", "-", "-o", "-", "--format", "aut", "--mcrl2", actions)
                .exits(0);
        assertEquals(
                "caf_u00E9 in_ in__ move(-1,2) tau tick tick_ tick_unless_caf_u00E9 tick_unless_in tick_unless_in_"
                        + " tick_unless_move_m1_2 tick_unless_tick",
                graph.out()
                        .lines()
                        .skip(1)
                        .map(line -> line.split("\"")[1])
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" ")));
        assertTrue(Files.readString(actions).startsWith("""
                act
                  caf_u00E9; % café
                  in_;
                  in__; % in
                  move: Int # Int;
                """), Files.readString(actions));
    }
}
