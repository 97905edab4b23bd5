package org.fase.cli;

import static org.fase.cli.Run.BUFFERS;
import static org.fase.cli.Run.fase;
import static org.fase.cli.Run.reading;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VerifyCommandTest {
    private static final String SERVER = """
            const D = 2;
            const Unused = 7;
            Server = ask.reply<D>.Server;
            Logging = ask.log.reply.Logging;
            Retrying = ask.rec X. (tau.X + reply.Retrying);
            Stuck = ask.nil;
            Spinning = ask.rec X. _tau.X;
            assert Server answers ask with reply within 2;
            assert not Server never reply;
            """;

    @Test
    void checksTheFilesAssertionsAndCountsThem() {
        verify().exits(0)
                .prints("Server answers ask with reply within 2 (D = 2): holds: latency 2\n  slowest run  ")
                .prints("not Server never reply (D = 2): holds: as claimed, reply can occur\n  trace   ask reply\n")
                .prints("\nAll 2 assertions hold.\n");
        verify("-D", "D=3").exits(1).prints("fails: latency 3").prints("1 of 2 assertions fails.");
    }

    @Test
    void aProcessAndAnAssertionInEachOthersPlaceLeadToTheRightCommand() {
        verify("Server").exits(2).says("Give an assertion in quotes: --assert");
        verify("--assert", "Server", "deadlock", "free").exits(2).says("Give an assertion in quotes: --assert");
        fase("analyze", BUFFERS, "Pipe deadlock free").exits(2).says("That is an assertion, which Verify checks.");
        fase("analyze", BUFFERS, "Pipe answers in with out").exits(2).says("That is an assertion");
    }

    @Test
    void saysWhichKindOfCycleStarvesARequest() {
        answers("Logging").prints("the user withholds log").prints("P / {log}");
        answers("Retrying").prints("a retry repeats").prints("bound the retries");
        answers("Stuck").prints("a deadlock").prints("ask (1) for ever");
        answers("Spinning").prints("time stops");
    }

    @Test
    void aDeadlockSaysWhoWaitsForWhat() {
        reading("A = a.b.A; B = b.a.B;", "verify", "-", "--assert", "A || B deadlock free")
                .exits(1)
                .prints("deadlock  at the start\n  waiting   A for a\n            B for b\n");
        verify("--assert", "Stuck deadlock free").prints("after ask").prints("all components have ended");
    }

    @Test
    void aBoundThatFailsNamesTheLeastN() {
        var run = fase("verify", BUFFERS, "--assert", "Buff takes at most 2 * n + 4");
        run.exits(1).prints("rp(3) = 12, but the bound allows 10").prints("worst path for n = 3");
    }

    @Test
    void aRestartedClockAndAnEndedComponentAreNamed() {
        var model =
                "V = read.V + write.V; A = ask.write.done; B = read.B; P = ((A ||| B) ||{read, write} V) / {read, write};"
                        + " assert P answers ask with done; assert A ||{write} V ||{read} nil deadlock free;";
        Run.reading(model, "verify", "-")
                .prints("A waits for write, but the clock of its partner V is restarted by read of B")
                .prints("as a read: {read} |>")
                .prints("ended     A and nil");
        Run.reading(model, "verify", "-", "--json").prints("\"partner\":\"V\"").prints("\"ended\":[\"A\",\"nil\"]");
    }

    @Test
    void aSweepIsATableWithThePatternOfItsLatencies() {
        verify("-D", "D=1..4").exits(1).prints("within 2, for each D from 1 to 4: latency = D\n");
        verify("-D", "D=2,3", "--csv").prints("""
                D,Unused,assertion,holds,latency,from n
                2,7,Server answers ask with reply within 2,yes,2,
                2,7,not Server never reply,yes,,
                3,7,Server answers ask with reply within 2,no,3,
                """);
    }

    @Test
    void jsonHasTheLineOfEachAssertionOfTheFile() {
        var results = verify("--json").results();
        assertEquals(9, results.get(1).get("line").getAsInt());
        assertEquals("2", results.get(0).get("latency").getAsString());
        assertFalse(results.get(1).has("latency"));
        var given = verify("--assert", "Server answers reply with ask", "--json")
                .exits(1)
                .results()
                .get(0);
        assertTrue(given.get("line").isJsonNull());
        assertTrue(given.get("latency").isJsonNull());
    }

    @Test
    void neverPassesWithoutHavingCheckedEverything() {
        reading("P = a.P;", "verify", "-").exits(2).says("no assertions");
        var slip = verify("--assert", "Server deadlock free", "--assert", "Sever deadlock free")
                .exits(2);
        assertEquals("", slip.out());
        var cut = reading(
                "P(i) = a.P(i + 1); assert P(0) never a; assert P(0) never a; assert P(0) deadlock free;",
                "verify",
                "-",
                "--max-states",
                "99");
        assertFalse(cut.exits(3).out().contains("assertions"), cut::toString);
    }

    @Test
    void anyExpressionIsAProcess() {
        fase("rts", BUFFERS, "Cell ||| Cell", "--graph", "untimed").exits(0).prints("untimed: 4 states, 8 transitions");
        verify("--assert", "Logging / {log} answers ask with reply").exits(0).prints("latency 2");
    }

    private static Run answers(String process) {
        return verify("--assert", process + " answers ask with reply").exits(1).prints("fails: infinite latency");
    }

    @Test
    void aWarningShowsInTheHeadlineTheTablesAndTheJson() {
        var frozen = Run.MODELS + "frozen.pafas";

        fase("verify", frozen)
                .exits(0)
                .prints("done: holds, with a warning: latency 0\n  frozen run   ask (tau[get(0)]) for ever\n")
                .prints("  warning: frozen.pafas:3:10: time can be frozen")
                .prints("All 3 assertions hold, 3 with a warning.");
        fase("verify", frozen, "--strict").exits(1);
        fase("verify", Run.MODELS + "not-frozen.pafas", "--strict").exits(0);
        fase("verify", frozen, "--latex").prints("yes, with a warning");
        fase("verify", frozen, "--csv")
                .prints("assertion,holds,latency,from n,time,warnings")
                .prints("within 60,yes,,,1,1");
        var test = fase("verify", frozen, "--json").results().get(1);
        var caution = test.getAsJsonArray("cautions").get(0).getAsJsonObject();
        assertEquals("\"1\" \"9\"", test.get("value") + " " + test.get("statesSeen"));
        assertEquals(test.getAsJsonArray("warnings").get(0), caution.get("message"));
        assertEquals(
                "3 [\"tau\"]",
                caution.get("line") + " " + caution.getAsJsonObject("witness").get("cycle"));
    }

    @Test
    void whatIsOutOfReachIsSaidAndFailsNothing() {
        reading(
                        "P(k) = a.P(k + 1);\nassert not P(0) never a;",
                        "verify",
                        "-",
                        "--strict",
                        "--coverage",
                        "--max-states",
                        "99")
                .exits(0)
                .prints("holds: as claimed, a can occur")
                .prints("  out of reach: whether P(0) waits for an action that never occurs\n")
                .prints("  out of reach: whether every prefix fires: P(0) reached the limit of 99");
    }

    @Test
    void aFailedInclusionSaysWhatWasAllowedInstead() {
        verify("--assert", "Logging implements Server")
                .prints("  not allowed  the last step, log, at ")
                .prints("  allowed      there Server can do only reply\n");
        verify("--assert", "Server implements Stuck").prints("nothing: there Stuck has no visible action left");
        verify("--assert", "Server faster than ask._reply")
                .prints("the last step, 1 (time step)\n")
                .prints("can do only reply or 1-{reply}\n");
    }

    @Test
    void aNegatedAssertionSaysWhatIsTheCase() {
        verify("--assert", "not Retrying answers ask with reply")
                .prints("holds: as claimed, a request can wait for ever");
        verify("--assert", "not Server answers ask with reply within 1")
                .prints("holds: as claimed, a request can wait 2 time steps");
        verify("--assert", "not Server answers ask with reply")
                .prints("fails: in fact every request is answered within 2 time steps");
        verify("--assert", "not Server deadlock free").prints("fails: in fact no deadlock can be reached");
        verify("--assert", "not Server answers reply with ask").exits(2).says("do not pair up");
    }

    private static Run verify(String... options) {
        return reading(
                SERVER,
                Stream.concat(Stream.of("verify", "-"), Stream.of(options)).toArray());
    }
}
