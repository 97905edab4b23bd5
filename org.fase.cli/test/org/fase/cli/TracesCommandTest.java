package org.fase.cli;

import static org.fase.cli.Run.BUFFERS;
import static org.fase.cli.Run.fase;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TracesCommandTest {
    @Test
    void listsRefusalTracesOneToALine() {
        assertEquals(
                "1\nin\n1 1-{in}\n1 in\nin 1\nin out\n",
                fase("traces", BUFFERS, "Cell", "--depth", "2").exits(0).out());
    }

    @Test
    void leavesConditionalTimeStepsOutOfDiscreteTraces() {
        assertEquals(
                "1\nin\n1 in\nin 1\nin out\n",
                fase("traces", BUFFERS, "Cell", "--depth", "2", "--discrete")
                        .exits(0)
                        .out());
    }

    @Test
    void listsTheWorstPaths() {
        assertEquals(
                "1 in 1 out 1 in 1\n",
                fase("traces", BUFFERS, "Cell", "-n", "2").exits(0).out());
    }

    @Test
    void saysWhetherTheLimitCutTheList() {
        var cut = fase("traces", BUFFERS, "Cell", "--depth", "1000", "--limit", "3")
                .exits(0)
                .says("there are more");
        assertEquals(3, cut.out().lines().count());
        assertEquals(
                "",
                fase("traces", BUFFERS, "Cell", "--depth", "1", "--limit", "2")
                        .exits(0)
                        .err());
    }

    @Test
    void streamsOneJsonResultForEachValueOfASweep() {
        var results = fase("traces", BUFFERS, "Fifo", "--depth", "1", "--limit", "1", "-D", "N=1..2", "--json")
                .results();
        assertEquals(2, results.size());
        assertEquals(
                "{\"process\":\"Fifo\",\"constants\":{\"N\":2},\"traces\":[[\"1\"]],\"complete\":false}",
                results.get(1).toString());
    }
}
