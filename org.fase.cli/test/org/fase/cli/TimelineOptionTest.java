package org.fase.cli;

import static org.fase.cli.Run.BUFFERS;
import static org.fase.cli.Run.fase;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimelineOptionTest {
    @TempDir
    Path folder;

    @Test
    void drawsTheCycleOrTheWorstPathThatWasAskedFor() throws IOException {
        var file = folder.resolve("run.svg");
        fase("analyze", BUFFERS, "Pipe", "--timeline", file).exits(0).says("Pipe (N = 3): bad cycle");
        assertTrue(Files.readString(file).contains("Stage(4)"));
        fase("analyze", BUFFERS, "Pipe", "-n", "2,5", "--json", "--timeline", file)
                .says("worst path for n = 5");
        assertTrue(Files.readString(file).contains("worst path for n = 5"));
    }

    @Test
    void prefersAResultThatFailsAndNamesWhoseRunItIs() {
        var file = folder.resolve("run.svg");
        fase(
                        "verify",
                        BUFFERS,
                        "--assert",
                        "Fifo answers in with out",
                        "--assert",
                        "Pipe never out",
                        "--timeline",
                        file)
                .exits(1)
                .says("Pipe never out (N = 3): trace");
        fase("compare", BUFFERS, "Fifo", "Buff", "--timeline", file).says("Buff (N = 3): a trace that Fifo lacks");
        fase("test", BUFFERS, "Cell", "--observer", "_in._out._omega", "--timeline", file)
                .says("Cell || _in._out._omega: worst run");
    }

    @Test
    void wrapsChosenLanesAndWritesTikz() throws IOException {
        var svg = folder.resolve("run.svg");
        fase("analyze", BUFFERS, "Pipe", "--path", "10", "--timeline", svg, "--timeline-width", "5in")
                .exits(0);
        assertTrue(Files.readString(svg).contains("version=\"1.1\" width=\"480\""));

        var tex = folder.resolve("run.tex");
        fase("analyze", BUFFERS, "Pipe", "--path", "10", "--timeline", tex, "--lanes", "Stage(0), S*(4)")
                .exits(0)
                .says("(12.0 × ");
        var tikz = Files.readString(tex);
        assertTrue(tikz.contains("{Stage(0)}") && tikz.contains("{Stage(4)}") && tikz.contains("3 of 5 lanes"));
        assertFalse(tikz.contains("Stage(2)"));
    }

    @Test
    void namesASlipInTheWidthOrTheLanes() {
        var file = folder.resolve("run.tex");
        fase("analyze", BUFFERS, "Pipe", "--timeline", file, "--timeline-width", "wide")
                .exits(2)
                .says("such as 12cm");
        fase("analyze", BUFFERS, "Pipe", "--timeline", file, "--timeline-width", "12")
                .exits(2)
                .says("too narrow");
        fase("analyze", BUFFERS, "Pipe", "--timeline", file, "--timeline-width", "900in")
                .exits(2)
                .says("too great");
        fase("analyze", BUFFERS, "Pipe", "--timeline", file, "--lanes", "Stage(9)")
                .exits(2)
                .says("no lane Stage(9); it has Stage(0), Stage(1)");
        fase("analyze", BUFFERS, "Pipe", "--lanes", "Stage(0)").exits(2).says("needs --timeline");
        assertFalse(Files.exists(file));
    }

    @Test
    void saysSoIfThereIsNothingToDraw() {
        var file = folder.resolve("run.svg");
        fase("verify", BUFFERS, "--assert", "Pipe deadlock free", "--timeline", file)
                .exits(0)
                .says("not written");
        assertFalse(Files.exists(file));
        assertEquals(
                "",
                fase("analyze", BUFFERS, "--timeline", folder.resolve("run.png"))
                        .exits(2)
                        .says(".svg")
                        .out());
    }
}
