package org.fase.cli;

import static org.fase.cli.Run.BUFFERS;
import static org.fase.cli.Run.MODELS;
import static org.fase.cli.Run.fase;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzeCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsThePapersResultsWithoutOptions() {
        var run = fase("analyze", BUFFERS).exits(0);
        run.prints("Fifo (N = 3): rp(n) = 2n\n").prints("Pipe (N = 3): rp(n) = 2n + 4\n");
        run.prints("Buff (N = 3): rp(n) = 4n\n").prints("100   200   204   400\n");
        assertEquals("", run.err());
    }

    @Test
    void printsASweepAsATable() {
        assertEquals(
                """
                N  process  rp(n)   asymptotic  rp(10)  engine
                1  Pipe     2n + 2           2      22  explicit
                2  Pipe     2n + 3           2      23  explicit
                """,
                fase("analyze", BUFFERS, "Pipe", "-D", "N=1..2", "-n", "10")
                        .exits(0)
                        .out());
    }

    @Test
    void printsCsvAndLatex() {
        assertEquals(
                "N,process,rp(n),asymptotic,rp(1)\n1,Pipe,2n + 2,2,4\n4,Pipe,2n + 5,2,7\n",
                fase("analyze", BUFFERS, "Pipe", "-DN=4,1", "-n", "1", "--csv")
                        .exits(0)
                        .out());
        fase("analyze", BUFFERS, "Pipe", "--latex").exits(0).prints("\\begin{tabular}");
    }

    @Test
    void ordersASweepByValueAndThenByArgument() {
        var results = fase("analyze", BUFFERS, "Pipe", "Fifo", "-D", "N=1..2", "--json")
                .results();
        assertEquals(
                List.of("2n + 2", "2n", "2n + 3", "2n"),
                results.stream()
                        .map(result -> result.get("formula").getAsString())
                        .toList());
    }

    @Test
    void foldsTheWorstPathOfTheGreatestN() {
        var line = fase("analyze", BUFFERS, "Pipe", "-n", "1,10^6")
                .out()
                .lines()
                .filter(text -> text.contains("worst path for n = 1000000"))
                .findFirst()
                .orElseThrow();
        assertTrue(line.matches(".*\\)\\^99999\\d .*"), line);
    }

    @Test
    void givesAWorstPathWithRpTimeStepsInJson() {
        var path = fase("analyze", BUFFERS, "Pipe", "--path", "1000", "--json")
                .results()
                .get(0)
                .getAsJsonObject("worstPaths")
                .getAsJsonObject("1000");
        long steps = 0;
        for (var part : List.of("prefix", "cycle", "suffix")) {
            long times = part.equals("cycle") ? path.get("repetitions").getAsLong() : 1;
            steps += times
                    * path.getAsJsonArray(part).asList().stream()
                            .filter(label -> label.getAsString().startsWith("1"))
                            .count();
        }
        assertEquals(2004, steps);
    }

    @Test
    void showsStatesAndHiddenActionsOnRequest() {
        fase("analyze", BUFFERS, "Pipe", "--steps").prints("tau[move(0)]").prints("Stage(4)");
        fase("analyze", BUFFERS, "Pipe", "--steps", "--json")
                .prints("\"label\":\"tau\",\"hidden\":\"move(0)\",\"state\":");
    }

    @Test
    void exitsWithOneForACatastrophicCycleAndStillAnalysesTheRest() {
        fase("analyze", MODELS + "cycles.pafas", "Twice", "Instant")
                .exits(1)
                .prints("from 3 requests on")
                .prints("Instant: rp(n) = 0");
    }

    @Test
    void keepsWarningsOutOfCsv() {
        var run = fase("analyze", MODELS + "cycles.pafas", "Frozen", "--csv")
                .says("warning: Frozen: cycles.pafas:8:20: time can stop");
        assertFalse(run.out().contains("warning"));
    }

    @Test
    void drawsAChartOfAllTheProcesses() throws IOException {
        var chart = folder.resolve("rp.svg");
        fase("analyze", BUFFERS, "Pipe", "Buff", "--chart", chart).exits(0);
        var svg = Files.readString(chart);
        assertTrue(svg.contains("<svg") && svg.contains("Pipe") && svg.contains("Buff"), svg);
    }

    @Test
    void givesASavedGraphTheResultsOfItsSource() {
        var saved = folder.resolve("pipe.rts");
        fase("rts", BUFFERS, "Pipe", "-D", "N=2", "-o", saved).exits(0);
        assertEquals(
                fase("analyze", BUFFERS, "Pipe", "-D", "N=2", "--csv"),
                fase("analyze", saved, "--csv").exits(0));
    }

    @Test
    void stepsShowComponentsSideBySideOrWhatChanged() {
        var model = "const N = 2; Cell = in.out.Cell; Idle(i) = a(i).nil; P = Cell ||{a(*)} par(i : 1..N) Idle(i);";
        Run.reading(model, "analyze", "-", "P", "--steps", "-D", "N=1")
                .prints("  Cell            Idle(1)\n")
                .prints("* out.Cell        _a(1).nil\n");
        var wide = Run.reading(model, "analyze", "-", "P", "--steps", "-D", "N=30")
                .prints("changed   to")
                .prints("Cell      out.Cell\n");
        assertEquals(
                2, wide.out().lines().filter(line -> line.contains("Idle(30)")).count());
        Run.reading(model, "analyze", "-", "P", "--steps", "--json")
                .prints("\"changed\":[\"Cell\"]")
                .prints("{\"Cell\":\"out.Cell\",");
    }

    @Test
    void listsBottlenecksOrSaysThatThereAreNone() {
        Run.reading("P = _in.tau<3>.out.P;", "analyze", "-", "--bottlenecks").prints("""
                P: making any one of these prefixes urgent would lower the asymptotic performance of 4
                  tau at -:1:9   1 time step per request, rp(n) = n
                  out at -:1:16  3 time steps per request, rp(n) = 3n
                """);
        Run.reading("P = tau.Q; Q = _in._out.Q;", "analyze", "-", "--bottlenecks")
                .prints("no single urgent prefix would lower the asymptotic performance of 0; this prefix would lower");
        Run.reading("P = _in._out.P;", "analyze", "-", "--bottlenecks").prints("of 0, or the formula's constant\n");
        Run.reading("P = _in.out.P;", "analyze", "-", "--bottlenecks", "--csv").prints("\nP,out,'-:1:9,0,0\n");
    }

    @Test
    void pointsAFileWithAssertionsToVerify() {
        Run.reading("P = a.P; assert P deadlock free;", "analyze", "-").exits(2).says("fase verify");
    }
}
