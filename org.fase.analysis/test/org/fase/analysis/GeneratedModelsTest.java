package org.fase.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fase.analysis.result.GraphSize;
import org.junit.jupiter.api.Test;

/** Long chains are ordinary input. */
class GeneratedModelsTest {
    private static final int LENGTH = 10_000;

    private static String chain(IntFunction<String> link, String separator) {
        return IntStream.range(0, LENGTH).mapToObj(link).collect(Collectors.joining(separator));
    }

    @Test
    void prefixesUnderARecursion() {
        var result = Texts.performance(Texts.model("P = rec X. in." + chain(i -> "tau", ".") + ".out.X"));
        assertEquals((LENGTH + 2) + "n", result.formula().orElseThrow().toString());
    }

    @Test
    void summands() {
        assertEquals(new GraphSize(2, 2 * LENGTH + 2), Texts.size("P = " + chain(i -> "a" + i + ".P", " + ")));
    }

    @Test
    void summandsThroughDefinitions() {
        var text = "P = Q0;" + chain(i -> "Q" + i + " = a" + i + ".P + Q" + (i + 1), ";") + "; Q" + LENGTH + " = nil";
        assertEquals(new GraphSize(2, 2 * LENGTH + 2), Texts.size(text));
    }

    @Test
    void synchronisedOperands() {
        assertEquals(new GraphSize(4, 8), Texts.size("Q = a.b.Q; P = " + chain(i -> "Q", " || ")));
    }

    @Test
    void operandsUnderAPrefix() {
        assertEquals(new GraphSize(6, 12), Texts.size("Q = a.b.Q; P = go.(" + chain(i -> "Q", " ||{a, b} ") + ")"));
    }

    @Test
    void relabellingsInARow() {
        var simulation = Texts.model("P = (a0)" + chain(i -> "[a" + i + " -> a" + (i + 1) + "]", ""))
                .simulate("P");
        assertEquals("a" + LENGTH + " 1", Texts.labels(simulation.possibleSteps()));
    }
}
