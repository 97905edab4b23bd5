package org.fase.dsl.validation;

import org.fase.dsl.Models;
import org.fase.dsl.problem.Codes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P = «Q(1, 2)»; Q(i) = a(i);         # argument-count    # 'Q' takes 1 argument (i), but is given 2.
            P = «Q»; Q(i, j) = a(i, j);         # argument-count    # 'Q' takes 2 arguments (i, j), but is given none.
            P = rec X. a.«X(1)»;                # argument-count    # 'X' takes no arguments, but is given 1.
            P = a; «P»(i) = a(i); Q = P(1);     # duplicate-name    # The process 'P' is already defined in line 1.
            const N = 1; const «N» = N;         # duplicate-name    # The constant 'N' is already defined in line 1.
            set S = {}; set «S» = {S};          # duplicate-name    # The set 'S' is already defined in line 1.
            P(i, «i») = a(i);                   # duplicate-name    # 'P' already has a parameter 'i'.
            const K = M; const «N» = M; const M = N + 1; # cyclic-definition # The constant 'N' has a cyclic definition: N -> M -> N.
            set «S» = {a, S}; P = a.P / {S};    # cyclic-definition # The set 'S' has a cyclic definition: S -> S.
            P = a ||{«tau»} a;                  # misused-tau       # 'tau' is internal and cannot be in a set: it is never synchronised or hidden.
            set S = {«τ»};                      # misused-tau       # 'tau' is internal and cannot be in a set: it is never synchronised or hidden.
            P = (a)[«tau» -> a];                # misused-tau       # 'tau' is internal and cannot be relabelled.
            P = «tau(1)».P;                     # misused-tau       # 'tau' is the one internal action, and takes no indices.
            P = «omega(1)»;                     # indexed-omega     # 'omega' is an observer's success, and takes no indices.
            P = (a)[a -> b, «a» -> c];          # relabelled-twice  # 'a' is relabelled twice in one bracket.
            P(i) = (a(i))[a(i+1) -> b, «a(i + 1)» -> c]; # relabelled-twice # 'a(i + 1)' is relabelled twice in one bracket.
            const N = «1 < 2»;                  # type-mismatch     # Expected a number, but '1 < 2' is a condition.
            P(i) = a(1 + («i == 0»));           # type-mismatch     # Expected a number, but 'i == 0' is a condition.
            P(i) = if («!i» == 0) a;            # type-mismatch     # Expected a number, but '!i' is a condition.
            P(i) = if («i») a;                  # type-mismatch     # Expected a condition, but 'i' is a number. Compare it, as in i != 0.
            P(i) = if (i > 0 && «i % 2») a;     # type-mismatch     # Expected a condition, but 'i % 2' is a number. Compare it, as in i != 0.
            const N = 0; const M = «6 / N»; const K = M; # arithmetic # Division by zero in '6 / N', with N = 0.
            set «日本» = {};                     # lower-case-name   # The name of a set starts with an upper-case letter: put one before '日本'.
            """)
    void reportsOneError(String marked, String code, String message) {
        Models.assertError(marked, code, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            «P» = Q + a; Q = P;                       # P -> Q -> P
            R = Q; «P» = (a ||| Q) / {b}; Q = P[a -> b]; # P -> Q -> P
            «Q»(i) = Q(i + 1) + a;                    # Q -> Q
            P = a.rec «X». (X + b);                   # X -> X
            «P» = rec X. (P + a.X);                   # P -> X -> P
            «Q»(i, j) = if (i > j) Q(i, j) else a;    # Q -> Q
            const N = 2; «P» = if (N < 1) a else Q; Q = par(i : 1..N) P; # P -> Q -> P
            """)
    void namesTheUnguardedCycle(String marked, String cycle) {
        Models.assertError(
                marked,
                Codes.UNGUARDED_RECURSION,
                "This recursion is unguarded: " + cycle + " passes no prefix such as 'a.' or 'tau.'.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P = _tau.P + Q; Q = a.P;",
                "Chain(i) = if (i == 0) a else (Chain(i - 1) ||| a);",
                "Q(i, j) = if (i > j) Q(j, i) else a;",
                "Q(i) = sum(i : 0..i - 1) Q(i) + a;",
                "const N = 0; P = if (N == 0) Q else a; Q = if (N == 0) b else P;",
                "P = sum(i : 1..0) P;",
                "P = (in.work.out.P) / {work};",
                "P(i) = (a(i))[a(i) -> b, a(0) -> c];",
                "P = (a)[a -> tau];",
                "const N = 0; P = if (N != 0 && 6 / N > 1) a(6 / N);"
            })
    void acceptsWhatOnlyLooksWrong(String text) {
        Models.assertClean(text);
    }
}
