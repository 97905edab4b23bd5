package org.fase.cli;

import static org.fase.cli.Run.BUFFERS;
import static org.fase.cli.Run.fase;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One question that meets an error or a limit has a row of its own, and the others are still answered. */
class RowsTest {
    private static final String MODEL = """
            const N = 2;
            Ok = a.b.Ok;
            Down(i) = a(6 / i).Down(i - 1);
            Up(i) = a.Up(i + 1);
            Serve = in.tau<N + 0 / (N - 3)>.out.Serve;
            Quick = in.out.Quick;
            Slow = in.tau.out.Slow;
            Watch = _in._out._omega.nil;
            assert Ok deadlock free;
            assert Down(N) deadlock free;
            assert Ok never b;
            assert Up(0) deadlock free;
            assert Quick faster than Slow;
            """;
    private static final String CAUSE = "-:5:20: Division by zero in '0 / (N - 3)', with N = 3.";

    @Test
    void theAssertionsAfterAnErrorOrALimitAreChecked() {
        var run = ask("verify", "--max-states", "100").exits(2);
        assertEquals(
                List.of(
                        "Ok deadlock free: holds",
                        "Down(N) deadlock free: stopped by an error",
                        "Ok never b: fails: b can occur",
                        "Up(0) deadlock free: stopped at a limit",
                        "Quick faster than Slow: holds",
                        "2 of 5 are not decided; of the rest, 1 fails."),
                run.out()
                        .lines()
                        .filter(line -> !line.isEmpty() && !line.startsWith(" "))
                        .toList());
        run.says("-:3:13: error: Division by zero").says("raise --max-states");
    }

    @Test
    void anErrorBeatsALimitAndALimitAVerdictInEitherOrder() {
        var error = "Down(1) deadlock free";
        var limit = "Up(0) deadlock free";
        var fails = "Ok never b";
        ask("verify", "--max-states", "100", "--assert", limit, "--assert", error)
                .exits(2);
        ask("verify", "--max-states", "100", "--assert", error, "--assert", limit)
                .exits(2);
        ask("verify", "--max-states", "100", "--assert", limit, "--assert", fails)
                .exits(3);
        ask("verify", "--max-states", "100", "--assert", fails, "--assert", limit)
                .exits(3);
    }

    @Test
    void jsonKeepsTheUnansweredApartFromTheResults() {
        var run = ask("verify", "--max-states", "100", "--json").exits(2);
        assertEquals(
                List.of(9, 11, 13),
                run.results().stream()
                        .map(result -> result.get("line").getAsInt())
                        .toList());
        assertEquals(2, run.json().getAsJsonArray("errors").size());
        var unanswered = run.json().getAsJsonArray("unanswered");
        assertEquals(2, unanswered.size());
        var limit = unanswered.get(1).getAsJsonObject();
        assertEquals("Up(0) deadlock free", limit.get("assertion").getAsString());
        assertEquals("limit", limit.get("stoppedBy").getAsString());
        assertEquals(2, limit.get("resultsBefore").getAsInt());
        assertFalse(limit.has("holds"));
    }

    @Test
    void aBadValueHasAWordInEachCellOfItsRow() {
        var run = ask("analyze", "Serve", "-D", "N=2..4", "-n", "1", "--csv").exits(2);
        assertEquals(
                List.of(
                        "N,process,rp(n),asymptotic,rp(1),problem",
                        "2,Serve,4n,4,4,",
                        "3,Serve,error,error,error,\"" + CAUSE.replace("-:", "'-:") + "\"",
                        "4,Serve,6n,6,6,"),
                run.out().lines().toList());
        run.says("Serve (N = 3): stopped by an error");
        ask("analyze", "Serve", "-D", "N=2..4", "-n", "1", "--latex").prints("$3$ & Serve & error & error & error & ");
        ask("analyze", "Serve", "-D", "N=2..4", "-n", "1")
                .prints("3  Serve    error       error  error            -:5");
        ask("analyze", "Serve", "-D", "N=2..4", "--steps")
                .prints("\n\n# N = 3\nServe (N = 3): stopped by an error\n  cause  " + CAUSE + "\n\n# N = 4\n");
        ask("analyze", "Serve", "-D", "N=2..4", "--bottlenecks", "--csv")
                .prints("3,Serve,error,error,error,error,")
                .prints("4,Serve,tau,");
    }

    @Test
    void everyCommandGoesOn() {
        ask("rts", "Down(1)", "Ok", "--csv")
                .exits(2)
                .prints("2,Down(1),error,error,")
                .prints("2,Ok,4,8,");
        ask("test", "Serve", "--observer", "Watch", "-D", "N=3,4", "--csv")
                .exits(2)
                .prints("3,Serve,Watch,error,")
                .prints("4,Serve,Watch,6,");
        ask("traces", "Serve", "--depth", "1", "-D", "N=3,4")
                .exits(2)
                .prints("# Serve (N = 3): stopped by an error\n# Serve (N = 4)\n1\nin\n");
        ask("compare", "Quick", "Serve", "Slow", "-D", "N=3", "--csv")
                .exits(2)
                .prints("3,Quick,Serve,error,error,")
                .prints("3,Quick,Slow,yes,every n,")
                .prints("3,Slow,Quick,no,no n,");
    }

    @Test
    void theProcessesThatAnalyzePicksItselfHaveARowEach() {
        var run = ask("analyze", "-D", "N=3", "-n", "1", "--csv").exits(2);
        assertEquals(
                List.of("N,process,rp(n)", "3,Serve,error", "3,Quick,2n", "3,Slow,3n"),
                run.out()
                        .lines()
                        .map(line -> String.join(",", List.of(line.split(",")).subList(0, 3)))
                        .toList());
        assertEquals(
                "", Run.reading("P = a.P; Q = b.Q;", "analyze", "-").exits(2).out());
    }

    @Test
    void aValueThatBreaksAnotherConstantHasItsRowToo() {
        Run.reading("const N = 1; const K = 6 / N; P = a<K>.nil;", "rts", "-", "-D", "N=0,6", "--csv")
                .exits(2)
                .prints("N,K,process,states,transitions,problem\n0,,P,error,error,")
                .prints("\n6,1,P,");
    }

    @Test
    void aPatternClaimsNothingForAValueWithoutAResult() {
        ask("analyze", "Serve", "-D", "N=1..12").prints("Serve, for each N with a result from 1 to 12: ");
    }

    @Test
    void aSingleQuestionThatFailsHasNoRow() {
        assertEquals("", ask("analyze", "Serve", "-D", "N=3", "--csv").exits(2).out());
        assertEquals(
                Set.of("results", "errors"),
                ask("analyze", "Serve", "-D", "N=3", "--json").json().keySet());
    }

    @Test
    void anUnknownConstantIsToldOnceAndNotForEachValue() {
        assertEquals(
                new Run(2, "", "error: The model has no constant 'M'. Did you mean 'N'?\n"),
                ask("rts", "Ok", "-D", "M=1..3"));
    }

    @Test
    void aForcedEngineThatCannotAnswerIsNamed() {
        var words = "explicit; symbolic was chosen, but it cannot minimize a graph";
        var minimize = List.of("rts", BUFFERS, "Fifo", "--minimize", "--engine", "symbolic");
        fase(minimize.toArray()).exits(0).prints("  engine  " + words + "\n");
        fase(with(minimize, "-D", "N=1,2")).prints("  " + words + "\n2  Fifo");
        var csv = fase(with(minimize, "-D", "N=1,2", "--csv")).says("note: Fifo (N = 2): the engine is " + words);
        assertTrue(csv.out().startsWith("N,process,states,transitions\n"));
        assertEquals(
                "{\"forced\":\"symbolic\",\"reason\":\"it cannot minimize a graph\"}",
                fase(with(minimize, "--json"))
                        .results()
                        .get(0)
                        .get("substitution")
                        .toString());
        ask("compare", "Quick", "Slow", "--engine", "symbolic")
                .prints("explicit for the preorder; symbolic was chosen, but it");
        assertFalse(fase("rts", BUFFERS, "Fifo", "--minimize", "--json")
                .results()
                .get(0)
                .has("substitution"));
    }

    private static Object[] with(List<String> arguments, String... more) {
        return Stream.concat(arguments.stream(), Stream.of(more)).toArray();
    }

    private static Run ask(String command, String... options) {
        return Run.reading(MODEL, with(List.of(command, "-"), options));
    }
}
