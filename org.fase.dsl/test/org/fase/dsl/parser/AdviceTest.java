package org.fase.dsl.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fase.dsl.Models;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P = (a + b)«.»c.P; ## PAFAS has no sequential composition: only an action can stand before '.'. Write what follows into each branch: a.c.P + b.c.P for (a + b).c.P.
            P = Wait(7)«.»out.P; ## PAFAS has no sequential composition: only an action can stand before '.'. For a delay, give an action a time bound: out<7>.P waits at most 7 units before out, and tau<7>.P before going on as P.
            P = Q«.»P; Q = a; ## PAFAS has no sequential composition: only an action can stand before '.'. Action names start with a lower-case letter. To go on with Q after the process Q, write Q wherever Q ends.
            P = a; S = P; «P»; ## A ';' ends a definition: PAFAS has no sequential composition. To go on with Q after P, write Q wherever P ends.
            P = in.«5».out.P; ## A number is not an action. For a delay, give an action a time bound: out<5>.P waits at most 5 units before out, and tau<5>.P before going on as P.
            P = in.«0».out.P; ## 0 is nil, after which nothing happens. An action that cannot wait is written _a or a<0>.
            P = a.P«.» # ; # A definition ends with ';', and not with a full stop.
            P = if («False») a; # false # The conditions 'true' and 'false' are written in lower case.
            P(m) = a.P(m «|» 1); ## PAFAS has no bitwise operators. Give each flag a parameter of its own, or use arithmetic: bit 2 of m is m / 4 % 2, and m + 4 sets it if it is 0.
            P(m) = if (m > 0 && (m «&» 1) == 1) a; ## PAFAS has no bitwise operators. Give each flag a parameter of its own, or use arithmetic: bit 2 of m is m / 4 % 2, and m + 4 sets it if it is 0.
            const M = 1 «<<» 2; ## PAFAS has no bitwise operators. Give each flag a parameter of its own, or use arithmetic: bit 2 of m is m / 4 % 2, and m + 4 sets it if it is 0.
            const M = 2 «^» 3; ## PAFAS has no power and no bitwise operators. Declare a function: const pow(b, e) = e == 0 ? 1 : b * pow(b, e - 1);
            P = in.out.P; assert P takes at most «2n» + 4; # 2 * n # A product is written with '*': 2 * n.
            «range» R = 0..3 P = a; ## A range of numbers has no name. Name its end, as in const N = 3; and write it where it is used: sum(i : 0..N) a(i).P. Or name its values: enum R {low, high};
            P(i) = («when» (i < 3) a.P(i + 1)); # if # A guard is written if (condition) a.P, and guarded branches are joined with '+'.
            P(i) = («when» i < 3 a -> P); ## A guard is written if (condition) a.P, and guarded branches are joined with '+'.
            P = «forall» [i : 0..2] a(i); ## A parallel composition over a range is written par(i : 0..N) P(i), and a choice sum(i : 0..N) P(i).
            P = «forall» (i : 0..2) a(i); ## A parallel composition over a range is written par(i : 0..N) P(i), and a choice sum(i : 0..N) P(i).
            P = in«[»i : 0..2] -> P; ## A choice among the values of an index is written sum(i : 0..N) in(i).P.
            P(i «:» 0..2) = a; ## Parameters stand in parentheses, with no range, type or default: P(i) = a.P(i + 1);
            P = a; assert P «[T=» P; ## Trace refinement is written with the specification last: assert P implements Spec;
            """)
    void showsThePafasWay(String marked, String replacement, String message) {
        assertAdvice(marked, message, replacement);
    }

    /** @param replacement what the quick fix writes, or null if there is none */
    static void assertAdvice(String marked, String message, String replacement) {
        Models.assertError(marked, Codes.FOREIGN_NOTATION, message, Models.data(replacement));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            B=a.B«|»b.B; # + ||| ||
            Q = a; P = Q «|» Q; # ||| || +
            """)
    void aSingleBarMayBeAChoiceOrAParallelOperator(String marked, String replacements) {
        Models.assertError(
                marked,
                Codes.FOREIGN_NOTATION,
                "Parallel composition is written P ||{a, b} Q (synchronised on a and b), P || Q (on everything) or"
                        + " P ||| Q (on nothing). A choice is written P + Q.",
                replacements.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P(i) = a<i «==» 0 ? 1 : 2>; # Expected '>' after 'i', but found '=='. A bound with a condition goes in parentheses: a<(c ? 1 : 2)>.
            P = a.P«<»5>; # Expected an operator or ';', but found '<'. Only an action takes a time bound, and only one: work<5>.P.
            P = a «|>» P; # Expected an operator or ';', but found '|>'. The actions of a read stand in braces: {a} |> P.
            P = {a}«.»P; # Expected '|>' after '}', but found '.'. A set before a process is a read: {a} |> P.
            P = a ||{a «b»} a; # Expected '}' to close the '{' at 1:9, but found 'b'. Items are separated by ','.
            P = a ||{a(1«}» a; # Expected ')' to close the '(' at 1:11, but found '}'.
            P = a.P[a(*) -> b(«*»)]; # Expected a number or a name after '(', but found '*'. The new name is one action. To keep an index, name it: P[a(d : 0..N) -> b(d)].
            P(i) = a.P[i «+» 1]; # Expected '->' after 'i', but found '+'. A relabelling is written P[a -> b], and arguments stand in parentheses: P(1).
            P = par(i : 0..1) sharing «S» a; # Expected '{' after 'sharing', but found 'S'. A set stands in braces, even a named one: {a, Access}.
            const L = [«]»; # Expected a number or a name after '[', but found ']'.
            const M = 1 < 2 ? 3«;» # Expected ':' after '3', but found ';'.
            P = a; assert P «terminates»; # Expected 'deadlock free', 'never', 'always', 'leaves', 'performs', 'implements', 'answers', 'faster than', 'passes' or 'takes at most' after 'P', but found 'terminates'.
            P = a; assert P deadlock«;» # Expected 'free' after 'deadlock', but found ';'. The form is P deadlock free.
            P = a; assert P passes P«;» # Expected 'within' after 'P', but found ';'. The form is P passes O within D.
            P = a; assert P answers a«;» # Expected 'with' after 'a', but found ';'. The form is P answers S with R.
            P = a; assert P never«;» # Expected an action or a set after 'never', but found ';'.
            """)
    void explainsASlipInANewForm(String marked, String message) {
        Models.assertError(marked, Codes.SYNTAX, message);
    }

    @Test
    void aMissingSemicolonBeforeAnAssertionLosesNeither() {
        var model = Models.load("P = a.P\nassert P deadlock free\nassert P never a\nconst f(i) = i;");
        assertEquals(
                List.of(Codes.MISSING_SEMICOLON),
                model.problems().stream().map(ModelProblem::code).distinct().toList());
        assertEquals(2, model.assertions().size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            assert a never a, b; # Several actions stand in braces: {a, b}.
            assert a never a.b; # A set has no order. To rule out a sequence, say what is allowed: P implements Q.
            assert in.out takes at most 2.5 * n; # All numbers are integers. For a slope of 2.5, write 5 * n / 2.
            P(i) = a<2>(i); # A time bound follows the indices: a(i)<5>.P.
            P(i) = a<i > 0 ? 1 : 2>; # A bound with a condition goes in parentheses: a<(c ? 1 : 2)>.
            P = (a, 2).P; # PAFAS has no rates. Give an action the most time that it takes: a<5>.P.
            P = a; Q = P ||a P; # The actions to synchronise on stand in braces: P ||{a, b} Q.
            P = a; Q = P <a, b> P; # Parallel composition is written P ||{a, b} Q.
            P = sum(i : {0, 2}) a(i); # An index runs over a range: sum(i : 0..N) P. For other values, keep them in a list and use L[i].
            const N = 3, M = 4; # Each constant has a declaration of its own: const N = 3; const M = 4;
            P = {a<2>} |> b; # Only a prefix takes a time bound. A read waits one unit, or none if it is written _{a} |> P.
            act a, b; # Actions and sorts are not declared, and the process to analyse is named in an assertion or a command.
            assert a deadlock free and a never a; # Each assertion makes one claim.
            assert a implements a within 3; # A deadline is written P answers S with R within D, P leaves C within D, or P passes O within D.
            assert a not deadlock free; # The order is assert not P deadlock free; with or without the 'not'.
            assert (a deadlock free); # Only the process may stand in parentheses: assert (P ||| Q) deadlock free;
            assert a takes 2 * n; # The form is P takes at most 2 * n + 1.
            next(i) = (i + 1) % 3; # A constant or function starts with 'const': const next(i) = i + 1;
            P(i) = i > 0 ? a : b; # A process with a condition is written if (c) P else Q.
            P(n) = (n < 3) -> a.P(n); # A time bound is written a<5>.P. A process with a condition is written if (c) P else Q.
            P(i) = [i > 0] a; # A process with a condition is written if (c) P else Q.
            P = <5>a; # A time bound follows its action: a<5>.P.
            P = sum(i : 0..1) sharing {a} a; # 'sharing' follows the range of a par: par(i : 0..N) sharing {a(i)} P.
            P = par sharing {a}(i : 0..1) a; # The form is par(i : 0..N) sharing {a(i)} P.
            P = sum(i, j : 0..1) a; # Several indices are written sum(i : 0..N, j : 0..N) P.
            P = (a.b)[{a, b} -> c]; # Give each action its own arrow, P[a -> c, b -> c], or name the set: P[Both -> c].
            P = (a(0))[a(d : *) -> c(d)]; # A named index needs a range: P[a(d : 0..N) -> b(d)].
            P(i) = a(if (i > 0) 1 else 0); # A number that depends on a condition is written c ? a : b.
            const L = {1, 2}; # A list stands in square brackets, const L = [3, 1]; and a set of actions is set S = {a, b};
            const L = [[1], [2]]; # A list holds integers only. Keep a table in one list: L[row * Columns + column].
            P(i) = if (not i == 0) a; # 'Not' is written '!': if (!(i == 0)) P.
            """)
    void guessesTheCause(String text, String hint) {
        var message = Models.onlyProblem(Models.load(text)).message();
        assertTrue(message.startsWith("Expected ") && message.endsWith("'. " + hint), message);
    }
}
