package org.fase.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Bottleneck;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Coverage;
import org.fase.analysis.result.Deadlock;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.TraceKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a user sees of an algorithm. The properties hold its behaviour against an interpreter. */
class AlgorithmsTest {
    private static final String RELAY = """
            enum Order {stop, go};
            algorithm P<2> {
              shared ready[0..1] : bool;
              channel orders : (Order, 0..9) holds 2 within 3;
              process Boss { ready[1] := true; send orders(go, 7); }
              process Hand(i : 1..1) {
                var order : Order;
                var load : 0..9;
                await ready[i];
                receive orders(order, load);
                atomic { ready[i] := !ready[i]; }
                done(load);
              }
            }
            """;

    /** It reaches 41 values of a billion, and guessing from the text would give thousands. */
    private static final String SPARSE = """
            algorithm P {
              shared x : 0..1000000000;
              process Q { for (k : 1..40) { x := x + 1000; } x := x + 1; got(x); }
            }
            """;

    private static AssertionResult verify(Model model, String claim) {
        return model.verify(model.assertion(claim));
    }

    private static List<Step> trace(Model model, String claim) {
        return verify(model, claim).witness().orElseThrow().steps();
    }

    private static List<String> shown(List<ComponentState> state) {
        return state.stream()
                .filter(ComponentState::present)
                .map(each -> each.name() + ": " + each.term())
                .toList();
    }

    @Test
    void stepsAndStatesAreToldInTheWordsOfTheAlgorithm() {
        var steps = trace(Texts.model(RELAY), "P never done(*)");
        assertEquals(
                List.of(
                        "Boss: ready[1] := true",
                        "Hand(1) reads ready[1] = true",
                        "Boss: send orders(go, 7)",
                        "Hand(1): receive orders(go, 7)",
                        "Hand(1): atomic {ready[1] = true, ready[1] := false}",
                        "done(7)"),
                steps.stream().map(step -> step.label().detailed()).toList());
        assertEquals(
                "Boss: ended; Hand(1): line 10 (within 2); ready[0] = false; ready[1] = true; orders: (go, 7) (within 3)",
                steps.get(2).term());
        assertEquals(
                List.of(
                        "Boss: ended",
                        "Hand(1): line 11, load = 7",
                        "ready[0]: false",
                        "ready[1]: true",
                        "orders: empty"),
                shown(steps.get(3).components()));
        assertEquals(
                List.of(10),
                steps.get(3).sources().stream().map(place -> place.line()).toList());
    }

    @Test
    void eachUseHasItsOwnVariables() {
        var model = Texts.model("algorithm A { shared x : 0..1; process Q { x := x + 1; done; } } count n = done;");
        assertEquals(
                "2",
                verify(model, "A ||| A always n <= 2").value().orElseThrow().toString());
        assertEquals(
                List.of("Q #1: line 1", "x #1: 0", "Q #2: line 1", "x #2: 0"),
                shown(model.simulate("A ||| A").components()));
    }

    @Test
    void deadLocalsAreNoPartOfAState() {
        var model = Texts.model("algorithm P { process Q { var v : 0..99; loop { v := any(0..99); say(v); rest; } } }");
        // One state before the choice, one for each value, and one after the value has been said.
        assertEquals(102, model.size("P", GraphKind.UNTIMED, false).states());
    }

    @ParameterizedTest
    @EnumSource(EngineChoice.class)
    void aLargeRangeCostsOnlyTheValuesThatRunsReach(EngineChoice engine) {
        var model = Texts.model(SPARSE + "count ended = got(40001);").withEngine(engine);
        assertEquals(
                "84", verify(model, "P leaves ended == 0").value().orElseThrow().toString());
    }

    @Test
    void messagesThatNoRunSendsMakeNoTerms() {
        var model = Texts.model("""
                algorithm P {
                  channel c : (0..1000000000, 0..1000000000) holds 2;
                  process Q {
                    var v : 0..1000000000;
                    var w : 0..1000000000;
                    for (k : 1..24) { send c(v + k, k); receive c(v, w); }
                    got(v);
                  }
                }""", Limits.DEFAULT.with(Limit.TERMS, 60_000));
        assertEquals("got(300)", trace(model, "P never got(*)").get(48).label().action());
    }

    @Test
    void aSimulationGoesOnPastTheValuesThatWereKnown() {
        var simulation = Texts.model("algorithm P { shared x : 0..1000000000; process Q { loop { x := x + 3; } } }")
                .simulate("P");
        for (int step = 0; step < 200; step++) {
            simulation.take(0);
        }
        assertEquals(List.of("Q: line 1", "x: 300"), shown(simulation.components()));
        simulation.back(199);
        assertEquals(List.of("Q: line 1, x was 0", "x: 0"), shown(simulation.components()));
    }

    @Test
    void aRunHasTheSameStatesInAModelThatKnowsFewerValues() {
        var steps = trace(Texts.model(SPARSE), "P never got(*)");
        var simulation = Texts.model(SPARSE).simulate("P");
        simulation.take(0);
        assertEquals(steps.get(0).target(), simulation.history().get(0).target());
    }

    @Test
    void eachTraceIsListedOnceThoughTheSearchStartsAgain() {
        var model = Texts.model("algorithm P<0> { shared x : 0..999; process Q { loop { x := x + 1; a(x); } } }");
        var lengths = new ArrayList<Integer>();
        model.traces("P", TraceKind.DISCRETE, 40, trace -> lengths.add(trace.size()));
        assertEquals(IntStream.rangeClosed(1, 40).boxed().toList(), lengths);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '"', textBlock = """
            x := x + 2;                   ~ 1  ~ go Q reads x = 0 ~ Q assigns 2 to x, which is outside its range 0..1
            v := a[x + 2];                ~ 6  ~ go Q reads x = 0 ~ Q uses a[x + 2] with the index 2, which is outside its range 0..1
            send c(v + 5);                ~ 1  ~ go               ~ Q sends 5 in field 1 of c, which is outside its range 0..1
            v := any(1..v);               ~ 1  ~ go               ~ Q chooses from 1..0, but an 'any' needs a range that is not empty
            v := 1 / x;                   ~ 6  ~ go Q reads x = 0 ~ Division by zero in '1 / x', with x = 0.
            tau<v - 1>;                   ~ 5  ~ go               ~ A time bound cannot be negative, but is -1 in 'v - 1', with v = 0.
            atomic { a[0] := a[1]; }      ~ 10 ~ go Q: atomic {a[1] = 0} ~ Q uses both a[1] and a[0] in one 'atomic'
            await v == 1;                 ~ 1  ~ go               ~ Q comes back here without a step
            loop { select { } or { b; } } ~ 8  ~ go               ~ Q comes back to this select without a step
            """)
    void anErrorHasItsPlaceItsCauseAndItsRun(String statement, int column, String run, String cause) {
        var model = Texts.model(
                "algorithm P { shared x : 0..1; shared a[0..1] : 0..1; channel c : (0..1) holds 1; process Q { var v : 0..1; go;\n"
                        + statement + "\n} }");
        var error = assertThrows(InputException.class, () -> verify(model, "P deadlock free"));
        var problem = error.problems().get(0);
        assertTrue(problem.message().startsWith(cause), problem.message());
        assertEquals(
                List.of(2, column),
                problem.range()
                        .map(place -> List.of(place.line(), place.column()))
                        .orElseThrow());
        assertEquals(run, Texts.labels(error.run().orElseThrow().witness().steps()));
    }

    @Test
    void anErrorForAValueThatNoRunHasIsNone() {
        var model = Texts.model("algorithm P { shared x : 0..3 = 1; process Q { atomic { x := 3 / x; } x := 0; } }");
        assertTrue(verify(model, "P always x <= 3").holds());
    }

    @Test
    void aDeclarationIsCheckedWithTheConstantsThatAreGiven() {
        var model = Texts.model("const N = 1; algorithm P { shared x : 0..1 = N; process Q { a(x); } }")
                .withConstants(Map.of("N", 2L));
        assertEquals(
                "model.pafas:1:28: error: x starts at 2, which is outside its range 0..1",
                assertThrows(InputException.class, () -> verify(model, "P deadlock free"))
                        .getMessage());
    }

    @Test
    void aDeadlockNamesProcessesAndNoVariable() {
        var model = Texts.model(
                "algorithm P { shared x : bool; channel c : () holds 2; process Q { send c(); } process R { atomic { await x; } } }");
        var result = verify(model, "P deadlock free");
        var deadlock = ((Evidence.DeadlockSearch) result.evidence()).deadlock().orElseThrow();
        assertEquals(List.of(new Deadlock.Waiting("R", List.of("atomic { await x; }"))), deadlock.waiting());
        assertEquals(List.of("Q"), deadlock.ended());
    }

    @Test
    void aProcessThatCanNeverGoOnIsAWarning() {
        var model = Texts.model(
                "algorithm P { channel c[0..1] : () holds 1; process Q { loop { send c[0](); a; } }\nprocess R { receive c[1](); bad; } }");
        assertEquals(
                List.of(
                        "R gets stuck at line 2: it can take its next step in no run. Check the indices, and what the other processes do"),
                verify(model, "P never bad").warnings());
    }

    @Test
    void coverageAndBottlenecksPointToStatements() {
        var model = Texts.model(
                "algorithm P { shared x : 0..1; process Q { loop { in; if (x == 1) { x := 0; } tau<5>; out; } } }");
        assertEquals(
                List.of("x := 0"),
                model.coverage(model.assertion("P deadlock free")).neverFire().stream()
                        .map(Coverage.Place::action)
                        .toList());
        assertEquals(
                List.of("tau<5>", "in", "if (x == 1)", "out"),
                model.bottlenecks("P").prefixes().stream()
                        .map(Bottleneck::action)
                        .toList());
    }

    @Test
    void aSavedGraphKeepsTheWording(@TempDir Path folder) {
        var file = folder.resolve("relay.rts");
        Texts.model(RELAY).export("P", GraphKind.RTS, false, file);
        var steps = Fase.load(file).simulate("P").possibleSteps();
        assertEquals(
                List.of("1", "Boss: ready[1] := true", "Hand(1) reads ready[1] = false"),
                steps.stream().map(step -> step.label().detailed()).sorted().toList());
        assertEquals(
                "Boss: line 5 (within 1); Hand(1): line 9 (within 1); ready[0] = false; ready[1] = false; orders: empty",
                steps.get(2).term());
    }

    @Test
    void theActionsIncludeThoseThatFollowManyValues() {
        assertEquals(List.of("got(40001)"), Texts.model(SPARSE).actions("P"));
    }

    @ParameterizedTest
    @CsvSource({"9223372036854775807, 1", "1, 9223372036854775807"})
    void theGreatestNumberIsStillABound(long step, long delay) {
        var simulation = Texts.model("algorithm P<" + step + "> { channel c : () holds 1 within " + delay
                        + "; process Q { send c; receive c; } }")
                .simulate("P");
        simulation.take(0);
        var bounds = simulation.components().stream()
                .flatMap(each -> each.offers().stream())
                .map(offer -> offer.bound());
        assertEquals(List.of(1L, Long.MAX_VALUE - 1), bounds.sorted().toList());
    }

    @Test
    void aQueueThatIsTooLongToWriteOutIsRefused() {
        var model = Texts.model("algorithm P { channel c : () holds 4294967296; process Q { send c; a; } }");
        assertFalse(verify(model, "P never a").holds());
        assertEquals(
                Limit.RANGE,
                assertThrows(LimitException.class, () -> model.translate("P"))
                        .limit()
                        .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"P implements Any", "Any implements P"})
    void theSymbolicEngineComparesTracesBeyondTheFirstValues(String claim) {
        var model = Texts.model("""
                algorithm P { shared x : 0..1000000; process Q { loop { atomic { x := (x + 1) % 200; } a; } } }
                Any = One ||| One;
                One = a.One;
                """);
        var result = verify(model.withEngine(EngineChoice.SYMBOLIC), claim);
        assertTrue(result.holds());
        assertEquals(EngineKind.SYMBOLIC, result.engine());
    }

    @Test
    void aLongProcessNeedsNoStack() {
        var model =
                Texts.model("algorithm P { process Q { var v : 0..1; " + "v := 1 - v; ".repeat(5_001) + "a(v); } }");
        assertEquals("a(1)", Texts.labels(trace(model, "P never a(*)")));
        assertFalse(verify(Texts.model(model.translate("P")), "P never a(1)").holds());
    }
}
