package org.fase.dsl.validation;

import org.fase.dsl.Models;
import org.fase.dsl.problem.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P = send.P; Q = P ||{«sned»} P;   # send # Neither operand can ever perform 'sned'. Did you mean 'send'?
            P = send.P; Q = P ||{«send»} go;  #      # The right operand can never perform 'send', so the other would wait for ever.
            P = work.P; Q = P / {«wrok»};     # work # The operand can never perform 'wrok'. Did you mean 'work'?
            P = in.P; Q = P[«on» -> go];      # in   # The operand can never perform 'on'. Did you mean 'in'?
            P = par{«stop»}(i : 0..1) go(i);  #      # The operand can never perform 'stop'.
            P = (move(1)) / {«move»};         #      # The operand can never perform 'move'. Elsewhere 'move' has 1 index.
            P = (go) / {go} / {«go»};         #      # The operand can never perform 'go'.
            P = (go(1)) / {go(*)} / {«go»(1)};  #    # The operand can never perform 'go(1)'.
            P = (go)[go -> run] / {«go»};     #      # The operand can never perform 'go'.
            set S = {T}; set T = {x}; P = (go) / {«S»}; # # The operand can never perform an action of 'S'.
            """)
    void warnsOfAnActionThatIsNeverPerformed(String marked, String nearest, String message) {
        Models.assertWarning(
                marked, Codes.NEVER_PERFORMED, message, nearest == null ? new String[0] : new String[] {nearest});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P = Q / {c}; Q = a.R; R = b.S; S = c.Q;",
                "P = rec X. a.X[a -> b][b -> c] / {c};",
                "P = (a.b)[a -> b, b -> a] / {a, b};",
                "P = (a(1).a(2))[a(1) -> b] / {a(2)};",
                "P = (a(1).a(2)) / {a(1)} / {a(2)};",
                "const N = 0; P = (if (N > 0) a) / {a};",
                "set S = {a, b}; set None = {}; P = (a) / {S, None}; Q = (b) / {S};",
                "P = a.b ||{b} nil;"
            })
    void doesNotWarnOfAnActionThatMayBePerformed(String text) {
        Models.assertClean(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"P = a + «b ||| c»;", "P = «a || b.c» + d;"})
    void asksForParenthesesAroundAParallelSummand(String marked) {
        Models.assertWarning(
                marked,
                Codes.UNCLEAR_GROUPING,
                "A parallel operator binds tighter than '+'. Add parentheses to show what you mean: P + (Q || R), as"
                        + " it is read now, or (P + Q) || R.");
        Models.assertClean(marked.replace('«', '(').replace('»', ')'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            P = «rec X. a.X» + b;                  # +
            P = b.«rec X. (a.X + c)» ||| b;        # ||
            P = if (1 < 2) b else «rec X. a.X» + b; # +
            """)
    void asksForParenthesesAroundARecThatIsFollowed(String marked, String operator) {
        Models.assertWarning(
                marked,
                Codes.UNCLEAR_GROUPING,
                ("This 'rec' ends at the next '@'. Add parentheses to show what you mean: (rec X. P) @ Q, as it is"
                                + " read now, or rec X. (P @ Q).")
                        .replace("@", operator));
        Models.assertClean(marked.replace('«', '(').replace('»', ')'));
    }

    @Test
    void aRecAtTheEndIsClear() {
        Models.assertClean("P = b + rec X. a.X;");
    }

    @Test
    void warnsOfAnUnusedParameterButNotOfAnIndexThatOnlyCounts() {
        Models.assertWarning(
                "P(n, «spare») = par(i : 1..n) a;", Codes.UNUSED_PARAMETER, "The parameter 'spare' is unused.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P = go.P; assert P never «crash»; # never-performed # The process can never perform 'crash', so the assertion says nothing about it.
            P = go.P; assert P / {«stop»} deadlock free; # never-performed # The operand can never perform 'stop'.
            P = par(i : 0..1) sharing {«tok»(i)} go(i); # never-performed # The operand can never perform 'tok(i)'.
            P = (go(1))[go(*) -> run] / {«go»(1)}; # never-performed # The operand can never perform 'go(1)'.
            P = in; assert P takes at most «14 / 3 * n»; # surprising-bound # 14 / 3 is rounded down to 4. For the exact slope, write 14 * n / 3.
            const n = 2; P = in; assert P takes at most «n»; # surprising-bound # Here 'n' is the number of requests, and not the constant of that name. Rename the constant.
            """)
    void warnsOfAnAssertionThatSaysLessThanItSeemsTo(String marked, String code, String message) {
        Models.assertWarning(marked, code, message);
    }

    @Test
    void aReadPerformsItsActions() {
        Models.assertClean("set S = {get(0..1)}; V = {S, peek} |> nil; P = (V ||{get(*), peek} get(0).peek) / {S};");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Inf = in.(«Inf» ||| out); # Inf
            P = a.Q; Q = («R» ||| b) / {b}; R = c.P; # Q
            P = rec X. a.(«X» ||| X); # X
            P(i) = a(i).(«P»(i + 1) ||| b); # P
            P(i) = if (i > 0) a.(«P»(i) ||| b); # P
            const N = 2; P = a.par(i : 1..N) «P»; # P
            P = sum(i : 0..1) if (i > 0) a.(«Q» ||| b); Q = P; # P
            """)
    void warnsOfRecursionThatCanKeepGrowing(String marked, String name) {
        Models.assertWarning(
                marked,
                Codes.GROWING_RECURSION,
                "'" + name
                        + "' can keep growing: it comes back to itself inside a parallel operator, so each round adds"
                        + " an operand and there may be infinitely many states. Count with a parameter that has a limit, or start a fixed number of operands with par.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Chain(i) = if (i == 0) a else (Chain(i - 1) ||| a);",
                "Spawn(i) = if (i > 0) a.(Spawn(i - 1) ||| b);",
                "Tree(d) = a.par(i : 1..d) Tree(d - 1);",
                "P(i) = a.Q(i); Q(i) = if (i == 0) b else (P(i - 1) ||| b);",
                "P(i) = rec X. (a.X + if (i > 0) b.(P(i - 1) ||| c));",
                "const N = 1; P = a.(if (N > 1) (P ||| b) else par(i : 1..N) P);",
                "Cell = in.out.Cell; P = a.P + b.(Cell ||| Cell);"
            })
    void doesNotWarnOfRecursionThatAParameterBounds(String text) {
        Models.assertClean(text);
    }
}
