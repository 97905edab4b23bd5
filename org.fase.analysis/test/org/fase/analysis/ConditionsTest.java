package org.fase.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.Starvation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the assertions with a condition say beyond their values, with each engine. */
class ConditionsTest {
    private static final String CELLS = """
            count n = up - down;
            count got(i) = get(10 / i);
            P = up.up.down.down.P;
            algorithm A {
              shared x : 0..2;
              shared a[0..1] : bool;
              shared unused : 3..4;
              process Q { x := 1; a[1] := true; x := 2; }
            }
            """;

    @Test
    void aNameIsNoPartOfTheText() {
        var assertion = Texts.model("P = a.P; assert \"busy\" : not P /* ever */ never a;")
                .assertions()
                .get(0);

        assertEquals(Optional.of("busy"), assertion.name());
        assertEquals("not P never a", assertion.text());
        assertEquals("busy", assertion.title());
        assertEquals("\"busy\": not P never a", assertion.textWithName());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            A always x < 2 || !a[1]                # [x = 2, a[1] = true] # 3
            A always x + unused <= 5               # [x = 2, unused = 3]  # 3
            A always x == 2 || !a[x]               # [x = 1, a[1] = true] # 2
            A always all(j : 1..x) (j == 1)        # [x = 2]              # 3
            P always -n - 1 <= 0                   # [n = 0]              # 0
            """)
    void aTraceComesWithTheValuesThatDecide(String claim, String values, int steps) {
        for (var result : verify(CELLS, claim)) {
            assertEquals(
                    values, ((Evidence.Invariant) result.evidence()).values().toString());
            assertEquals(steps, result.witness().orElseThrow().steps().size());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P always 4 / (2 - n) > 0                              # Division by zero # 2
            P leaves 4 / (2 - n) > 0                              # Division by zero # 2
            P performs up at most 1 times while n < 1 || got(0) > 0 # Division by zero # 1
            A leaves a[x]                                         # there is no a[2] # 3
            A deadlock free unless a[x]                           # there is no a[2] # 3
            """)
    void anErrorInAConditionComesWithItsRun(String claim, String message, int steps) {
        for (var engine : EngineChoice.values()) {
            var error = assertThrows(InputException.class, () -> verify(CELLS, claim, engine));

            assertTrue(error.getMessage().contains(message), error::getMessage);
            assertEquals(steps, error.run().orElseThrow().witness().steps().size());
        }
    }

    @Test
    void whichCountersAreReadCannotDependOnTheState() {
        var error = assertThrows(InputException.class, () -> verify(CELLS, "P always all(j : 1..n) (got(j) == 0)"));

        assertTrue(error.getMessage().contains("Give the index a fixed range"), error::getMessage);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            count n = a - b; P = a.b.P;                      # P leaves n == 2                  # n == 2 is never true
            count n = a - b; P = a.b.P;                      # P performs a at most 1 times while n < 0 # n < 0 is never true
            count n = a - b; P = a.X; X = _c.X + b.P;        # P leaves n == 1                  # time can be frozen
            count n = a - b; P = a.X; X = {c} |> b<2>.P;     # P leaves n == 1                  # time can be frozen
            count n = a - b; P = a.b.X; X = _c.X + a.b.X;    # P leaves n == 1                  #
            count n = a - b; P = (c.a.b ||{c} d.c) ||{d} e.P2; P2 = e.P2; # P always n <= 1     # n counts nothing: P never performs a
            count n = a(2); P = a(1).P;                      # P always n == 0                  # no component offers a(2)
            count n = b; P = a.P + if (false) b;             # P always n == 0                  #
            count n = a - b; P = a.c + if (false) b;         # P leaves n > 0                   # n never goes down
            P = a.P + if (false) b;                          # P performs b at most 2 times     # counts nothing: P never performs b
            P = a.P + if (false) b;                          # P performs b at most 0 times     #
            count n = a; P = a.b(1) ||{b(*)} b(2);           # P deadlock free unless n == 1    # gets stuck
            """)
    void aVerdictThatMayBeEmptyHasAWarning(String text, String claim, String warning) {
        for (var result : verify(text, claim)) {
            assertTrue(
                    warning == null
                            ? result.warnings().isEmpty()
                            : result.warnings().toString().contains(warning),
                    () -> result.engine() + ": " + result.warnings());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P = a.X; X = c.X + b<*>;  # REPETITION
            P = a + b.b;              # DEADLOCK
            P = a.b<*>;               # UNBOUNDED_WAIT
            P = a.X + b; X = _c.X;    # TIME_STOP
            """)
    void anInfiniteStaySaysWhichKindItIs(String text, Starvation.Kind kind) {
        for (var result : verify("count n = a - b; " + text, "P leaves n > 0")) {
            assertEquals(kind, starvation(result).kind());
        }
    }

    @Test
    void aProcessThatSpinsIsNamedWithItsVariable() {
        var text = "count n = done; algorithm A { shared go : bool; process P { await go; done; } }";

        for (var result : verify(text, "A leaves n == 0")) {
            assertEquals(
                    List.of(new Starvation.Spinner("P", List.of("go"))),
                    starvation(result).spinning());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P always sent >= 0 # 1000
            P leaves sent == 0 # 100000000
            """)
    void aCounterThatGrowsForEverIsNamed(String claim, long limit) {
        var model = Texts.model("count sent = a; P = Q ||| b.nil; Q = a.Q;", Limits.DEFAULT.with(Limit.STATES, limit));

        for (var engine : EngineChoice.values()) {
            var reached = assertThrows(
                    LimitException.class, () -> model.withEngine(engine).verify(model.assertion(claim)));
            assertTrue(reached.getMessage().contains("counter sent keeps growing"), reached::getMessage);
        }
    }

    @Test
    void aCounterMayGetFar() {
        var text = "count n = a - b; P = Q(0) ||| c.nil; Q(i) = if (i < 150) a.Q(i + 1) + if (i > 0) b.Q(i - 1);";

        verify(text, "P always n <= 150").forEach(result -> assertEquals(Optional.of(Count.of(150)), result.value()));
        verify(text, "P leaves n == 150").forEach(result -> assertEquals(Optional.of(Count.of(1)), result.value()));
        verify("count n = a; P = Q ||| c.nil; Q = a.Q;", "P always n < 150")
                .forEach(result ->
                        assertEquals(150, result.witness().orElseThrow().steps().size()));
    }

    @Test
    void aConditionOverManyCountersNeedsNoListOfTheirValues() {
        var text = "count busy(i) = on(i) - off(i); P = par(i : 1..40) Q(i); Q(i) = on(i).off(i).Q(i);";
        var sum = IntStream.rangeClosed(1, 40)
                .mapToObj(index -> "busy(" + index + ")")
                .collect(Collectors.joining(" + "));

        assertTrue(verify(text, "P always all(i : 1..40) (busy(i) <= 1)", EngineChoice.SYMBOLIC)
                .holds());
        assertEquals(
                Optional.of(Count.of(40)),
                verify(text, "P always " + sum + " <= 40", EngineChoice.SYMBOLIC)
                        .value());
    }

    private static Starvation starvation(AssertionResult result) {
        return ((Evidence.LongestStay) result.evidence()).starvation().orElseThrow();
    }

    private static List<AssertionResult> verify(String text, String claim) {
        return Stream.of(EngineChoice.EXPLICIT, EngineChoice.SYMBOLIC, EngineChoice.LATEST)
                .map(engine -> verify(text, claim, engine))
                .toList();
    }

    private static AssertionResult verify(String text, String claim, EngineChoice engine) {
        var model = Texts.model(text).withEngine(engine);
        return model.verify(model.assertion(claim));
    }
}
