package org.fase.analysis.semantics.lowering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.fase.analysis.Texts;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a<3>.b<0> # a<2>._b.nil
            a<*>.b<*> + c<2> # a<*>.b<*>.nil + c.nil
            a<2> + b<1> # a.nil + _b.nil
            a<1000000000000> # a<999999999999>.nil
            {a, b(0..1)} |> c.{d} |> e # _{a, b(0), b(1)} |> _c.({d} |> e.nil)
            ({a} |> b) || ({a} |> c) # (_{a} |> _b.nil) || (_{a} |> _c.nil)
            {b(1..0)} |> c # _c.nil
            sum(i : 0..1, j : i..1) a(i, j) # _a(0,0).nil + _a(0,1).nil + _a(1,1).nil
            par(i : 0..2) sharing {t(i), t((i + 1) % 3)} a # _a.nil ||{t(1)} _a.nil ||{t(2), t(0)} _a.nil
            par(i : 0..1) sharing {t(i, *), u(i..3)} a # _a.nil ||{u(1..3)} _a.nil
            (a(0))[a(d : 0..1) -> b(d + 1), c(*) -> e] # (_a(0).nil)[a(0) -> b(1), a(1) -> b(2), c(*) -> e]
            """)
    void aTimeStepLeadsTo(String process, String expected) {
        var steps = Texts.model("P = " + process).simulate("P").possibleSteps();
        assertEquals(expected, steps.get(steps.size() - 1).term());
    }

    @Test
    void aReadNeitherDecidesAChoiceNorClearsAMark() {
        var simulation = Texts.model("P = {a} |> b + c").simulate("P");
        simulation.take(3);
        String marked = simulation.term();
        simulation.take(0);
        assertEquals("1 a", Texts.labels(simulation.history()));
        assertEquals(marked, simulation.term());
    }

    @ParameterizedTest
    @CsvSource({"{r} |> w.Var, 1", "r.Var + w.Var, infinite"})
    void onlyBlockingReadsCanStarveAWriter(String variable, String time) {
        var model = Texts.model("Var = " + variable + "; R = r.R; P = (Var ||{r} R) / {r}; O = _w._omega");
        assertEquals(time, model.test("P", "O").performance().toString());
    }

    @Test
    void aBoundRunsDownWhileNoPartnerIsReady() {
        var model = Texts.model("P = (m<5>.out ||{m} tau<3>.m) / {m}; O = _out._omega");
        assertEquals(Count.of(6), model.test("P", "O").performance());
    }

    @Test
    void aRangeThatAnInnerRelabellingTookIsNotSeenByAnOuterOne() {
        var simulation =
                Texts.model("P = (sum(i : 0..3) a(i))[a(1..2) -> b][a(*) -> c]").simulate("P");
        assertEquals("c b 1", Texts.labels(simulation.possibleSteps()));
    }

    @Test
    void recursionThroughARelabelledFamilyIsFinite() {
        assertEquals(new GraphSize(4, 8), Texts.size("P = (a(1).P)[a(*) -> b, b -> c]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P = Q(1); Q(i) = (b)[a(*) -> b, a(i) -> c] # 1:33: error: a(1) is relabelled twice where i = 1
            P = Q(1); Q(i) = (b)[a(0..i) -> b, a(i..5) -> c] # 1:36: error: a(1) is relabelled twice where i = 1
            P = Q(1); Q(i) = a<i - 2> # 1:20: error: A time bound cannot be negative
            set S = {a(*)}; P = {S} |> b # error:
            """)
    void badInputIsRefusedWithItsPosition(String text, String message) {
        var error = assertThrows(InputException.class, () -> Texts.size(text));
        assertTrue(error.getMessage().contains(message), error.getMessage());
        assertTrue(error.problems().get(0).range().isPresent());
    }

    @Test
    void aRangeBeyondTheLimitIsBlamed() {
        var error = assertThrows(LimitException.class, () -> Texts.size("P = {a(0..9999999)} |> b"));
        assertEquals(8, error.position().orElseThrow().column());
    }

    @Test
    void aTimeBoundThatIsTooLongIsBlamedAtTheLimit() {
        var model = Texts.model("P = in.tau<1000000000>.out.P", Limits.DEFAULT.with(Limit.TERMS, 20_000));
        var error = assertThrows(LimitException.class, () -> model.size("P", GraphKind.RTS, false));
        assertTrue(error.getMessage().contains("has a time bound of 1,000,000,000"), error.getMessage());
        assertEquals(8, error.position().orElseThrow().column());
    }

    @Test
    void anEagerCounterThatItsPartnerBoundsIsNotExploredAlone() {
        var text = """
                Count(n) = _up.Count(n + 1) + if (n > 0) _down.Count(n - 1);
                Cell = in.out.Cell;
                Server = in.up.down.out.Server;
                P = ((Server[out -> m] ||{up, down} Count(0)) ||{m} Cell[in -> m]) / {up, down, m}""";
        var eager = Texts.performance(Texts.model(text, Limits.DEFAULT.with(Limit.TERMS, 2000)));
        // Only the marks on up and down must be kept; the cell's can still be dropped.
        assertTrue(eager.explored().states()
                < Texts.model(text).size("P", GraphKind.RTS, false).states());
    }

    @Test
    void theDefinitionThatGrowsIsNamedWhileExploringAndBlamedAtTheLimit() {
        List<String> lines = new ArrayList<>();
        var model = Texts.model("P = Inf;\nInf = in.(Inf ||| out)", Limits.DEFAULT.with(Limit.TERMS, 200_000))
                .withMonitor(new Monitor() {
                    @Override
                    public void progress(String activity, long done, String unit) {
                        lines.add(activity);
                    }
                });
        var error = assertThrows(LimitException.class, () -> model.size("P", GraphKind.RTS, false));
        assertEquals("Exploring P (Inf keeps growing)", lines.get(lines.size() - 1));
        var position = error.position().orElseThrow();
        assertEquals(List.of(2, 15), List.of(position.line(), position.column()));
    }
}
