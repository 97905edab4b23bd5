package org.fase.dsl.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.fase.dsl.Models;
import org.fase.dsl.pafas.Prefix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionsTest {
    private static final String LIBRARY = """
        const N = 3; const Cost = [N, 1, next(1)]; const next(i) = (i + 1) % N;
        const fib(i) = i < 2 ? i : fib(i - 1) + fib(i - 2);
        const even(i) = i == 0 ? 1 : odd(i - 1); const odd(i) = i == 0 ? 0 : even(i - 1);
        """;

    private static long value(String expression, Map<String, Long> overrides) {
        var model = Models.assertClean(LIBRARY + "const X = " + expression);
        return new Evaluator(model.constants().values(), overrides)
                .constant(model.constants().get("X"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            next(next(2)) # 1
            Cost[0] * 100 + Cost[Cost[1]] * 10 + Cost[2] # 312
            fib(90) # 2880067194370816120
            even(50001) # 0
            N == 1 ? 10 : N == 3 ? 30 : 1 / 0 # 30
            N > 1 ? N > 5 ? 1 : 2 : 3 # 2
            (N > 1 ? N < 2 : N < 9) ? 1 : 2 # 2
            N < 1 || N > 2 ? 1 + 1 : 0 # 2
            min(4, -2) + max(1, 7, 3) * abs(-10) # 68
            """)
    void evaluates(String expression, long expected) {
        assertEquals(expected, value(expression, Map.of()));
    }

    @Test
    void listsAndFunctionsFollowAnOverride() {
        assertEquals(7 + 6, value("Cost[0] + next(5)", Map.of("N", 7L)));
    }

    @Test
    void onlyIntegersAreOverriddenOrListed() {
        var constants = Models.assertClean(LIBRARY).constants().values();
        assertEquals(Map.of("N", 3L), new Evaluator(constants, Map.of()).integers(constants));
        assertEquals(
                "'Cost' is a list, and only an integer constant can be given a value.",
                assertThrows(IllegalArgumentException.class, () -> new Evaluator(constants, Map.of("Cost", 1L)))
                        .getMessage());
    }

    @Test
    void aDeclaredNameWinsOverABuiltInOne() {
        assertEquals(9, value("min(4, 5); const min(a, b) = a + b", Map.of()));
    }

    @Test
    void aBoundIsTheMostThatAPrefixWaits() {
        var model = Models.assertClean("const N = 3; P = _a.a.a<0>.a<N + 2>.a<N - 3>.a<*>;");
        var actions = ((Prefix) model.definitions().get("P").getBody()).getActions();
        var evaluator = new Evaluator(model.constants().values(), Map.of());
        assertEquals(
                List.of(0L, 1L, 0L, 5L, 0L, -1L),
                actions.stream()
                        .map(a -> evaluator.bound(a, Bindings.EMPTY).orElse(-1))
                        .toList());
        var smaller = new Evaluator(model.constants().values(), Map.of("N", 2L));
        assertEquals(
                "A time bound cannot be negative, but is -1 in 'N - 3', with N = 2.",
                assertThrows(EvaluationException.class, () -> smaller.bound(actions.get(4), Bindings.EMPTY))
                        .getMessage());
    }
}
