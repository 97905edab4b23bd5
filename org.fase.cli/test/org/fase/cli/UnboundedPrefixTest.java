package org.fase.cli;

import static org.fase.cli.Run.fase;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the manual says of {@code a<*>}. */
class UnboundedPrefixTest {
    private static final String MODEL = """
            LateIn = in<*>.out.LateIn;
            LateOut = in.out<*>.LateOut;
            TimedOut = in.(out<*>.TimedOut + tau<3>.out.TimedOut);
            Partner = (in.m<*>.out ||{m} _m) / {m};
            Long = in<9>.out.Long;
            """;

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void write() throws IOException {
        model = Files.writeString(folder.resolve("late.pafas"), MODEL);
    }

    @ParameterizedTest
    @CsvSource({"LateIn, 1, infinite", "LateOut, infinite, infinite", "TimedOut, 4, 10", "Partner, infinite, infinite"})
    void everyEngineGivesTheLatencyAndRp(String process, String latency, String twoRequests) {
        for (String engine : List.of("auto", "explicit", "symbolic", "latest")) {
            var answers =
                    fase("verify", model, "--assert", process + " answers in with out", "--engine", engine, "--json");
            assertEquals(latency, answers.results().get(0).get("latency").getAsString(), engine);
            assertEquals(
                    twoRequests, twoRequests(fase("analyze", model, process, "--engine", engine, "--json")), engine);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Long faster than LateIn",
                "not LateIn faster than Long",
                "nil faster than LateIn",
                "LateOut deadlock free",
                "not LateOut never out",
                "not LateOut passes _in._out._omega within 1000"
            })
    void holds(String claim) {
        fase("verify", model, "--assert", claim).exits(0);
    }

    @Test
    void aSavedGraphKeepsTheStarAndGivesTheSameRp() throws IOException {
        Path saved = folder.resolve("timed-out.rts");
        fase("rts", model, "TimedOut", "-o", saved).exits(0);
        assertTrue(Files.readString(saved).contains("out&lt;*&gt;.TimedOut + tau&lt;2&gt;.out.TimedOut"));
        assertEquals("10", twoRequests(fase("analyze", saved, "--json")));
    }

    @ParameterizedTest
    @CsvSource({"LateOut, out in LateOut", "Partner, on m in Partner", "in.nil, a deadlock"})
    void aSavedGraphTellsTheWaitFromADeadlock(String process, String cause) {
        Path saved = folder.resolve("late.rts");
        fase("rts", model, process, "-o", saved).exits(0);
        fase("analyze", saved).exits(1).prints(cause);
    }

    @Test
    void theNumberThatStandsForItIsNeverShown() throws IOException {
        Path timeline = folder.resolve("late.svg");
        var text = fase("analyze", model, "LateOut", "--bottlenecks", "--timeline", timeline)
                .exits(1)
                .prints("out at late.pafas:2:14");
        var json = fase("analyze", model, "LateOut", "--json").exits(1);
        assertFalse((text.out() + json.out() + Files.readString(timeline)).matches("(?s).*9,?223,?372.*"));
    }

    @Test
    void aTimelineDoesNotShowAnIdleComponentAsStarved() throws IOException {
        Path timeline = folder.resolve("idle.svg");
        String claim = "((in.rec X. (tau.X + out)) ||| ask<*>) answers in with out";
        fase("verify", model, "--assert", claim, "--timeline", timeline).exits(1);
        assertTrue(Files.readString(timeline).contains("never answered"));
        assertFalse(Files.readString(timeline).contains("never gets to"));
    }

    private static String twoRequests(Run run) {
        return run.results().get(0).getAsJsonObject("rp").get("2").getAsString();
    }
}
