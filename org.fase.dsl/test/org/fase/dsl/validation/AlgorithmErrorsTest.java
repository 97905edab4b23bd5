package org.fase.dsl.validation;

import org.fase.dsl.Algorithms;
import org.fase.dsl.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlgorithmErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            f := «f» + 1; # type-mismatch ## Expected a number, but 'f' is a condition. It is declared 'bool'.
            f := «1»; # type-mismatch # true # Expected a condition, but '1' is a number. Write true.
            await f == «0»; # type-mismatch # false # Expected a condition, but '0' is a number. Write false.
            await x != «true»; # type-mismatch # 1 # Expected a number, but 'true' is a condition. Only a variable or field of type 'bool' holds one. Elsewhere write 1 for true and 0 for false.
            await «f» < 1; # type-mismatch ## Expected a number, but 'f' is a condition. It is declared 'bool'.
            x := «!x»; # type-mismatch ## Expected a number, but '!x' is a condition.
            b := f ? b : «v»; # type-mismatch ## Expected a condition, but 'v' is a number. Compare it, as in i != 0.
            while («x») { go; } # type-mismatch ## Expected a condition, but 'x' is a number. Compare it, as in i != 0.
            await all(j : 0..1) («a[j]»); # type-mismatch ## Expected a condition, but 'a[j]' is a number. Compare it, as in i != 0.
            send c[0](v, «v»); # type-mismatch ## Expected a condition, but 'v' is a number. Compare it, as in i != 0.
            receive c[0](«b», b); # type-mismatch ## 'b' holds conditions, but this field has numbers.
            «v» := any(bool); # type-mismatch ## 'v' holds numbers, but the range of this 'any' has conditions.
            «b» := any(0..1); # type-mismatch ## 'b' holds conditions, but the range of this 'any' has numbers.
            for (k : «bool») { a[k] := 0; } # type-mismatch # 0..1 # An index is a number, so it cannot run over 'bool'. Write 0..1.
            v := «a(i + 1)»; # type-mismatch # a[i + 1] # 'a' is an array: its indices stand in square brackets.
            v := «x(1)»; # type-mismatch ## 'x' is a variable, not a function.
            «a» := 0; # argument-count ## The shared variable 'a' takes 1 index, but is given none.
            x := «v[0]»; # argument-count ## The local variable 'v' takes no indices, but is given 1.
            x := «L[0, 1]»; # argument-count ## The list 'L' takes 1 index, but is given 2.
            send «c»(v, b); # argument-count ## The channel 'c' takes 1 index, but is given none.
            «send c[0](b);» # argument-count ## The messages of 'c' have 2 fields, but this one has 1.
            «receive c[0];» # argument-count ## The messages of 'c' have 2 fields, but this one has none.
            «i» := 0; # not-assignable ## 'i' is an index of the process, and cannot be assigned. Copy it to a local variable, and change that.
            for (k : 0..1) { receive c[0](«k», b); } # not-assignable ## 'k' is the index of a 'for', and cannot be assigned. Copy it to a local variable, and change that.
            «N» := true; # not-assignable ## 'N' is a constant, and cannot be assigned.
            «L[0]» := 1; # not-assignable ## 'L' is a list, and cannot be assigned.
            «x» := any(0..1); # misplaced-variable ## 'x' is a shared variable, but 'any' assigns only local ones. Use a local variable, and then assign that.
            receive c[0](«a[0]», b); # misplaced-variable ## 'a' is a shared variable, but 'receive' assigns only local ones. Use a local variable, and then assign that.
            w[«x»] := any(0..1); # misplaced-variable ## 'x' is a shared variable, but the target of 'any' cannot read one. Copy it to a local variable first.
            go<v + «x»>; # misplaced-variable ## 'x' is a shared variable, but a time bound cannot read one. Copy it to a local variable first.
            loop { «var t : 0..1;» t := 1; } # misplaced-statement ## A 'var' stands at the top of a process, before its first statement.
            if (b) { «break»; } # misplaced-statement ## This 'break' is in no 'loop', 'while' or 'for'.
            loop { atomic { if (f) { «break»; } } } # misplaced-statement ## A 'break' cannot leave an 'atomic'. Set a local variable here, and test it after the 'atomic'.
            atomic { «while» (f) { go; } } # misplaced-statement ## An 'atomic' is one step, and holds only assignments, 'if', 'for' and 'await'. It cannot hold 'while'.
            atomic { if (f) { «go;» } } # misplaced-statement ## An 'atomic' is one step, and holds only assignments, 'if', 'for' and 'await'. It cannot hold an action.
            atomic { «v := any(0..1);» } # misplaced-statement ## An 'atomic' is one step, and holds only assignments, 'if', 'for' and 'await'. It cannot hold 'any'.
            l: go; if (b) { «l»: goto l; } # duplicate-name ## The label 'l' is already defined in line 1.
            await all(j : 0..1, «j» : 0..1) (a[j] > 0); # duplicate-name ## There is already an index 'j' here.
            if (b) { l: go; } goto «l»; # unknown-label ## There is no label 'l'. The one in line 1 is inside another block, and a 'goto' reaches only the labels of its own block and of those around it.
            again: go; goto «agian»; # unknown-label # again # There is no label 'agian'. Did you mean 'again'?
            again: go; goto «Again»; # unknown-label # again # There is no label 'Again'. Did you mean 'again'?
            send «C»[0](v, b); # unknown-channel # c # There is no channel 'C'. Did you mean 'c'?
            «other» := true; # unknown-variable ## There is no variable or constant 'other'.
            v := «c»; # unknown-variable ## There is no variable or constant 'c'. That is the name of a channel.
            send «x»(1); # unknown-channel ## There is no channel 'x'. That is the name of a shared variable.
            for (k : 0..1) { go; } v := «k»; # unknown-variable ## There is no variable or constant 'k'. The index of a 'for' is known only in its block.
            await some(j : 0..1) (a[j] > 0) && «j» > 0; # unknown-variable ## There is no variable or constant 'j'. An index is known only in the one condition after its range: write some(j : 0..N) (c && d).
            f := «TRUE»; # foreign-notation # true # The conditions 'true' and 'false' are written in lower case.
            """)
    void reportsAFaultyStatement(String statements, String code, String data, String message) {
        Models.assertError(Algorithms.around(statements), code, message, Models.data(data));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            shared x : bool; shared «x» : 0..1; process P { x := 1; } # duplicate-name ## The shared variable 'x' is already defined in line 1.
            channel c : () holds 1; shared «c» : bool; # duplicate-name ## The channel 'c' is already defined in line 1.
            process P { go; } process «P» { go; } # duplicate-name ## The process 'P' is already defined in line 1.
            shared x : bool; process P { var «x» : 0..1; x := true; } # duplicate-name ## The shared variable 'x' is already defined in line 1.
            process P(i : 0..1) { var «i» : bool; go(i); } # duplicate-name ## The index 'i' is already defined in line 1.
            shared x : 0..1; shared y : 0..«x»; # misplaced-variable ## 'x' is a shared variable, but a type can use only constants.
            shared x : 0..1; shared y[0..«x»] : bool; # misplaced-variable ## 'x' is a shared variable, but the range of an array can use only constants.
            shared x : 0..1; shared y : 0..1 = «x»; # misplaced-variable ## 'x' is a shared variable, but an initial value can use only constants and the indices of the array.
            process P { var v : 0..1; var w : 0..1 = «v»; } # misplaced-variable ## 'v' is a local variable, but an initial value can use only constants and the indices of the process.
            shared x : 1..2; channel c : () holds «x»; # misplaced-variable ## 'x' is a shared variable, but the declaration of a channel can use only constants.
            shared x : 0..1; process P(i : 0..«x») { go; } # misplaced-variable ## 'x' is a shared variable, but the range of a process can use only constants.
            shared a[i : 0..1] : 0..«i»; # unknown-variable ## There is no variable or constant 'i'. The index of an array is known only in its initial value.
            process P { var v : bool; } process Q { await «v»; } # unknown-variable ## There is no variable or constant 'v'. The local variable of that name belongs to the process 'P'.
            shared x : bool = «0»; # type-mismatch # false # Expected a condition, but '0' is a number. Write false.
            channel c[«bool»] : () holds 1; # type-mismatch # 0..1 # An index is a number, so it cannot run over 'bool'. Write 0..1.
            shared x : «boolean» = true; process P { await x; } # foreign-notation # bool # There is no type 'boolean'. That of a condition is 'bool'.
            shared x : «byte»; # foreign-notation # 0..255 # There is no type 'byte'. The type of a number is the range of its values, as in 0..N.
            shared x : «int»; # foreign-notation ## There is no type 'int'. The type of a number is the range of its values, as in 0..N.
            shared x[«N»] : bool; # unknown-enumeration # 0..N - 1 # 'N' is no enumeration. A range of numbers has both its ends, as in 0..N - 1.
            shared x : 0..1 = «N»; # out-of-range ## The initial value 2 of 'x' is outside its type 0..1.
            shared a[i : 0..5] : 0..1 = «i»; # out-of-range ## The initial value 2 of 'a' is outside its type 0..1, with i = 2.
            process P(i : 0..N) { var v : «i..1»; } # out-of-range ## The type 2..1 has no values, with i = 2.
            channel c : («N..1») holds 1; # out-of-range ## The type 2..1 has no values.
            channel c : () holds «N - 2»; # out-of-range ## A channel holds at least 1 message, but 'c' would hold 0.
            channel c : () holds 1 within «1 - N»; # arithmetic ## A time bound cannot be negative, but is -1 in '1 - N', with N = 2.
            process P(i : 0..«1 / 0») { var v : bool; var w : bool; } # arithmetic ## Division by zero in '1 / 0'.
            """)
    void reportsAFaultyDeclaration(String members, String code, String data, String message) {
        Models.assertError("const N = 2; algorithm A { " + members + " }", code, message, Models.data(data));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            algorithm «lock» { shared y : bool; } assert lock always y; # lower-case-name # Lock # The name of an algorithm starts with an upper-case letter: write 'Lock'.
            algorithm B<«-1»> { } # arithmetic ## A time bound cannot be negative, but is -1 in '-1'.
            algorithm B<«y»> { shared y : 0..1; } # unknown-variable ## There is no variable or constant 'y'. That is a shared variable, and the bound of an algorithm can use only constants.
            enum vote {no}; Q = sum(j : «Vote») go(j); # unknown-enumeration # vote # There is no enumeration 'Vote'. Did you mean 'vote'?
            assert «a» always x > 0; # foreign-notation # A # 'a' is an action, since it starts with a lower-case letter. Write 'A' for the process, or add '.nil' to the action.
            enum Vote {no, maybe, yes}; Q = A / {go(«Vote»)}; # type-mismatch # no..yes # 'Vote' is an enumeration. In a set or a renaming, write its first and its last value: no..yes.
            enum Vote {no, yes}; Q = A[go(d : «Vote») -> put(d)]; # type-mismatch # no..yes # 'Vote' is an enumeration. In a set or a renaming, write its first and its last value: no..yes.
            enum E {p, q, «p»}; # duplicate-name ## The enumeration value 'p' is already defined in line 1.
            count n(i, «i») = go(i); # duplicate-name ## 'n' already has a parameter 'i'.
            algorithm B { shared «gone» : bool; } assert B always gone; assert B leaves gone(0) > 0; # duplicate-name ## 'gone' is both a shared variable of 'B' and the counter in line 1, and a condition sees both. Rename one.
            assert A always gone(«x») > 0; # misplaced-variable ## 'x' is a shared variable, but the arguments of a counter can use only constants and the indices of 'all' and 'some'.
            assert A always gone(«gone(0)») > 0; # misplaced-variable ## 'gone' is a counter, but the arguments of a counter can use only constants and the indices of 'all' and 'some'.
            assert A always «gone» > 0; # argument-count ## 'gone' takes 1 argument (i), but is given none.
            assert A always «gone[0]» > 0; # type-mismatch # gone(0) # 'gone' is a counter, not an array: its arguments stand in parentheses.
            assert A leaves «gone(0)»; # type-mismatch ## Expected a condition, but 'gone(0)' is a number. Compare it, as in i != 0.
            assert A leaves x > 0 within «gone»(0); # unknown-variable ## There is no function 'gone'. That is a counter, which only the condition of an assertion can use.
            assert A / {go(1)} always «x» > 0; # unknown-variable ## There is no counter or constant 'x'. That is a shared variable of the algorithm 'A', which a condition sees only if its process is just the name of that algorithm.
            assert A always «v» > 0; # unknown-variable ## There is no counter, shared variable or constant 'v'. That is a local variable of the algorithm 'A', and a condition sees only shared variables, counters and constants.
            count n = go(«x»); # unknown-variable ## There is no constant or parameter 'x'. That is a shared variable of the algorithm 'A', which only its processes and the conditions of assertions about it can use.
            assert «P» always x > 0; # unknown-process ## There is no process 'P'. That is a process of the algorithm 'A', which can be used only as a whole.
            Q(j) = go(j).Q(«true»); # type-mismatch # 1 # Expected a number, but 'true' is a condition. Only a variable or field of type 'bool' holds one. Elsewhere write 1 for true and 0 for false.
            const K = all(i : 0..9999999) («some(j : 0..9999999) (j < 0)» || true) ? 1 : 0; # arithmetic ## More than 10000000 values would have to be tried in 'some(j : 0..9999999) (j < 0)', with i = 0.
            Q = if («forall»(j : 0..1) (j > 0)) go; # foreign-notation # all # A condition on a range is written all(j : 0..N) (c) or some(j : 0..N) (c).
            Q = sum(j : «bool») go(j); # foreign-notation # 0..1 # An index is a number, so it cannot run over 'bool'. Write 0..1.
            """)
    void reportsAFaultOutsideTheAlgorithm(String rest, String code, String data, String message) {
        Models.assertError(
                Algorithms.around("go(i);") + " count gone(i) = go(i); " + rest, code, message, Models.data(data));
    }

    /** Some of these fail in a run, but only a run can tell. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "b := (x == 0) == f; b := any(bool); f := b ? !b : v > 0; send c[x](a[x], !f);",
                "v := any(0..x); receive c[x](w[v], b); go(x)<v + i>;",
                "atomic { for (k : 0..1) { if (a[k] == 0) { v := k; break; } } await v > 0; }",
                "loop { either { break; } or { go; } }",
                "top: go; if (b) { goto top; } if (f) { goto end; } go; end:",
                "x := 7; a[5] := L[9]; v := 1 / 0; atomic { x := 0; f := true; } while (b) { }"
            })
    void acceptsWhatHasAMeaning(String statements) {
        Models.assertClean(Algorithms.around(statements));
    }
}
