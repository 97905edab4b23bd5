package org.fase.analysis.engine.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fase.analysis.Texts;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.Limits;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Fraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final String PARTS = """
            ;
            Wait(k) = if (k == 0) Cheap else tau.Wait(k - 1);
            Cheap = _in.out.Cheap;
            Dear = in.out.Dear;
            Warm(k) = if (k == 0) Dear else in.tau.out.Warm(k - 1);
            Worker = in.tau.out.Worker;
            Ring(i, k) = in.out.Ring((i + 1) % k, k);
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            _in._out.P                        # 0
            Cheap                             # n
            _in._out.Dear                     # 2n - 2
            Worker ||| Worker                 # (3n + 3)/2 for odd n; 3n/2 for even n
            _tau.Wait(3000) + _tau.Dear       # n + 3000 for n <= 2999; 2n for n >= 3000
            Warm(500)                         # 3n for n <= 499; 2n + 500 for n >= 500
            Ring(0, 7)                        # 2n
            in.out.in.out                     # 2 for n = 1; 4 for n = 2; infinite for n >= 3
            in.in.out.out.P                   # infinite for odd n; 2n for even n
            _in.out._in._out._in._out.P       # (n + 2)/3 for n mod 3 = 1; (n + 1)/3 for n mod 3 = 2; n/3 for n mod 3 = 0
            """)
    void isShortAndExact(String process, String formula) {
        assertEquals(
                formula,
                Texts.performance(Texts.model("P = " + process + PARTS))
                        .formula()
                        .orElseThrow()
                        .toString());
    }

    @Test
    void aWorstPathAcrossALeapHasOneShortCycle() {
        var n = 1_000_000_000_000L;
        var path = Texts.performance(Texts.model("P = _tau.Wait(3000) + _tau.Dear" + PARTS), n)
                .worstPaths()
                .get(BigInteger.valueOf(n));
        assertEquals("tau", Texts.labels(path.prefix()));
        assertEquals("1 in 1 out", Texts.labels(path.cycle()));
        assertEquals(Count.of(n - 1), path.repetitions());
        assertEquals("1 in 1", Texts.labels(path.suffix()));
    }

    @Test
    void beyondTheBudgetThereAreValuesAndASlopeButNoFormula() {
        var rings = Stream.of(2, 3, 5, 7, 11, 13)
                .map(k -> "_tau.Ring(0, " + k + ")")
                .collect(Collectors.joining(" + "));
        var model = Texts.model("P = " + rings + PARTS, Limits.DEFAULT.with(Limit.FORMULA, 1));
        var result = Texts.performance(model, 5000, 1_000_000_000_000L);
        assertEquals(Optional.empty(), result.formula());
        assertEquals(Optional.of(new Fraction(2, 1)), result.asymptotic());
        assertEquals(Map.of(BigInteger.valueOf(5000), Count.of(10_000)), result.values());
        assertTrue(
                result.warnings().get(0).startsWith("no formula was proved"),
                result.warnings().toString());
        assertEquals(
                "2n",
                Texts.performance(Texts.model("P = " + rings + PARTS))
                        .formula()
                        .orElseThrow()
                        .toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P = in.rec X. _tau.X                      # true
            P = in.B; B = _tau.B + out.P              # true
            P = _tau.P + in.out.P                     # false
            P = C ||| Idle; C = in.out.C; Idle = tau.Idle # false
            """)
    void warnsWhereTimeCanStopWithARequestPending(String text, boolean warns) {
        var warnings = Texts.performance(Texts.model(text)).warnings();
        assertEquals(warns, warnings.stream().anyMatch(warning -> warning.startsWith("time can stop")));
    }
}
