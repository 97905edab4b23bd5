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

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            a<N + 1>.Q # Prefix(Action(a Arithmetic(Reference(N) Literal(1) [+])) Call(Q))
            {a} |> b + Q # Choice(Read(ActionSet(ActionPattern(a)) Prefix(Action(b))) Call(Q))
            a._{b} ▷ Q # Prefix(Action(a) Read(urgent ActionSet(ActionPattern(b)) Call(Q)))
            Q || {a} |> Q # Parallel(Call(Q) Read(ActionSet(ActionPattern(a)) Call(Q)) ParallelOperator())
            Q ||{b} {a} |> Q # Parallel(Call(Q) Read(ActionSet(ActionPattern(a)) Call(Q)) ParallelOperator(ActionSet(ActionPattern(b))))
            Q[a(d : 1..N) -> b(d)] # Postfix(Call(Q) Relabelling(Renaming(ActionPattern(a IndexPattern(Parameter(d) Literal(1) Reference(N))) Action(b Reference(d)))))
            sum(i : 1..N, j : i..N) Q # IndexedChoice(Parameter(i) Literal(1) Reference(N) Parameter(j) Reference(i) Reference(N) Call(Q))
            par(i : 1..N) sharing {a(i)} Q # IndexedParallel(Parameter(i) Literal(1) Reference(N) Call(Q) ActionSet(ActionPattern(a IndexPattern(Reference(i)))))
            par(i : 1..N) sharing.Q # IndexedParallel(Parameter(i) Literal(1) Reference(N) Prefix(Action(sharing) Call(Q)))
            """)
    void readsBoundsAndFamiliesGroupAsSpecified(String body, String shape) {
        assertEquals(shape, shape(body));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P deadlock free # Claim(Call(P) DeadlockFree())
            not (P) never a # Claim(negated Group(Call(P)) Never(ActionSet(ActionPattern(a))))
            P / {b} implements P + P # Claim(Postfix(Call(P) Hiding(ActionSet(ActionPattern(b)))) Implements(Choice(Call(P) Call(P))))
            P answers S with {b} within 2 # Claim(Call(P) Answers(ActionSet(SetReference(S)) ActionSet(ActionPattern(b)) Literal(2)))
            a<2> faster than nil # Claim(Prefix(Action(a Literal(2))) FasterThan(NilProcess()))
            0 passes _omega within 1 # Claim(NilProcess() Passes(Prefix(Action(urgent omega)) Literal(1)))
            P takes at most n # Claim(Call(P) TakesAtMost(Reference(n)))
            if (1 < 2) never never never # Claim(Conditional(Comparison(Literal(1) < Literal(2)) Prefix(Action(never))) Never(ActionSet(ActionPattern(never))))
            not.set deadlock free # Claim(Prefix(Action(not) Action(set)) DeadlockFree())
            """)
    void readsEachAssertion(String claim, String shape) {
        var model = Models.assertClean("P = a.b.P; set S = {a}; assert " + claim);
        assertEquals(shape, Shapes.of(model.assertions().get(0).getClaim()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "assert",
                "not",
                "deadlock",
                "free",
                "never",
                "implements",
                "answers",
                "with",
                "within",
                "faster",
                "than",
                "passes",
                "takes",
                "at",
                "most",
                "sharing",
                "min",
                "max",
                "abs"
            })
    void everyNewWordIsStillAName(String word) {
        Models.assertClean("""
        const @ = 1; const M = @ > @ ? @ : 2; set S = {@, @(@)};
        P(@) = @.@(@)<@> + if (@ > 0) @ else @ + sum(@ : 0..@) @ + par{@}(i : 0..1) @ + rec X. @.X;
        Q = (@ ||{@} @)[@ -> @] / {@};
        assert (@) ||{@} @.a answers @ with a within @;
        assert par(i : 0..1) @ implements @;
        """.replace("@", word));
    }
}
