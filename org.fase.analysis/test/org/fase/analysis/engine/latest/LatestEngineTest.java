package org.fase.analysis.engine.latest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.Model;
import org.fase.analysis.Texts;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.ResponsePerformance;
import org.junit.jupiter.api.Test;

/** What the generated models seldom have: huge bounds, drifting layers, endless components and errors. */
class LatestEngineTest {
    private static final String LINE = """
            const U = 1;
            Stage(i) = move(i).tau<U * (2 + i % 3)>.move(i + 1).Stage(i);
            P = (par(i : 0..5) sharing {move(i), move(i + 1)} Stage(i))[move(0) -> in, move(6) -> out] / {move(*)};
            """;

    @Test
    void theWorkDoesNotDependOnTheUnitOfTime() {
        var small = Texts.performance(latest(LINE).withConstants(Map.of("U", 1_000L)), 3);
        var large = Texts.performance(latest(LINE).withConstants(Map.of("U", 1_000_000_000L)), 3);
        assertEquals("4002n + 14005", formula(small));
        assertEquals("4000000002n + 14000000005", formula(large));
        assertEquals(small.explored(), large.explored());

        var path = large.worstPaths().get(BigInteger.valueOf(3));
        assertEquals("26000000011", path.duration().toString());
        assertTrue(
                path.isCompact() && path.steps().size() < 200,
                () -> path.steps().size() + " steps");
    }

    @Test
    void nearlyEqualStagesThatDriftForMillionsOfRequestsGetTheirFormula() {
        var result = Texts.performance(latest(LINE.replace("U * (2 + i % 3)", "10000000 + i * 3 % 5")), 1_000_000_000);
        assertEquals("10000006n + 50000011", formula(result));
        assertEquals(
                "10000006050000011",
                result.worstPaths()
                        .get(BigInteger.valueOf(1_000_000_000))
                        .duration()
                        .toString());
    }

    @Test
    void aSlowPartOvertakesAFastOneThatStartedLate() {
        var result = Texts.performance(
                latest("P = _tau.tau<5000>.Quick + _tau.Slow; Quick = _in.out<100>.Quick; Slow = _in.out<101>.Slow;"));
        assertEquals("100n + 5000 for n <= 4999; 101n for n >= 5000", formula(result));
        assertEquals(101, result.badCycle().orElseThrow().exactTimeSteps());
    }

    @Test
    void timeBeforeARequestCountsThoughTheLayersRepeat() {
        var result = Texts.performance(latest("P = in.out.Q + tau.tau<9>.rec X. _tau.X; Q = in.out.Q;"), 1, 4, 5, 6);
        assertEquals("[10, 10, 10, 12]", result.values().values().toString());
    }

    @Test
    void independentWorkersGetTheirValuesAndTheReasonForNoFormula() {
        var model = Texts.model("P = W(1009) ||| W(1013) ||| W(1019); W(d) = _in._tau.out<d>.W(d);");
        var result = Texts.performance(model, 1, 30);
        assertEquals(EngineKind.LATEST, result.engine());
        assertEquals("[1019, 10190]", result.values().values().toString());
        assertEquals(Optional.empty(), result.formula());
        assertEquals(Optional.empty(), result.asymptotic());
        assertTrue(result.warnings().get(0).contains("had not begun to repeat"), result.warnings()::toString);
    }

    @Test
    void aComponentThatIsInfiniteAloneIsExpandedAsFarAsTheSystemGoes() {
        var result = Texts.performance(latest("""
                Count(k) = _in.Count(k + 1) + if (k > 0) out<700>.Count(k - 1);
                Room(k) = if (k < 300) _in.Room(k + 1) + if (k > 0) _out.Room(k - 1);
                P = Count(0) ||{in, out} Room(0);
                """), 1);
        assertEquals("700", result.values().get(BigInteger.ONE).toString());
    }

    @Test
    void anErrorThatOnlyAQuickRunMeetsComesWithThatRun() {
        var model = latest("P = in.(tau<500>.out.P + tau<900>.Bad(0)); Bad(k) = out<1 / k>.P;");
        var error = assertThrows(InputException.class, () -> Texts.performance(model, 1));
        assertTrue(error.getMessage().contains("Division by zero"), error::getMessage);
        assertEquals("in tau", Texts.labels(error.run().orElseThrow().witness().steps()));
    }

    @Test
    void aTimeThatNoLongCanAddUpIsDeclined() {
        var model = latest("P = in.tau<9223372036854775807>.out.P;");
        assertTrue(model.verify(model.assertion("P deadlock free")).holds());
        var refusal = assertThrows(InputException.class, () -> Texts.performance(model, 1));
        assertTrue(refusal.getMessage().contains("a time exceeds 2^61"), refusal::getMessage);
    }

    @Test
    void aComparisonGivesRpWhereThePreorderIsOutOfReach() {
        var pairs =
                Texts.model(LINE + "Q = P;").withConstants(Map.of("U", 1_000L)).compare(List.of("P", "Q"), List.of());
        assertEquals("1..", pairs.get(0).noSlowerFor().orElseThrow().toString());
        assertTrue(pairs.get(0).undecided().isPresent());
    }

    private static Model latest(String text) {
        return Texts.model(text).withEngine(EngineChoice.LATEST);
    }

    private static String formula(ResponsePerformance result) {
        return result.formula().orElseThrow().toString();
    }
}
