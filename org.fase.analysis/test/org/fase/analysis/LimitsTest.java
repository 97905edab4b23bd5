package org.fase.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static LimitException refusal(String text, Limit limit, long value) {
        var model = Texts.model(text, Limits.DEFAULT.with(limit, value));
        var refusal = assertThrows(LimitException.class, () -> model.size("P", GraphKind.RTS, false));
        assertEquals(Optional.of(limit), refusal.limit());
        return refusal;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P = in.(out ||| P)                                   # P keeps growing: it recurs through
            P = b ||| Q; Q = a.(nil ||| Q)                       # Q keeps growing: it recurs through
            P = go.Q; Q = rec X. a.(b ||| X)                     # Q keeps growing: it recurs through
            P = Q(0); Q(i) = up.Q(i + 1)                         # Q (model.pafas:1:11) keeps growing
            P = R ||| Q(0) ||| Q(0); Q(i) = up.Q(i + 1); R = a.R # Q (model.pafas:1:26) keeps growing
            """)
    void anEndlessModelNamesTheDefinitionThatGrows(String text, String blame) {
        for (var limit : List.of(Limit.STATES, Limit.TERMS)) {
            var message = refusal(text, limit, 1000).getMessage();
            assertTrue(message.startsWith("P reached the limit of 1,000 ") && message.contains(blame), message);
        }
    }

    @Test
    void workThatYieldsNoTermsIsLimitedToo() {
        refusal("P = sum(i : 1..100000) if (i == 7) a", Limit.TERMS, 1000);
    }

    @Test
    void aLargeFiniteModelBlamesNobody() {
        assertEquals(
                "P reached the limit of 100 states of one graph",
                refusal("P = par(i : 1..20) Q(i); Q(i) = a(i)", Limit.STATES, 100)
                        .getMessage());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "C(k) = in.C(k + 1) + if (k > 0) out.C(k - 1); L = in.out.L; P = C(0) ||{in, out} (par(i : 1..8) L)",
                "G = grow.(b ||| G); P = (G ||{grow} nil) ||| (par(i : 1..20) a(i))",
                "P = (go.slow<100000> ||{go} nil) ||| (par(i : 1..20) a(i))"
            })
    void aComponentThatOnlyGrowsAloneIsNotBlamed(String text) {
        var model = Texts.model(text, Limits.DEFAULT.with(Limit.STATES, 12_000)).withEngine(EngineChoice.EXPLICIT);
        var refusal = assertThrows(LimitException.class, () -> model.size("P", GraphKind.RTS, false));
        assertEquals("P reached the limit of 12,000 states of one graph", refusal.getMessage());
    }

    @Test
    void theSymbolicEngineNamesTheDefinitionThatGrowsToo() {
        var model = Texts.model("P = Q(0) ||| a; Q(i) = up.Q(i + 1)", Limits.DEFAULT.with(Limit.TERMS, 20_000))
                .withEngine(EngineChoice.SYMBOLIC);
        var message = assertThrows(LimitException.class, () -> model.size("P", GraphKind.RTS, false))
                .getMessage();
        assertTrue(message.contains("Q (model.pafas:1:17) keeps growing"), message);
    }

    @Test
    void aLongTimeBoundIsBlamedWhileItRunsDown() {
        var message = refusal("P = slow<100000>.P", Limit.STATES, 10_000).getMessage();
        assertTrue(message.contains("slow (model.pafas:1:5) has a time bound of 100,000"), message);
    }

    @Test
    void onlyTheArgumentsThatWereReachedAreCounted() {
        var message =
                refusal("P = Q(0); Q(i) = _up.Q(i + 1)", Limit.STATES, 100).getMessage();
        assertTrue(message.contains("reached with 100 different arguments, such as Q(99)"), message);
    }

    @Test
    void aGraphMayHaveExactlyAsManyStatesAsTheLimit() {
        var text = "P = a.b.P";
        assertEquals(
                4,
                Texts.model(text, Limits.DEFAULT.with(Limit.STATES, 4))
                        .size("P", GraphKind.RTS, false)
                        .states());
        refusal(text, Limit.STATES, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1..11", "-9223372036854775807..9223372036854775807"})
    void aRangeThatIsTooLongIsRefusedWithItsPosition(String range) {
        var message =
                refusal("P = sum(i : " + range + ") a(i)", Limit.RANGE, 10).getMessage();
        assertTrue(message.endsWith("the range at model.pafas:1:13 is " + range), message);
    }

    @Test
    void aTreeOfOperandsThatIsSmallOnlyWhenSharedIsRefused() {
        refusal("P = T(60); T(i) = if (i == 0) a else (T(i - 1) ||| T(i - 1))", Limit.TERMS, 10_000);
    }

    @Test
    void unguardedRecursionThatOnlyExploringShowsNamesTheCycle() {
        var error =
                assertThrows(InputException.class, () -> Texts.size("P = a.Q(0);\nQ(i) = if (i < 5) Q((i + 1) % 2)"));
        assertEquals(
                "model.pafas:2:1: error: unguarded recursion: Q(0) -> Q(1) -> Q(0) passes no prefix",
                error.getMessage());
    }

    @Test
    void recursionThatEndsLateNeedsAHigherLimit() {
        var text = "P = Q(50); Q(i) = if (i == 0) a else Q(i - 1)";
        var low = Texts.model(text, Limits.DEFAULT.with(Limit.UNFOLDING, 20));
        var error = assertThrows(InputException.class, () -> low.size("P", GraphKind.RTS, false));
        assertTrue(error.getMessage().contains("raise the limit max-unfolding"), error.getMessage());
        assertEquals(new GraphSize(3, 5), Texts.size(text));
    }

    @Test
    void aLimitOutsideItsRangeIsRefused() {
        assertThrows(InputException.class, () -> Limits.DEFAULT.with(Limit.STATES, 0));
        assertThrows(InputException.class, () -> Limits.DEFAULT.with(Limit.STATES, Limit.STATES.maximum() + 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Exploring P",
                "Seeking catastrophic cycles",
                "Seeking the bad cycle",
                "Computing rp",
                "Tracing the worst path"
            })
    void everyPhaseCanBeCancelled(String phase) {
        var cancelled = new AtomicBoolean();
        var model = Texts.model("P = in.out.P").withMonitor(new Monitor() {
            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }

            @Override
            public void progress(String activity, long done, String unit) {
                assertFalse(cancelled.getAndSet(activity.equals(phase)), "went on to " + activity);
            }
        });
        assertThrows(CancellationException.class, () -> Texts.performance(model, 2));
    }
}
