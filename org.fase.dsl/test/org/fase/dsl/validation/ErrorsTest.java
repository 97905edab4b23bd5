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
            const N = «1 < 2»;                  # type-mismatch     # Expected a number, but '1 < 2' is a condition. A 'const' gives an integer: write c ? 1 : 0.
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

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P = a<«1 - 2»>.P; # arithmetic # A time bound cannot be negative, but is -1 in '1 - 2'.
            P = «_a<*>».P; # urgent-with-bound # A prefix with <*> is never urgent: leave out either the '_' or the '<*>'.
            P = «_a<2>».P; # urgent-with-bound # An urgent prefix has no time left: write _a for the bound 0, or leave out the '_'.
            P = {a, «b(*)»} |> c; # unbounded-read # A read lists the actions that it offers, so it takes no '*': give 'b(*)' a range such as 0..N.
            set S = {b(*)}; P = «{S}» |> c; # unbounded-read # A read lists the actions that it offers, so it takes no '*': give 'b(*)' of a named set a range such as 0..N.
            «P» = {a} |> P; # unguarded-recursion # This recursion is unguarded: P -> P passes no prefix such as 'a.' or 'tau.'. A read is no prefix, and needs no recursion: {a} |> nil offers a for ever.
            assert (rec «X». X) deadlock free; # unguarded-recursion # This recursion is unguarded: X -> X passes no prefix such as 'a.' or 'tau.'.
            set S = {a(«d : 0..1»)}; # misplaced-index # Only the left side of a renaming can name an index. In a set, write the range alone: a(0..N).
            P = (a(0))[a(«d : 0») -> b(d)]; # misplaced-index # An index needs a range, as in d : 0..N.
            P = (a(0).c)[a(d : 0..1) -> b, c -> b(«d»)]; # unknown-variable # There is no constant or parameter 'd'. The index of a renaming is known only in that renaming: write P[a(d : 0..N) -> b(d)].
            P = sum(i : 0..1, «i» : 0..1) a(i); # duplicate-name # There is already an index 'i' here.
            P = a.P[«Abc» -> b]; # unknown-set # There is no set 'Abc'. Action names start with a lower-case letter.
            const L = [3, 1]; P = a(«L[2]»); # arithmetic # Index 2 is outside the list's 0..1 in 'L[2]'.
            const L = [3, 1]; P = a(«L»); # type-mismatch # 'L' is a list: pick an item, as in L[0].
            const N = 1; P = a(«N[0]»); # type-mismatch # 'N' is an integer, not a list.
            const max = 1; P = a(«max(1, 2)»); # type-mismatch # 'max' is an integer, not a function.
            const f(i) = i; P = a(«f[0]»); # type-mismatch # 'f' is a function: its arguments stand in parentheses, as in f(0).
            const «f»(i) = [i]; # type-mismatch # A function gives one integer, not a list. Name the list, and pick an item: const f(i) = Cost[i];
            const f(i) = i; P = a(«f»); # argument-count # 'f' takes 1 argument (i), but is given none.
            P = a(«min(1)»); # argument-count # 'min' takes 2 arguments (a, b), but is given 1.
            P = a(«sqrt»(4)); # unknown-variable # There is no function 'sqrt'.
            P = a(«len»(4)); # unknown-variable # There is no function 'len'. Keep the length of a list in a constant: const N = 3;
            P(i) = a(«i» ? 1 : 2); # type-mismatch # Expected a condition, but 'i' is a number. Compare it, as in i != 0.
            P(i) = a(i > 0 ? 1 : «i < 0»); # type-mismatch # Expected a number, but 'i < 0' is a condition.
            const «f»(i) = 1 + f(i + 1); # cyclic-definition # The function 'f' does not end: f -> f passes no condition. Give it a last case, as in i == 0 ? 1 : ...
            const f(i) = N + i; const «N» = f(1); # cyclic-definition # The constant 'N' has a cyclic definition: N -> f -> N.
            const f(i) = i == 0 ? 0 : «f(i)»; const N = f(1); # arithmetic # The function 'f' does not end: its value for i = 1 depends on itself.
            const f(i) = i == 0 ? 0 : «f(i + 1)»; const N = f(1); # arithmetic # The function 'f' does not end within 100000 calls, which is the limit. It began with i = 1, and has come to 'f' with i = 100001.
            P = a(1); assert P answers a(*) with «a(1..2)»; # arithmetic # The requests and the responses overlap: 'a(1)' is both.
            P = a; assert P passes P within «-1»; # arithmetic # A time bound cannot be negative, but is -1 in '-1'.
            P = a; assert P takes at most 1 + «n * n»; # arithmetic # 'n * n' is not linear in n. Write the bound like 2 * n + N, or (3 * n + 1) / 2.
            P = a; assert P takes at most «max(n, 3)»; # arithmetic # 'max(n, 3)' is not linear in n. Write the bound like 2 * n + N, or (3 * n + 1) / 2.
            P = a; assert P takes at most «n / 2 * 3»; # arithmetic # 'n / 2 * 3' is not linear in n, since '/' rounds down. Divide once, at the end: (3 * n + 1) / 2.
            """)
    void reportsOneErrorInBoundsReadsFunctionsAndAssertions(String marked, String code, String message) {
        Models.assertError(marked, code, message);
    }
}
