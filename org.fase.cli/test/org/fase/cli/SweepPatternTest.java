package org.fase.cli;

import static org.fase.cli.Run.BUFFERS;
import static org.fase.cli.Run.fase;
import static org.fase.cli.Run.reading;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SweepPatternTest {
    /** A request takes A + 1 time steps, and the first one B more. */
    private static final String DELAYS = """
            const N = 1;
            const K = 1;
            const A = %s;
            const B = %s;
            Start(i) = if (i > 0) tau.Start(i - 1) else _in.Work(A);
            Work(i) = if (i > 0) tau.Work(i - 1) else out._in.Work(A);
            P = Start(B);
            """;

    @Test
    void givesThePapersFormAndItsExtent() {
        fase("analyze", BUFFERS, "Pipe", "Fifo", "-D", "N=1..4").prints("""

                Pipe, for each N from 1 to 4: rp(n) = 2n + N + 1
                  proved  for these values, and not beyond

                Fifo, for each N from 1 to 4: rp(n) = 2n
                """);
    }

    @Test
    void needsFourValuesAndLeavesTablesForProgramsAlone() {
        assertFalse(fase("analyze", BUFFERS, "Pipe", "-D", "N=1..3").out().contains("proved"));
        assertFalse(
                fase("analyze", BUFFERS, "Pipe", "-D", "N=1..4", "--csv").out().contains("proved"));
    }

    @Test
    void fitsSlopesFractionsAndSeveralConstants() {
        sweep("2 * N", "10 - N", "-D", "N=1..4").prints("P, for each N from 1 to 4: rp(n) = 2N * n + n - N + 10\n");
        sweep("0", "N / 2", "-D", "N=2,4,8,10").prints("P, for each N in {2, 4, 8, 10}: rp(n) = (2n + N)/2\n");
        sweep("1", "N + 3 * K", "-D", "N=1..4", "-D", "K=1..4")
                .prints("P, for each N from 1 to 4 and each K from 1 to 4: rp(n) = 2n + N + 3K\n");
        sweep("1", "N * K", "-D", "N=1..4", "-D", "K=2,3")
                .prints("P (K = 3), for each N from 1 to 4: rp(n) = 2n + 3N\n");
    }

    @Test
    void claimsNothingThatOneValueContradicts() {
        assertFalse(sweep("0", "N * N", "-D", "N=1..6").out().contains("proved"));
        assertFalse(sweep("0", "N + N / 6", "-D", "N=1..6").out().contains("proved"));
        sweep("0", "N + 1 / N * 5", "-D", "N=1..6").prints("P, for each N from 2 to 6: rp(n) = n + N\n");
    }

    @Test
    void theBoundsOfCasesMayMoveToo() {
        var model = "const N = 1; Free(i) = if (i > 0) _in._out.Free(i - 1) else in._out.Free(0); P = Free(N);";
        reading(model, "analyze", "-", "P", "-D", "N=4..7").prints("from 4 to 7: rp(n) = 0 for n <= N");
    }

    private static Run sweep(String perRequest, String once, String... options) {
        var arguments = Stream.concat(Stream.of("analyze", "-", "P"), Stream.of(options));
        return reading(DELAYS.formatted(perRequest, once), arguments.toArray()).exits(0);
    }
}
