package org.fase.cli;

import static org.fase.cli.Run.BUFFERS;
import static org.fase.cli.Run.fase;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class CompareCommandTest {
    @Test
    void statesThePapersCorollary() {
        fase("compare", BUFFERS, "Pipe", "Buff", "-D", "N=5").exits(0).prints("Buff is no slower than Pipe for n <= 3");
    }

    @Test
    void givesAWitnessOnlyWhereThePreorderFails() {
        var results =
                fase("compare", BUFFERS, "Fifo", "Buff", "--json").exits(0).results();
        assertTrue(results.get(0).get("witness").isJsonNull());
        assertEquals("[\"in\",\"1\",\"1\"]", results.get(1).get("witness").toString());
    }

    @Test
    void printsASweepAsATable() {
        fase("compare", BUFFERS, "Pipe", "Buff", "-D", "N=1..2", "--csv")
                .exits(0)
                .prints("1,Pipe,Buff,yes,")
                .prints("2,Pipe,Buff,no,");
    }
}
