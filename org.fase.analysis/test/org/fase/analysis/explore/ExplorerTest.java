package org.fase.analysis.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.fase.analysis.Texts;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.GraphSize;
import org.junit.jupiter.api.Test;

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
