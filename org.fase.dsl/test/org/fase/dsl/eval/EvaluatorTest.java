package org.fase.dsl.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.fase.dsl.Models;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.pafas.Conditional;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.source.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluatorTest {
    private static Evaluator evaluator(LoadedModel model, Map<String, Long> overrides) {
        return new Evaluator(model.constants().values(), overrides);
    }

    private static long integer(String expression, long i) {
        var model = Models.load("const N = 3;\nP(i) = a(" + expression + ");");
        var process = model.definitions().get("P");
        var index =
                ((Prefix) process.getBody()).getActions().get(0).getIndices().get(0);
        return evaluator(model, Map.of())
                .integer(index, Bindings.EMPTY.with(process.getParameters().get(0), i));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            1 + 2 * N,      7
            (1 + 2) * N,    9
            10 - 4 - N,     3
            24 / 4 / N,     2
            7 / 2 * 2,      6
            -7 / 2,         -4
            7 / -2,         -4
            7 / -1,         -7
            (i - 1) % N,    2
            7 % -N,         -2
            - -N,           3
            9223372036854775807 - 007, 9223372036854775800
            """)
    void computesIntegers(String expression, long value) {
        assertEquals(value, integer(expression, 0));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            1 == 1 && 1 != 2 && 1 < 2 && 1 <= 1 && 2 > 1 && 1 >= 1, true
            1 == 2 || 1 != 1 || 1 < 1 || 2 <= 1 || 1 > 1 || 1 >= 2, false
            1 == 1 || 1 == 1 && 1 == 2, true
            !(1 == 2),                  true
            1 == 2 && 1 / 0 == 0,       false
            1 == 1 || 1 / 0 == 0,       true
            """)
    void decidesConditions(String condition, boolean value) {
        var model = Models.assertClean("P = if (" + condition + ") a;");
        var parsed = ((Conditional) model.definitions().get("P").getBody())
                .getConditions()
                .get(0);
        assertEquals(value, evaluator(model, Map.of()).condition(parsed, Bindings.EMPTY));
    }

    @ParameterizedTest
    @ValueSource(strings = {"N / i", "N % i"})
    void divisionByZeroGivesThePositionAndTheValues(String expression) {
        var failure = assertThrows(EvaluationException.class, () -> integer("1 + " + expression, 0));
        assertEquals("Division by zero in '" + expression + "', with i = 0, N = 3.", failure.getMessage());
        assertEquals(new Position(Models.FILE, 2, 14, 26, 5), failure.position());
    }

    @ParameterizedTest
    @ValueSource(strings = {"i + i", "i - 1", "i * 2", "i / -1", "-i"})
    void overflowIsAnError(String expression) {
        var failure = assertThrows(EvaluationException.class, () -> integer(expression, Long.MIN_VALUE));
        assertEquals(
                "Integer overflow (beyond 64 bits) in '" + expression + "', with i = -9223372036854775808.",
                failure.getMessage());
    }

    @Test
    void anOverrideReachesDependentConstantsAndFailsOnlyWhereUsed() {
        var model = Models.assertClean("const Twice = 2 * N; const Share = 6 / N; const N = 3;");
        var constants = model.constants();
        assertEquals(10, evaluator(model, Map.of("N", 5L)).constant(constants.get("Twice")));
        var zero = evaluator(model, Map.of("N", 0L));
        assertEquals(0, zero.constant(constants.get("Twice")));
        assertThrows(EvaluationException.class, () -> zero.constant(constants.get("Share")));
    }

    @Test
    void refusesToOverrideWhatIsNoConstant() {
        var model = Models.assertClean("const N = 3;");
        var failure = assertThrows(IllegalArgumentException.class, () -> evaluator(model, Map.of("M", 1L)));
        assertEquals("The model has no constant 'M'. Did you mean 'N'?", failure.getMessage());
    }

    @Test
    void bindingsAreValues() {
        var parameters =
                Models.assertClean("P(i, j) = a(i, j);").definitions().get("P").getParameters();
        var i = parameters.get(0);
        var j = parameters.get(1);
        var both = Bindings.EMPTY.with(i, 1).with(j, 2);
        assertEquals(
                List.of(1L, 2L, 3L),
                List.of(both.valueOf(i), both.valueOf(j), both.with(i, 3).valueOf(i)));
        assertEquals(Bindings.EMPTY.with(i, 1).with(j, 2), both);
        assertEquals(Bindings.EMPTY.with(i, 1).with(j, 2).hashCode(), both.hashCode());
        assertNotEquals(Bindings.EMPTY.with(j, 1).with(i, 2), both);
        assertEquals("i = 1, j = 2", both.toString());
    }
}
