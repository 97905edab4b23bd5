package org.fase.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the command line shows the assertions with a condition, and names. */
class ConditionOutputTest {
    private static final String STORED = Run.MODELS + "stored.pafas";
    private static final String TURNSTILE = Run.MODELS + "turnstile.pafas";

    @Test
    void aNameTakesThePlaceOfTheTextExceptInJson() {
        var claim = "\"full\": Fifo always stored <= 9";
        var result = Run.fase("verify", STORED, "--assert", claim, "--json")
                .results()
                .get(0);

        Run.fase("verify", STORED, "--assert", claim).prints("full (N = 3): holds: the greatest stored is 5");
        assertEquals("full", result.get("name").getAsString());
        assertEquals("Fifo always stored <= 9", result.get("assertion").getAsString());
        assertEquals("{\"stored\":\"5\"}", result.get("values").toString());
    }

    @Test
    void aStaySaysWhereItLiesAndWhereItsTimeWent() {
        var claim = "Fair leaves waiting(0) > 0";
        var result = Run.fase("verify", TURNSTILE, "--assert", claim, "--json")
                .results()
                .get(0);
        var steps = result.getAsJsonObject("witness").getAsJsonArray("prefix");
        var stay = result.getAsJsonObject("stay");

        Run.fase("verify", TURNSTILE, "--assert", claim)
                .prints("holds: longest stay 13")
                .prints("13 = 2 × 3 + 7");
        assertEquals("ask(0)", steps.get(stay.get("start").getAsInt() - 1).getAsString());
        assertEquals("enter(0)", steps.get(stay.get("end").getAsInt()).getAsString());
    }

    @Test
    void aStayNamesTheStepsOfAnAlgorithm(@TempDir Path folder) throws IOException {
        var file = Files.writeString(
                folder.resolve("flag.pafas"), "algorithm A { shared x : 0..1; process P { x := 1; x := 0; } }");
        Run.fase("verify", file.toString(), "--assert", "A leaves x == 1")
                .prints("from [P: x := 1] (step 1) until [P: x := 0] (step 3)");
    }

    @Test
    void aSweepFindsThePatternOfTheValues() {
        Run.fase("verify", STORED, "-D", "N=1..4", "--assert", "Fifo always stored <= 9")
                .exits(0)
                .prints("greatest stored = N + 2");
    }
}
