package org.fase.cli;

import static org.fase.cli.Run.BUFFERS;
import static org.fase.cli.Run.MODELS;
import static org.fase.cli.Run.fase;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class FailureTest {
    private static final OutputStream UNWRITABLE = new OutputStream() {
        @Override
        public void write(int value) throws IOException {
            throw new IOException("No space left on device");
        }
    };

    @Test
    void aLimitNamesItsOption() {
        fase("rts", BUFFERS, "Pipe", "--max-states", "10").exits(3).says("raise --max-states");
        fase("rts", BUFFERS, "Buff", "--max-range", "2").exits(3).says("raise --max-range");
    }

    @Test
    void aSweepKeepsTheRowsBeforeALimit() {
        var run = fase(
                "analyze", BUFFERS, "Pipe", "-D", "N=1..9", "--engine", "explicit", "--max-states", "100", "--csv");
        run.exits(3).prints("1,Pipe,2n + 2").prints("2,Pipe,2n + 3").says("Pipe (N = 3): stopped at a limit");
    }

    @Test
    void jsonStaysWellFormedAndTellsWhyItEnds() {
        var sweep = fase(
                        "analyze",
                        BUFFERS,
                        "Pipe",
                        "-D",
                        "N=1..9",
                        "--engine",
                        "explicit",
                        "--max-states",
                        "100",
                        "--json")
                .exits(3);
        assertEquals(2, sweep.results().size());
        assertEquals(1, sweep.json().getAsJsonArray("errors").size());

        var traces = fase("traces", BUFFERS, "Pipe", "--depth", "2", "--max-states", "10", "--json")
                .exits(3);
        assertFalse(traces.results().get(0).get("complete").getAsBoolean());
    }

    @Test
    void aClosedPipeEndsAnEndlessListQuietly() {
        assertEquals(new Run(0, "", ""), Run.writingTo(UNWRITABLE, true, "traces", BUFFERS, "Pipe", "--depth", "1000"));
    }

    @Test
    void aClosedPipeDoesNotHideAVerdict() {
        assertEquals(new Run(1, "", ""), Run.writingTo(UNWRITABLE, true, "analyze", MODELS + "cycles.pafas", "Retry"));
    }

    @Test
    void aFullDiskIsAnError() {
        Run.writingTo(UNWRITABLE, false, "analyze", BUFFERS).exits(2).says("cannot write the output: No space left");
    }

    @Test
    void aFaultOfFaseIsNeitherAVerdictNorAStackTrace() {
        var failure = EarlyExit.of(new IllegalStateException("broken"));
        assertEquals(70, failure.exitCode());
        assertFalse(failure.problems().get(0).message().contains("\tat "));
    }

    @Test
    void aLimitOnTheInputNamesItsOption() {
        var nested = "P = (((((a.nil)))));";
        Run.reading(nested, "check", "-", "--max-nesting", "2").exits(2).prints("raise --max-nesting");
        var run = Run.reading(nested, "rts", "-", "--max-nesting", "2").exits(2).says("raise --max-nesting");
        assertFalse(run.err().contains("Eclipse"), run::toString);
    }

    @Test
    void anEndlessUnfoldingNamesItsOptionButAMessageThatQuotesTheWordsDoesNot() {
        Run.reading("P(i) = if (i >= 0) P(i + 1);", "rts", "-", "P(0)", "--max-unfolding", "9")
                .exits(2)
                .says("raise --max-unfolding");
        assertFalse(
                fase("rts", "raise the limit max-states.pafas").exits(2).err().contains("--max-states"));
    }

    @Test
    void theLanguageServerSurvivesAMalformedMessage() {
        Run.reading("garbage\r\n\r\n", "lsp").exits(1).says("warning: Missing header Content-Length");
    }
}
