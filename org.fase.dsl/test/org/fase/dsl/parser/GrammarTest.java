package org.fase.dsl.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.fase.dsl.Models;
import org.fase.dsl.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarTest {
    private static String shape(String body) {
        var model = Models.load("const N = 1; Q = a.b.Q; P = " + body);
        assertFalse(model.hasErrors(), () -> model.problems().toString());
        return Shapes.of(model.definitions().get("P").getBody());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a + b + c              # Choice(Prefix(Action(a)) Prefix(Action(b)) Prefix(Action(c)))
            a._b.Q                 # Prefix(Action(a) Action(urgent b) Call(Q))
            a.0                    # Prefix(Action(a) NilProcess())
            Q + Q ||| Q            # Choice(Call(Q) Parallel(Call(Q) Call(Q) ParallelOperator(interleaving)))
            Q || Q ||{} Q          # Parallel(Call(Q) Call(Q) Call(Q) ParallelOperator() ParallelOperator(ActionSet()))
            a.Q / {b}              # Prefix(Action(a) Postfix(Call(Q) Hiding(ActionSet(ActionPattern(b)))))
            rec X. a.X + Q         # Choice(Recursion(X Prefix(Action(a) Call(X))) Call(Q))
            sum(i : 1..N) Q + Q    # Choice(IndexedChoice(Parameter(i) Literal(1) Reference(N) Call(Q)) Call(Q))
            a(1 - 2 * N - 3)       # Prefix(Action(a Arithmetic(Literal(1) Arithmetic(Literal(2) Reference(N) [*]) Literal(3) [-, -])))
            """)
    void groupsAsSpecified(String body, String shape) {
        assertEquals(shape, shape(body));
    }

    @Test
    void anElseBelongsToTheNearestIfAndElseIfsAreFlat() {
        var condition = "Comparison(Reference(N) Literal(1))";
        assertEquals(
                "Conditional(C Conditional(C C Call(Q) NilProcess() Call(Q)))",
                shape("if (N == 1) if (N == 1) Q else if (N == 1) nil else Q").replace(condition, "C"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            μX. a.τ.ω.X    # rec X. a.tau.omega.X
            µX.a.X         # rec X. a.X
            𝜇X.𝜏.𝜔.X       # rec X. tau.omega.X
            Q ‖{a} Q ∥ Q   # Q ||{a} Q || Q
            Q ⫴ Q          # Q ||| Q
            Q[a → τ]       # Q[a -> tau]
            if (N − 1 ≠ 0 && N ≤ 2 && N ≥ 1) Q # if (N - 1 != 0 && N <= 2 && N >= 1) Q
            a′.b’          # a'.b'
            cafe\u0301     # caf\u00e9
            a\u00a0+\u202fb\u200b # a + b
            """)
    void readsPastedTextAsItsPlainSpelling(String pasted, String plain) {
        assertEquals(shape(plain), shape(pasted));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " // nothing\n/* at all */",
                "P ≡ in.out.P",
                "P = a;;",
                "Очередь = вход.Очередь; Δ_1' = δ.τέλος.待つ.Δ_1'; P₁ = aμ.P₁;",
                "P = set.const.import.P;",
                "const n = 1; const P = n; P(I, j) = a(I, j, P); set P = {};",
                "// comment\u2028P = a.Q; Q = b;\u001a"
            })
    void accepts(String text) {
        Models.assertClean(text);
    }

    @Test
    void lexemesCoverAnyText() {
        var text = "P'=_a(12..*)\"x\" @ /* open";
        assertEquals(
                List.of("P'", "=", "_", "a", "(", "12", "..", "*", ")", "\"x\"", " ", "@", " ", "/* open"),
                Scanner.scan(text).stream()
                        .map(l -> text.substring(l.offset(), l.end()))
                        .toList());
    }
}
