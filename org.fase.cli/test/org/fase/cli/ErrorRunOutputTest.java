package org.fase.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorRunOutputTest {
    private static final String MODEL = "const N = 2; Down(i) = tick.Down(i - 1) + a(6 / i); P = Down(N);";

    @Test
    void theMessageHasTheRunAndASweepTellsItOnce() {
        Run.reading(MODEL, "rts", "-", "P").exits(2).says("\n  after this run of P: tick tick\n");
        var sweep = Run.reading(MODEL, "rts", "-", "P", "-D", "N=1..3")
                .exits(2)
                .says("after this run of P (N = 1): tick\n");
        assertEquals(
                1,
                sweep.err()
                        .lines()
                        .filter(line -> line.contains("Division by zero"))
                        .count());
    }

    @Test
    void theRunStepsAndIsDrawn(@TempDir Path folder) throws IOException {
        var picture = folder.resolve("run.svg");
        Run.reading(MODEL, "analyze", "-", "in.Down(1) / {tick, a(*)}", "--steps", "--timeline", picture)
                .exits(2)
                .prints("run to the error:\n")
                .prints("Down(0)");
        assertTrue(Files.readString(picture).contains("run to the error"));
    }

    @Test
    void aRowWithAnErrorBringsNoEmptyColumnBack() {
        var model = "const K = 1; P = ask.tau<6 / K>.done.P; assert P answers ask with done;";

        assertFalse(Run.reading(model, "verify", "-", "-D", "K=0..1").out().contains("from n"));
        Run.reading(model, "verify", "-", "-D", "K=0..1", "--csv").prints("from n");
    }

    @Test
    void jsonHasTheRunAndItsSteps() {
        var json = Run.reading(MODEL, "verify", "-", "--assert", "P never b", "--json", "--steps")
                .exits(2)
                .json();
        var error = json.getAsJsonArray("errors").get(0).getAsJsonObject();
        var row = json.getAsJsonArray("unanswered").get(0).getAsJsonObject();

        assertEquals("P", error.get("process").getAsString());
        assertEquals(
                "[\"tick\",\"tick\"]",
                error.getAsJsonObject("witness").get("prefix").toString());
        assertEquals(2, row.getAsJsonObject("witness").getAsJsonArray("steps").size());
    }
}
