package org.fase.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.result.Deadlock;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Restart;
import org.fase.analysis.result.Starvation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a result says about the cause of a starvation or a deadlock. */
class AdviceOnRunsTest {
    private static final String CLIENTS = """
            A = in.write(0).out.A;
            P = ((A ||| B) ||{write(*), read} Var) / {write(*), read};
            """;

    @ParameterizedTest
    @EnumSource(EngineChoice.class)
    void aRestartNamesWhoStarvesWhoseClockItIsAndWhatRestartsIt(EngineChoice engine) {
        var model = Texts.model(CLIENTS + "B = write(1).B; Var = {read} |> (write(0).Var + write(1).Var);")
                .withEngine(engine);
        var restart = Optional.of(new Restart(
                new Deadlock.Waiting("A", List.of("write(0)")), "Var", List.of("write(1)"), List.of("B"), false));

        assertEquals(restart, starvation(model).orElseThrow().restart());
        assertEquals(
                restart,
                Texts.performance(model)
                        .catastrophicCycle()
                        .orElseThrow()
                        .starvation()
                        .restart());
    }

    @Test
    void bothRemediesForARestartEndTheStarvation() {
        var reader = CLIENTS + "B = read.B;";

        assertTrue(
                restart(reader + "Var = read.Var + write(0).Var;").orElseThrow().likeReads());
        assertEquals(Optional.empty(), starvation(Texts.model(reader + "Var = _read.Var + _write(0).Var;")));
        assertEquals(Optional.empty(), starvation(Texts.model(reader + "Var = {read} |> write(0).Var;")));
    }

    @Test
    void aRivalForTheSameActionIsNotTakenForThePartner() {
        var restart = restart(CLIENTS + "B = write(0).B; Var = write(0).Var + write(1).Var;")
                .orElseThrow();

        assertEquals("Var", restart.partner());
        assertEquals(List.of("B"), restart.by());
    }

    @Test
    void oneWhoIsBlockedNowAndThenIsOvertakenAndNotRestarted() {
        assertEquals(
                Optional.empty(),
                restart("A = in.p.out.v.A; B = p.v.B; S = p.v.S; P = ((A ||| B) ||{p, v} S) / {p, v};"));
    }

    @Test
    void aPrefixWithoutABoundIsNeitherADeadlockNorARestart() {
        var alone = starvation(Texts.model("P = in.tau<*>.out.P;")).orElseThrow();
        assertEquals(Starvation.Kind.UNBOUNDED_WAIT, alone.kind());
        assertEquals(List.of(new Deadlock.Waiting("P", List.of("tau"))), alone.unbounded());

        var served = starvation(Texts.model("A = in.a<*>.out.A; V = a.V + tau.V; P = (A ||{a} V) / {a};"))
                .orElseThrow();
        assertEquals(Optional.empty(), served.restart());
        assertEquals(List.of(new Deadlock.Waiting("A", List.of("a"))), served.unbounded());
    }

    @Test
    void aDeadlockSaysWhichComponentsHaveEnded() {
        var deadlock = deadlock("Once = put; Take = put.Take; P = Once ||{put} Take;");

        assertEquals(List.of("Once"), deadlock.ended());
        assertFalse(deadlock.allEnded());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            B(n) = if (n < 2) put.B(n + 2) + if (n > 2) get.B(0); U = put.U + get.U; P = U ||{put, get} B(0) ||{get} get; # get is written at model.pafas:1:45, but is never offered
            R = sum(v : 0..1) write(v).R; P = write(2) ||{write(*)} R; # write is offered with other indices only
            A = a.b.A; B = a.B; P = A ||{a, b} B; # Give the operand the action, or take it out of the set
            A = a.A; B = b; P = A[a -> m] ||{m} B; # B is synchronised on m, but can never join it
            """)
    void sharingIsNotAdvisedWhereSomethingElseIsTheCause(String text, String expected) {
        var advice = String.join("\n", deadlock(text).advice());

        assertTrue(advice.contains(expected), advice);
        assertFalse(advice.contains("sharing"), advice);
    }

    private static Deadlock deadlock(String text) {
        return Texts.model(text).summarize("P", GraphKind.RTS, false).deadlock().orElseThrow();
    }

    private static Optional<Restart> restart(String text) {
        return starvation(Texts.model(text)).orElseThrow().restart();
    }

    private static Optional<Starvation> starvation(Model model) {
        return ((Evidence.Latency)
                        model.verify(model.assertion("P answers in with out")).evidence())
                .starvation();
    }
}
