package org.fase.analysis.question.caution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.Texts;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Caution;
import org.fase.analysis.result.Cautions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CautionsTest {
    private static final String REGISTER = """
            Var(v) = _{read(v)} |> sum(w : 0..1) _write(w).Var(w);
            User(i) = read(0).write(i + 1).enter(i).leave(i).write(0).User(i) + sum(v : 1..2) read(v).User(i);
            Lock = ((User(0) ||| User(1)) ||{read(*), write(*)} Var(0)) / {read(*), write(*)};
            Any = sum(i : 0..1) (enter(i).Any + leave(i).Any);
            """;

    @ParameterizedTest
    @EnumSource(EngineChoice.class)
    void everyFormThatHoldsNamesAStuckComponentWithItsPlaceAndRun(EngineChoice engine) {
        for (var claim : List.of(
                "Lock deadlock free",
                "Lock never enter(1)",
                "Lock implements Any",
                "Lock faster than Lock",
                "Lock answers enter(0) with leave(0)",
                "Lock passes Any ||| omega within 1",
                "not Lock never enter(0)")) {
            var result = verify(REGISTER, claim, engine);
            var caution = result.cautions().found().get(0);

            assertTrue(result.holdsWithWarning(), claim);
            assertEquals(1, result.warnings().size(), claim);
            assertTrue(caution.message().startsWith("User(1) gets stuck: it waits for write(2),"), claim);
            assertEquals("2:19", place(caution));
            assertEquals(
                    "tau[read(0)]", Texts.labels(caution.run().orElseThrow().steps()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P = A ||| (b.c ||{c} nil); A = a.A;",
                "P = (A ||{put(*), get(*)} Unused(0)) / {put(*), get(*)}; A = a.A; Unused(v) = {get(v)} |> put(1 - v).Unused(1 - v);",
                "P = A ||{lock, unlock} Mutex; A = a.A; Mutex = _lock._unlock.Mutex;",
                "P = a.P + b.nil;",
                "P = put.Rest ||{put} Sink; Rest = a.Rest; Sink = put.Sink;"
            })
    void whatIsBlockedOnPurposeUnusedOrFinishedIsNotStuck(String text) {
        for (var engine : EngineChoice.values()) {
            assertEquals(Cautions.NONE, verify(text, "P implements P", engine).cautions());
        }
    }

    @ParameterizedTest
    @EnumSource(EngineChoice.class)
    void aComponentThatAForkStartsCanBeStuck(EngineChoice engine) {
        var result = verify("P = go.(A ||{x(*)} B); A = a.A + x(0).A; B = x(1).B;", "P deadlock free", engine);

        assertTrue(result.warnings().get(0).startsWith("B gets stuck: it waits for x(1),"), result::toString);
        assertEquals(
                "go",
                Texts.labels(
                        result.cautions().found().get(0).run().orElseThrow().steps()));
    }

    @Test
    void aWorkerWithOnlyHiddenActionsIsNoUnusedVariable() {
        var text = """
                Boss = ask.sum(i : 0..1) job(i).result(i).done.Boss;
                Worker(i) = job(i).result(i).Worker(i);
                P = (Boss ||{job(*), result(*)} (par(i : 1..2) Worker(i))) / {job(*), result(*)};
                """;

        assertTrue(verify(text, "P answers ask with done", EngineChoice.AUTO)
                .warnings()
                .get(0)
                .startsWith("Worker(2) gets stuck"));
    }

    @ParameterizedTest
    @EnumSource(EngineChoice.class)
    void theSetOfANeverMustForbidSomething(EngineChoice engine) {
        var model = Texts.model("""
                const N = 2;
                Cell(i) = put(i).(get(i).Cell(i) + lose(i).Cell(i));
                P = (par(i : 0..N - 1) Cell(i)) ||{lose(*)} nil;
                assert P never put(N);
                assert P never put(N..N - 1);
                assert P / {get(*)} never get(0);
                assert P never put(0, 0);
                assert P never lose(1);
                assert P never lose(N);
                """).withEngine(engine);

        assertEquals(
                List.of(
                        "4:16 no component offers put(2), though put(0), put(1) occur. Check its indices",
                        "5:16 the set is empty, so the assertion forbids nothing",
                        "6:27 get(0) is hidden, so it cannot be seen to occur. Take it out of the set after /",
                        "7:16 no component offers put(0, 0), though put(0), put(1) occur. Check its indices"),
                model.assertions().stream()
                        .flatMap(assertion -> model.verify(assertion).cautions().found().stream())
                        .map(caution -> place(caution) + " " + caution.message())
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(EngineChoice.class)
    void aReadThatHasBecomeUrgentCanFreezeTime(EngineChoice engine) {
        var text = """
                Flag = {get} |> put.nil;
                Poller = _get.Poller;
                P = ((ask.put<9>.done ||| Poller) ||{get, put} Flag) / {get, put};
                """;
        var frozen = verify(text, "P answers ask with done", engine)
                .cautions()
                .found()
                .get(0);

        assertTrue(frozen.message().startsWith("time can be frozen"), frozen::message);
        assertEquals("2:10", place(frozen));
        assertEquals(
                Cautions.NONE,
                verify(text.replace("_get", "get"), "P answers ask with done", engine)
                        .cautions());
    }

    @ParameterizedTest
    @EnumSource(EngineChoice.class)
    void aLoopWhileNoRequestIsPendingFreezesRpButNoLatency(EngineChoice engine) {
        var text = "P = _tau.P + in.out.P;";

        assertEquals(
                Cautions.NONE, verify(text, "P answers in with out", engine).cautions());
        assertTrue(verify(text, "P takes at most n", engine).warnings().get(0).startsWith("time can be frozen"));
    }

    @ParameterizedTest
    @EnumSource(EngineChoice.class)
    void anObserverThatCannotReachOmegaIsNamedWhateverTheVerdict(EngineChoice engine) {
        var text = "P = a.b.P; O = _b._a._omega;";

        assertEquals(
                List.of("O reaches omega in no run, so it never succeeds"),
                verify(text, "not P passes O within 9", engine).warnings());
        assertEquals(
                List.of(),
                verify("P = a.b.P + tau.nil; O = _a._b._omega;", "not P passes O within 9", engine)
                        .warnings());
    }

    @ParameterizedTest
    @EnumSource(EngineChoice.class)
    void aCheckThatIsOutOfReachIsNoWarning(EngineChoice engine) {
        var result = verify("P(k) = a.P(k + 1); O = _a._omega;", "P(0) passes O within 1", engine);

        assertTrue(result.holds());
        assertEquals(Cautions.outOfReach("whether P(0) waits for an action that never occurs"), result.cautions());
    }

    @Test
    void theChecksReachAsFarAsTheQuestionDoes() {
        var result = verify(
                "Cell = a.b.Cell; P = (par(i : 1..200) Cell) ||| (x(0) ||{x(*)} x(1).nil);",
                "P deadlock free",
                EngineChoice.AUTO);

        assertEquals(BigInteger.TWO.pow(200), result.statesSeen().orElseThrow());
        assertEquals(2, result.warnings().size());
        assertEquals(
                Cautions.NONE,
                verify("Cell = a.b.Cell; P = par(i : 1..17) Cell;", "P deadlock free", EngineChoice.EXPLICIT)
                        .cautions());
    }

    @ParameterizedTest
    @EnumSource(EngineChoice.class)
    void coverageTellsEqualPrefixesApart(EngineChoice engine) {
        var model = Texts.model("""
                A = go.x.A + stop.x.A + go.x.A;
                B = {look} |> go.B + x.B + if (1 > 2) y.B;
                Other = unrelated.Other;
                assert A ||{go, stop, look} B deadlock free;
                """).withEngine(engine);

        assertEquals(
                List.of("1:14 stop", "1:19 x", "2:5 {look}", "2:39 y"),
                model.coverage(model.assertions().get(0)).neverFire().stream()
                        .map(place ->
                                place.position().line() + ":" + place.position().column() + " " + place.action())
                        .toList());
    }

    @Test
    void quickCoverageGivesUpOnAnInfiniteProcess() {
        var model = Texts.model("P(k) = a.P(k + 1); Q = a.Q;");

        assertEquals(Optional.empty(), model.coverageIfQuick(model.assertion("P(0) never a")));
        assertEquals(
                List.of(),
                model.coverageIfQuick(model.assertion("Q never a"))
                        .orElseThrow()
                        .neverFire());
    }

    private static AssertionResult verify(String text, String claim, EngineChoice engine) {
        var model = Texts.model(text).withEngine(engine);
        return model.verify(model.assertion(claim));
    }

    private static String place(Caution caution) {
        var position = caution.position().orElseThrow();
        return position.line() + ":" + position.column();
    }
}
