package org.fase.dsl.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import org.fase.dsl.Models;
import org.fase.dsl.load.ArgumentParser;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.pafas.TakesAtMost;
import org.fase.dsl.syntax.BuiltIns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearBoundTest {
    private static final LoadedModel MODEL = Models.assertClean("const N = 3; P = in.out.P;");
    private static final Evaluator EVALUATOR = new Evaluator(MODEL.constants().values(), Map.of());

    private static TakesAtMost parse(String bound) {
        return (TakesAtMost)
                ArgumentParser.claim("P takes at most " + bound, MODEL).syntax().getProperty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            2 * n + N + 1 # 2 # 4 # 1
            (14 * n + 4) / N # 14 # 4 # 3
            n / 2 + n + 1 # 3 # 2 # 2
            (4 * n + 3) / 2 * 5 # 10 # 5 # 1
            N > 2 ? n * max(N, 1) : n * n # 3 # 0 # 1
            7 # 0 # 7 # 1
            """)
    void readsTheCoefficients(String text, long slope, long offset, long divisor) {
        assertEquals(new LinearBound(slope, offset, divisor), LinearBound.of(parse(text), EVALUATOR));
    }

    @Test
    void aBoundThatIsAcceptedHasTheValueOfItsTextForEveryN() {
        var random = new Random(1);
        int rounded = 0;
        for (int round = 0; round < 600; round++) {
            var text = expression(random, 3);
            var property = parse(text);
            LinearBound bound;
            try {
                bound = LinearBound.of(property, EVALUATOR);
            } catch (EvaluationException refused) {
                continue;
            }
            rounded += bound.divisor() > 1 ? 1 : 0;
            for (long n = 0; n < 30; n++) {
                assertEquals(
                        EVALUATOR.integer(property.getBound(), Bindings.EMPTY.with(BuiltIns.REQUESTS, n)),
                        Math.floorDiv(bound.slope() * n + bound.offset(), bound.divisor()),
                        text);
            }
        }
        assertTrue(rounded > 20, "only " + rounded + " bounds had a divisor");
    }

    private static String expression(Random random, int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return random.nextInt(3) == 0 ? "n" : String.valueOf(random.nextInt(9) - 3);
        }
        return "(" + expression(random, depth - 1) + " " + "+-*//".charAt(random.nextInt(5)) + " "
                + expression(random, depth - 1) + ")";
    }
}
