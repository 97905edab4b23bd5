package org.fase.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.result.Assertion;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Comparison;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Deadlock;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Starvation;
import org.fase.analysis.result.TraceKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What assertions say beyond their verdict. */
class AssertionsTest {
    private static final String COUNTER =
            "Top = P(0); P(i) = a.P(i + 1) + if (i == 40) b; Spec = a.Spec; Other = c.Other;";

    @Test
    void aFileListsItsAssertionsWithTheirPlaces() {
        var model = Texts.model("""
                const N = 2; const Unused = 7;
                P = in.out<N>.P;
                assert P   deadlock /* at all */ free;
                assert not P answers in with out within N - 1;
                """);
        var assertions = model.assertions();

        assertEquals(
                List.of("P deadlock free", "not P answers in with out within N - 1"),
                assertions.stream().map(Assertion::text).toList());
        assertEquals(4, assertions.get(1).range().orElseThrow().line());
        var result = model.withConstants(Map.of("N", 5L)).verify(assertions.get(1));
        assertTrue(result.holds());
        assertEquals(Optional.of(Count.of(5)), result.latency());
        assertEquals(Map.of("N", 5L), result.usedConstants());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P = in.confirm.out.P;                          # WITHHELD_ACTION # [confirm]
            P = C ||| C; C = in.confirm.out.C;             # WITHHELD_ACTION # [confirm]
            P = in.in.out.out.P;                           # WITHHELD_REQUEST # [in]
            P = in.(out.P + tau);                          # DEADLOCK        # []
            P = in.R; R = tau.R + tau.out.P;               # REPETITION      # []
            P = in.R; R = _tau.R;                          # TIME_STOP       # []
            P = S ||| I; I = idle.I; S = in.R; R = tau.R;  # REPETITION      # []
            """)
    void anInfiniteLatencySaysWhichKindItIs(String text, Starvation.Kind kind, String withheld) {
        var evidence = (Evidence.Latency) verify(text, "P answers in with out").evidence();
        var starvation = evidence.starvation().orElseThrow();

        assertEquals(kind, starvation.kind());
        assertEquals(withheld, starvation.withheld().toString());
    }

    @Test
    void aCatastrophicCycleSaysWhichKindItIs() {
        assertEquals(
                new Starvation(Starvation.Kind.WITHHELD_REQUEST, List.of("in")), catastrophe("P = in.in.out.out.P;"));
        assertEquals(Starvation.Kind.DEADLOCK, catastrophe("P = in;").kind());
        assertEquals(
                Starvation.Kind.REPETITION,
                catastrophe("P = in.R; R = tau.R + tau.out.P;").kind());
    }

    @Test
    void requestsThatDoNotPairUpHaveATraceAndNoLatency() {
        var result = verify("P = ask.reply.reply.P;", "P answers ask with reply");

        assertFalse(result.holds());
        assertEquals(Optional.empty(), result.latency());
        assertEquals(
                "ask reply reply", Texts.labels(result.witness().orElseThrow().steps()));
    }

    @Test
    void aLatencyWithoutAnyRequestIsCalledVacuous() {
        var result = verify("P = (go.ask.reply.P) ||{go} nil;", "P answers ask with reply");

        assertTrue(
                result.warnings().stream().anyMatch(warning -> warning.contains("nothing to answer")),
                result.warnings().toString());
    }

    @Test
    void analysingAFileWithoutAResponseProcessPointsToItsAssertions() {
        var model = Texts.model("P = ask.reply.P; assert P deadlock free;");

        var refusal = assertThrows(NotAResponseProcessException.class, () -> model.analyzeAll(List.of(), List.of()));
        assertTrue(refusal.getMessage().contains("Verify its assertions"), refusal.getMessage());
    }

    @Test
    void anAssertionDoesNotHideWhyTheOnlyProcessIsRefused() {
        var model = Texts.model("P = in.(out.P + tau.P); assert P deadlock free;");

        var refusal = assertThrows(NotAResponseProcessException.class, () -> model.analyzeAll(List.of(), List.of()));
        assertTrue(refusal.getMessage().contains("a request can be lost"), refusal.getMessage());
        assertEquals(2, refusal.witnesses().size());
    }

    @Test
    void aBoundOnAProcessWithoutRpIsAnErrorAtTheAssertion() {
        var model = Texts.model("P = in.log.out.P;\nassert not P takes at most n;");

        var refusal = assertThrows(
                NotAResponseProcessException.class,
                () -> model.verify(model.assertions().get(0)));
        assertEquals(2, refusal.problems().get(0).range().orElseThrow().line());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Top never b",
                "Top implements Spec",
                "Top deadlock free",
                "Top faster than Spec",
                "Other implements Top"
            })
    void aViolationIsFoundInAnInfiniteModel(String claim) {
        var model = Texts.model(COUNTER, Limits.DEFAULT.with(Limit.STATES, 500));

        assertFalse(model.verify(model.assertion(claim)).holds());
    }

    @Test
    void anInfiniteModelHasItsShortTracesItsCounterexamplesAndItsDiagram() {
        var model = Texts.model(COUNTER, Limits.DEFAULT.with(Limit.STATES, 5_000));
        List<String> traces = new ArrayList<>();
        model.traces("Top", TraceKind.DISCRETE, 2, trace -> traces.add(trace.toString()));

        assertEquals(List.of("[1]", "[a]", "[1, a]", "[a, 1]", "[a, a]"), traces);
        assertEquals(
                "[[a], [c]]",
                model.compare(List.of("Top", "Other")).stream()
                        .map(Comparison::refusalTrace)
                        .toList()
                        .toString());
        var run = model.verify(model.assertion("Top never b")).witness().orElseThrow();
        var graph = model.graphs().around("Top", Optional.empty(), run);
        assertFalse(graph.isWhole());
        assertTrue(IntStream.range(0, graph.explored())
                .mapToObj(graph.rts().terms()::term)
                .anyMatch("nil"::equals));
    }

    @Test
    void rpIsComparedWhereThePreorderIsOutOfReach() {
        var model = Texts.model("C = in.out.C; P = par(i : 1..16) C; Q = P;", Limits.DEFAULT.with(Limit.STATES, 30_000))
                .withEngine(EngineChoice.SYMBOLIC);
        var pair = model.compare(List.of("P", "Q"), List.of()).get(0);

        assertEquals("1..", pair.noSlowerFor().orElseThrow().toString());
        assertTrue(pair.undecided().isPresent());
        assertThrows(IllegalStateException.class, pair::faster);
        assertThrows(LimitException.class, () -> model.compare(List.of("P", "Q")));
    }

    @Test
    void aDeadlockSaysWhoWaitsForWhat() {
        var deadlock = deadlock("L = go.a.b.L; R = b.a.R; P = L ||{a, b} R;");

        assertEquals("go", Texts.labels(deadlock.witness().steps()));
        assertEquals(
                List.of(new Deadlock.Waiting("L", List.of("a")), new Deadlock.Waiting("R", List.of("b"))),
                deadlock.waiting());
        assertEquals(List.of(), deadlock.advice());
        assertTrue(deadlock("P = a ||| b;").allEnded());
    }

    @Test
    void anOperandThatCanNeverJoinIsNamed() {
        var advice = deadlock("C(i) = tok(i).tok((i + 1) % 3).C(i); P = par{tok(*)}(i : 0..2) C(i);")
                .advice();

        assertEquals("C(1) is synchronised on tok(0), but can never join it", advice.get(0));
        assertTrue(advice.get(advice.size() - 1).contains("sharing"));
        assertEquals(List.of(), deadlock("P = (a.b) ||{b} nil;").advice());
    }

    @Test
    void theAdviceNamesTheOperandThatLacksTheActionAndSuitsItsOperator() {
        var parts = "Maker = make.put.Maker; Slot = put.get.Slot; Taker = get.Taker;";

        var plain = deadlock(parts + "P = Maker || Slot || Taker;").advice();
        assertEquals(
                List.of(
                        "Slot is synchronised on make, but can never join it",
                        "Taker is synchronised on put, but can never join it",
                        "Maker is synchronised on get, but can never join it"),
                plain.subList(0, 3));
        assertTrue(plain.get(3).startsWith("P || Q synchronises on every action"));

        var listed =
                deadlock(parts + "P = Maker ||{put, get} Slot ||{get} Taker;").advice();
        assertEquals("Maker is synchronised on get, but can never join it", listed.get(0));
        assertTrue(listed.get(1).startsWith("Both sides of ||{...}"));

        assertEquals(
                List.of(),
                deadlock(parts + "P = (Slot ||{get} nil) ||{get} Taker;").advice());
        assertEquals(
                "Count is synchronised on ask, but seems never to join it",
                deadlock("User = ask.up.User; Count(n) = up.Count(n + 1); P = User || Count(0);")
                        .advice()
                        .get(0));
    }

    @Test
    void aTestWarnsOfAnObserverThatCannotSucceed() {
        var warnings =
                Texts.model("P = ask.reply.P; O = _ask._reply;").test("P", "O").warnings();

        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("O never performs omega"));
    }

    @Test
    void aTestWarnsOfActionsThatTheObserverBlocks() {
        var model = Texts.model("""
                Srv = ask.(reply.Srv + log.log.log.reply.Srv);
                Quiet = (ask.(reply.Quiet0 + never.log)) ||{never} nil; Quiet0 = nil;
                O = _ask._reply._omega;
                """);

        assertTrue(model.test("Srv", "O").warnings().get(0).startsWith("Srv can perform log, which O never mentions"));
        assertEquals(List.of(), model.test("Srv / {log}", "O").warnings());
        assertEquals(List.of(), model.test("Quiet", "O").warnings());
        assertEquals(List.of("ask", "log", "reply"), model.actions("Srv"));
    }

    @Test
    void busyWaitingThatCanEndDoesNotStopTime() {
        assertEquals(
                Optional.empty(),
                Texts.performance(Texts.model("P = in.W; W = _tau.W + _tau.out.P;"))
                        .timeStop());
        var stuck = Texts.performance(Texts.model("P = in.W; W = _tau.W + tau.S; S = _tau.S;"));
        assertEquals("in", Texts.labels(stuck.timeStop().orElseThrow().steps()));
    }

    private static AssertionResult verify(String text, String claim) {
        var model = Texts.model(text);
        return model.verify(model.assertion(claim));
    }

    private static Starvation catastrophe(String text) {
        return Texts.performance(Texts.model(text))
                .catastrophicCycle()
                .orElseThrow()
                .starvation();
    }

    private static Deadlock deadlock(String text) {
        return Texts.model(text).summarize("P", GraphKind.RTS, false).deadlock().orElseThrow();
    }
}
