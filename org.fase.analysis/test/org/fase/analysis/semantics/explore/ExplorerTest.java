package org.fase.analysis.semantics.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.fase.analysis.Texts;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplorerTest {
    @Test
    void anErrorBehindAnActionThatNeverHappensIsNone() {
        var parts = "; Q = a.a.Broken(0); Broken(i) = b(1 / i)";
        assertEquals(new GraphSize(4, 6), Texts.size("P = Q ||{a} a" + parts));
        assertThrows(InputException.class, () -> Texts.size("P = Q ||{a} a.a" + parts));
    }

    @Test
    void anInfiniteOperandThatItsPartnerBoundsIsFinite() {
        var text = "P = Up(0) || Down(3000); Up(i) = a.Up(i + 1); Down(i) = if (i > 0) a.Down(i - 1)";
        assertEquals(new GraphSize(2 * 3001, 4 * 3000 + 2), Texts.size(text));
    }

    @Test
    void statesOfSeveralWordsKeepTheirComponentsApart() {
        var text = "P = par{a}(i : 1..40) Q(i, 0); Q(i, j) = a.Q(i, (j + 1) % (2 + i % 2))";
        assertEquals(new GraphSize(12, 24), Texts.size(text));
    }

    @ParameterizedTest
    @CsvSource({"go.Many, 2, 4", "stop + go.Many, 3, 7", "go.(idle.Many ||| nil), 4, 8"})
    void aParallelOperatorUnderAPrefixNeedsNoTermForEachState(String process, int moreStates, int moreTransitions) {
        var text = "Many = par(i : 1..7) C(i); C(i) = a(i).b(i).C(i); P = " + process;
        var model = Texts.model(text, Limits.DEFAULT.with(Limit.TERMS, 10_000));
        // Each of the seven has four states and always one action, and time can always pass.
        assertEquals(
                new GraphSize(16_384 + moreStates, 8 * 16_384 + moreTransitions),
                model.size("P", GraphKind.RTS, false));
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 2000})
    void aForkTooLargeToCompileGivesTheSameGraph(int operands) {
        assertEquals(new GraphSize(5, 9), Texts.size("P = go.par{a}(i : 1.." + operands + ") a"));
    }

    @Test
    void aTermIsOneStateHoweverItsOperatorsCameUp() {
        // Two lazy and two urgent states before the operators are all there, and one after.
        var text = "P = a.(b.(nil ||| nil) ||| nil) + c.((nil ||| nil) ||| nil)";
        assertEquals(new GraphSize(5, 11), Texts.size(text));
    }

    @Test
    void marksAreKeptWhereAPartnerCanWakeUpUrgently() {
        var model = Texts.model("A = in.(_m ||| nil); B = m.out; P = (A ||{m} B) / {m}; O = tau._in._out._omega");
        assertEquals(Count.of(2), model.test("P", "O").performance());
    }

    @Test
    void aRelabellingThatIsAppliedAgainAndAgainStaysOneFunction() {
        assertEquals(new GraphSize(6, 12), Texts.size("P = (a.P)[a -> b, b -> c, c -> a]"));
    }

    @Test
    void anActionRelabelledTwiceForSomeArgumentsIsAnError() {
        var error = assertThrows(
                InputException.class, () -> Texts.size("P = Q(1, 1); Q(i, j) = (a(i))[a(i) -> b, a(j) -> c]"));
        assertEquals("model.pafas:1:42: error: a(1) is relabelled twice where i = 1, j = 1", error.getMessage());
    }

    @Test
    void marksAreKeptWhereAPartnerCanBecomeReadyUrgently() {
        // A time step before the request leaves m urgent in B, so a later hand-over is at once and time cannot pass.
        var model = Texts.model("A = in._m.A; B = m.out.B; P = (A ||{m} B) / {m}; O = tau._in._out._omega");
        assertEquals(Count.of(2), model.test("P", "O").performance());
    }

    @Test
    void aForeignActionIsReportedEvenInAnInfiniteProcess() {
        var model = Texts.model("P = in.log.(out ||| P)");
        var refusal = assertThrows(NotAResponseProcessException.class, () -> Texts.performance(model));
        assertEquals("in log", Texts.labels(refusal.witnesses().get(0).steps()));
    }
}
