package org.fase.analysis.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fase.analysis.Model;
import org.fase.analysis.result.Comparison;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Fraction;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.TraceKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The claims of the paper, as docs/paper.md lists them. */
class PaperTest {
    private static final Model PAPER = Examples.load("paper");
    private static final List<String> BUFFERS = List.of("Fifo", "Pipe", "Buff");

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 7})
    void thePropositions(long n) {
        var results = BUFFERS.stream()
                .map(name -> sized(n).analyze(name, List.of(), List.of()))
                .toList();

        assertEquals(
                List.of("2n", "2n + " + (n + 1), "4n"),
                results.stream().map(Examples::formula).toList());
        assertEquals(
                List.of(new Fraction(2, 1), new Fraction(2, 1), new Fraction(4, 1)),
                results.stream()
                        .map(result -> result.asymptotic().orElseThrow())
                        .toList());
        assertTrue(
                results.stream().allMatch(result -> result.catastrophicCycle().isEmpty()));
    }

    @ParameterizedTest
    @CsvSource({
        "5, 114, 292, 96, 216",
        "6, 272, 759, 160, 368",
        "7, 648, 1958, 240, 560",
        "8, 1544, 5034, 336, 792",
        "9, 3680, 12902, 448, 1064"
    })
    void theFirstTable(int cells, int pipeNodes, int pipeEdges, int buffNodes, int buffEdges) {
        assertEquals(new GraphSize(pipeNodes, pipeEdges), sized(cells - 2).size("Pipe", GraphKind.REDUCED, true));
        assertEquals(new GraphSize(buffNodes, buffEdges), sized(cells - 2).size("ReadyBuff", GraphKind.REDUCED, false));
    }

    @Test
    void theSecondTablesOwnRow() {
        assertEquals(new GraphSize(3680, 12648), sized(7).size("Pipe", GraphKind.FULL_STEPS, true));
    }

    /** For odd N, Buff and Pipe tie at (N + 1) / 2. */
    @ParameterizedTest
    @CsvSource({"1, 1, 1..", "2, 1, 2..", "3, 1..2, 2..", "4, 1..2, 3..", "7, 1..4, 4.."})
    void theCorollary(long n, String buffNoSlowerThanPipe, String pipeNoSlowerThanBuff) {
        var noSlower = sized(n).compare(BUFFERS).stream()
                .map(pair -> pair.noSlowerFor().orElseThrow().toString());

        assertEquals(List.of("1..", "1..", "", pipeNoSlowerThanBuff, "", buffNoSlowerThanPipe), noSlower.toList());
    }

    /** For N = 1, this Pipe without data is also faster than Buff. */
    @ParameterizedTest
    @CsvSource({"1, 'Fifo Buff,Pipe Buff'", "2, Fifo Buff", "3, Fifo Buff", "6, Fifo Buff"})
    void theConcludingComparison(long n, String fasterPairs) {
        var faster = sized(n).compare(BUFFERS).stream().filter(Comparison::faster);

        assertEquals(
                List.of(fasterPairs.split(",")),
                faster.map(pair -> pair.left() + " " + pair.right()).toList());
    }

    @Test
    void theConcludingTrace() {
        List<String> traces = new ArrayList<>();
        PAPER.traces("Fifo", TraceKind.REFUSAL, 5, trace -> traces.add(trace.toString()));

        assertTrue(traces.contains("[in, 1, 1-{in,out}, out, 1]"));
        assertEquals(Count.of(3), PAPER.test("Fifo", "Trace").performance());
        assertEquals(Count.of(2), PAPER.test("Pipe", "Trace").performance());
    }

    @Test
    void theWorstPathInTheProofForFifo() {
        List<String> paths = new ArrayList<>();
        PAPER.worstPaths("Fifo", 2, path -> paths.add(path.toString()));

        assertEquals(List.of("[1, in, 1, in, 1, out, 1]", "[1, in, 1, out, 1, in, 1]"), paths);
    }

    private static Model sized(long n) {
        return PAPER.withConstants(Map.of("N", n));
    }
}
