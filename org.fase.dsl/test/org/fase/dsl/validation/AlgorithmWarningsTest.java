package org.fase.dsl.validation;

import org.fase.dsl.Algorithms;
import org.fase.dsl.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlgorithmWarningsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            await a[i] != 0 && «a[ i ]» != 1; @ read-twice @@ 'a[ i ]' is read a second time here, and may have changed since the first. To test one value, copy it to a local variable.
            if (x == 0 || b && «x» == 1) { go; } @ read-twice @@ 'x' is read a second time here, and may have changed since the first. To test one value, copy it to a local variable.
            b := x > 0 && «x» < 2; @ read-twice @@ 'x' is read a second time here, and may have changed since the first. To test one value, copy it to a local variable.
            while (x > 0 ? «x» < 2 : b) { go; } @ read-twice @@ 'x' is read a second time here, and may have changed since the first. To test one value, copy it to a local variable.
            await (b ? x : 0) == «x»; @ read-twice @@ 'x' is read a second time here, and may have changed since the first. To test one value, copy it to a local variable.
            await all(j : 0..1) (a[j] == 0 || «a[j]» > 1); @ read-twice @@ 'a[j]' is read a second time here, and may have changed since the first. To test one value, copy it to a local variable.
            loop { go; } «stop»; halt; @ unreachable @@ No run comes to this statement, since none goes on after the 'loop' in line 1.
            while (true) { for (k : 0..1) { break; } } «stop»; @ unreachable @@ No run comes to this statement, since none goes on after the 'while' in line 1.
            loop { if (b) { break; } else { goto end; } «stop»; } end: @ unreachable @@ No run comes to this statement, since none goes on after the 'if' in line 1.
            «l»: go; @ unused-name @@ The label 'l' is unused.
            for («v» : 0..1) { go(v); } @ duplicate-name @@ A 'for' declares its own index, which hides the local variable 'v' of line 1 and does not change it.
            for («i» : 0..1) { go(i); } @ duplicate-name @@ A 'for' declares its own index, which hides the index 'i' of line 1 and does not change it.
            «skip»; @ foreign-notation @ tau @ 'skip' is no keyword, so this is just a visible action, and takes a step. Write tau; for an invisible step, or nothing for none: a block may be empty.
            «continue»; @ foreign-notation @@ 'continue' is no keyword, so this is just a visible action, and takes a step. To jump, put a label at the place and write goto label;
            «assert»(x); @ foreign-notation @@ 'assert' is no keyword, so this is just a visible action, and takes a step. An algorithm has no 'assert'. Write if (!c) { failed; } here, and assert A never failed; after the algorithm.
            «printf»(x); @ foreign-notation @@ 'printf' is no keyword, so this is just a visible action, and takes a step. An algorithm prints nothing. A run shows its actions with their indices, as in show(x);
            «wait»(x); @ foreign-notation @@ 'wait' is no keyword, so this is just a visible action, and takes a step. A semaphore s is taken with atomic { await s > 0; s := s - 1; } and given with atomic { s := s + 1; }.
            """)
    void warnsOfAStatement(String statements, String code, String data, String message) {
        Models.assertWarning(Algorithms.around(statements), code, message, Models.data(data));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            shared «x» : bool; @ unused-name @@ The shared variable 'x' is unused.
            channel «c» : () holds 1; @ unused-name @@ The channel 'c' is unused.
            channel «c» : () holds 1; process P { receive c; } @ unused-name @@ Nothing is sent to the channel 'c', so a 'receive' from it waits for ever.
            process P { var «v» : bool; } @ unused-name @@ The local variable 'v' is unused.
            process P { var k : 0..1; for («k» : 0..1) { go(k); } } @ duplicate-name @@ A 'for' declares its own index, which hides the local variable 'k' of line 1 and does not change it.
            """)
    void warnsOfADeclaration(String members, String code, String data, String message) {
        Models.assertWarning("algorithm A { " + members + " }", code, message, Models.data(data));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            algorithm A<«1 / 2»> { process P { go; } } @ surprising-bound @@ 1 / 2 is rounded down to 0. PAFAS has upper bounds only, in whole units of time. For a fraction of a unit, choose a smaller unit and scale every bound.
            count n = «entr» - leave; assert enter.leave always n <= 1; assert enter.leave leaves n > 0; @ never-performed @ enter @ No process performs 'entr', so the counter 'n' does not count it. Did you mean 'enter'?
            count n = «enter» - leave; P = enter(0).leave; assert P always n <= 1; @ never-performed @@ No process performs 'enter', so the counter 'n' does not count it. Elsewhere 'enter' has 1 index.
            count n = enter - leave; P = enter.leave; Q = entr.leave; assert Q always «n» <= 1 && n >= 0; @ never-performed @@ The process can never perform 'enter', so the counter 'n' does not count it. Is 'entr' in line 1 a slip for it?
            count n = {a, b}; P = a.b; assert P / {a, b} always «n» == 0; @ never-performed @@ The process can never perform '{a, b}', so the counter 'n' does not count it.
            set S = {ask, «tel»}; count n = S; P = ask.tell; assert P always n < 3; @ never-performed @ tell @ No process performs 'tel', so the counter 'n' does not count it. Did you mean 'tell'?
            count n(«i») = a; assert a always n(0) < 2; @ unused-parameter @@ The parameter 'i' is unused.
            algorithm A { process P { enter; } } assert A performs «entr» at most 1 times; @ never-performed @ enter @ The process can never perform 'entr', so the assertion says nothing about it. Did you mean 'enter'?
            algorithm A { process P { go; } } Q = A ||{«stop»} stop; @ never-performed @@ The left operand can never perform 'stop', so the other would wait for ever.
            algorithm Lock { process P { go; } } Q = go.«lock»; @ foreign-notation @ Lock @ 'lock' is an action, since it starts with a lower-case letter. Write 'Lock' for the process, or add '.nil' to the action.
            """)
    void warnsOfWhatIsAskedOrComposed(String text, String code, String data, String message) {
        Models.assertWarning(text, code, message, Models.data(data));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "await a[i] == 0 || a[v] == 0 || a[1 - i] == 0;",
                "await b ? x == 0 : v > 0 ? x == 1 : x == 2;",
                "await all(j : 0..0) (a[j] == 0) && all(j : 1..1) (a[j] == 1);",
                "atomic { await x != 0 && x != 1; } x := x + 1; await v != 0 && v != 1;",
                "if (x == 0) { go; } else if (x == 1) { stop; }",
                "goto on; on: loop { if (b) { break; } } while (N > 0) { go; } stop;",
                "for (k : 0..1) { break; } either { goto end; } or { go; } stop; end:",
                "skip<2>; wait(i); wait;"
            })
    void raisesNoFalseAlarmInAStatement(String statements) {
        Models.assertClean(Algorithms.around(statements));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "algorithm A { process P { skip; } } assert not A never skip;",
                "algorithm A { shared x : bool; } assert A always !x;",
                "count n = {a, b}; P = a; Q = b; assert P always n < 2; assert Q always n < 2;",
                "set S = {a, b}; count n = S; P = (a.c) / {S}; Q = b; assert Q always n < 2;",
                "const n = 1; count n = a; assert a leaves n == 0 within n;",
                "count x = go; algorithm A { shared x : bool; process P { go; x := true; } } assert A deadlock free;"
            })
    void raisesNoFalseAlarmInAModel(String text) {
        Models.assertClean(text);
    }
}
