package org.fase.dsl.parser;

import org.fase.dsl.Algorithms;
import org.fase.dsl.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each slip, and each habit from another language, gets one error. In the tables ⏎ ends a line. */
class AlgorithmSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            x «=» 1; @ foreign-notation @ := @ An assignment is written with ':=', as in x := x + 1;
            «x++»; @ foreign-notation @ x := x + 1 @ There is no '++': write x := x + 1;
            «a[i]--»; @ foreign-notation @ a[i] := a[i] - 1 @ There is no '--': write a[i] := a[i] - 1;
            «+»+x; @ foreign-notation @@ There is no '++'. An assignment is written with ':=', as in x := x + 1;
            x «+=» 2; @ foreign-notation @ := x + @ There is no '+=': write x := x + ...;
            x «*=» v + 1; @ foreign-notation @@ There is no '*=': write x := x * ...;
            if (x «=» 1) { go; } @ foreign-notation @ == @ Equality is written '=='.
            if (x «:=» 1) { go; } @ foreign-notation @ == @ Equality is written '==', and an assignment is a statement of its own.
            x := «1»⏎ v := 2; @ missing-semicolon @@ A ';' is missing here: what does not end with a block ends with one.
            x := 1 «v» := 2; @ syntax @@ Expected an operator or ';', but found 'v'.
            go «stop»; @ syntax @@ Expected ':=' or ';' after 'go', but found 'stop'.
            x := «;» @ syntax @@ Expected a value after ':=', but found ';'.
            x :=⏎ «await» f; @ syntax @@ Expected a value after ':=', but found 'await'.
            if (f) «x» := 1; @ syntax @@ Expected '{' after ')', but found 'x'. A block stands in braces, even one of a single statement.
            if (f) { go; } else «x» := 1; @ syntax @@ Expected '{' after 'else', but found 'x'. A block stands in braces, even one of a single statement.
            if «f» { go; } @ syntax @@ Expected '(' after 'if', but found 'f'. The form is if (c) { ... } else { ... }
            while (f)«;» @ foreign-notation @ ` { }` @ A loop needs braces, even an empty one. To wait busily, write await c;
            while (f) «do» go; end while; @ foreign-notation @@ A block stands in braces: if (c) { ... } else { ... }, while (c) { ... }.
            if (f) { go; }«;» @ foreign-notation @ `` @ No ';' follows a block, a label or another ';'.
            for (k «=» 0; k < N; k++) { go; } @ foreign-notation @@ A 'for' runs over a range, with both its ends: for (k : 0..N - 1) { ... }
            for (k : «N») { go; } @ unknown-enumeration @ 0..N - 1 @ 'N' is no enumeration. A range of numbers has both its ends, as in 0..N - 1.
            for (k : 0..N + «)» { go; } @ syntax @@ Expected a number or a name after '+', but found ')'.
            «var» t : bool; @ syntax @@ A 'var' stands at the top of a process, before its first statement.
            «shared» t : bool; @ syntax @@ 'shared' stands directly in the algorithm, and not in a process.
            «const» K = 1; @ syntax @@ 'const' stands outside the algorithm, before or after it.
            «enum» E {p}; @ syntax @@ 'enum' stands outside the algorithm, before or after it.
            «send»(i); @ syntax @@ 'send' is a reserved word in an algorithm, and cannot be a name. To use a channel, write send c(x);
            «receive»; @ syntax @@ 'receive' is a reserved word in an algorithm, and cannot be a name. To use a channel, write receive c(x);
            _«send»; @ syntax @@ 'send' is a reserved word in an algorithm, and cannot be a name.
            «select»(i); @ syntax @@ 'select' is a reserved word in an algorithm, and cannot be a name.
            «process»(i); @ syntax @@ 'process' is a reserved word in an algorithm, and cannot be a name.
            «loop»: go; @ syntax @@ 'loop' is a reserved word in an algorithm, and cannot be a name.
            «any» := 1; @ syntax @@ 'any' is a reserved word in an algorithm, and cannot be a name.
            v := any«;» @ syntax @@ Expected '(' after 'any', but found ';'.
            v := 1 + «any»(0..1); @ syntax @@ Expected a number or a name after '+', but found 'any'. 'any' is all of the value of an assignment: x := any(0..N);
            v := any(0..1) «+» 1; @ syntax @@ Expected an operator or ';', but found '+'. 'any' is all of the value of an assignment: x := any(0..N);
            v := any(2«)»; @ syntax @@ Expected '..' after '2', but found ')'.
            v := «holds»; @ syntax @@ 'holds' is a reserved word in an algorithm, and cannot be a name.
            v := «nil»; @ syntax @@ 'nil' is a reserved word, and cannot be a name.
            «sum» := 1; @ syntax @@ 'sum' is a reserved word, and cannot be a name.
            await «not» f; @ foreign-notation @ ! @ 'Not' is written '!', and binds tightly: !flag, !(x == 0).
            await «not» (f); @ foreign-notation @ ! @ 'Not' is written '!'.
            await f «and» b; @ foreign-notation @ && @ 'And' is written '&&'.
            await f «or» b; @ foreign-notation @ || @ 'Or' is written '||'.
            if (f «or» b) { go; } @ foreign-notation @ || @ 'Or' is written '||'.
            await f «/\\» b; @ foreign-notation @ && @ 'And' is written '&&'.
            await f «\\/» b; @ foreign-notation @ || @ 'Or' is written '||'.
            await x «#» 1; @ foreign-notation @ != @ 'Unequal' is written '!='.
            await x «\\in» 0..1; @ foreign-notation @@ There are no sets of values. Compare with the ends: 0 <= x && x <= N.
            await «\\A» j \\in 0..1 : a[j] = 0; @ foreign-notation @@ A condition on a range is written all(j : 0..N) (c) or some(j : 0..N) (c).
            await «forall»(j : 0..1) (a[j] == 0); @ foreign-notation @ all @ A condition on a range is written all(j : 0..N) (c) or some(j : 0..N) (c).
            await «any»(j : 0..1) (a[j] == 0); @ foreign-notation @ some @ A condition on a range is written all(j : 0..N) (c) or some(j : 0..N) (c).
            await f «->» b; @ foreign-notation @@ 'If c then d' is written !c || d, and a value that depends on c is c ? a : b.
            await 0 < x «<» 2; @ syntax @@ Expected an operator or ';', but found '<'. Comparisons are joined with '&&': 0 < i && i < N.
            x := x «mod» 2; @ foreign-notation @ % @ All numbers are integers: '/' rounds down, and '%' gives the remainder.
            x := x «^» 2; @ foreign-notation @@ PAFAS has no power and no bitwise operators. Declare a function: const pow(b, e) = e == 0 ? 1 : b * pow(b, e - 1);
            a[i«][»v] := 1; @ foreign-notation @ `, ` @ All indices stand in one pair of brackets: a[i, j].
            do «::» f -> go; :: else -> break; od; @ foreign-notation @@ There are no guarded commands. Write if (c) { ... } else { ... } for a test, either { ... } or { ... } for a free choice, and loop { ... } around what repeats.
            if «::» f -> go; fi; @ foreign-notation @@ There are no guarded commands. Write if (c) { ... } else { ... } for a test, either { ... } or { ... } for a free choice, and loop { ... } around what repeats.
            «do» { go; } while (f); @ foreign-notation @@ A loop that tests at its end is written loop { ... if (c) { break; } }.
            f «->» go; @ foreign-notation @@ A condition is no statement. Write await c; to wait for it, or if (c) { ... } to test it.
            x «>» 0; @ syntax @@ Expected ':=' or ';' after 'x', but found '>'. A condition is no statement: write await c;
            «c[i]!v, b»; @ foreign-notation @ send c[i](v, b) @ A message is written send c[i](v, b);
            «c?v»; @ foreign-notation @ receive c(v) @ A message is written receive c(v);
            «d_step» { x := 1; } @ foreign-notation @ atomic @ There is no 'd_step': write 'atomic'.
            «byte» t; @ foreign-notation @@ A variable is declared as in var t : 0..255;
            «bool» t = false; @ foreign-notation @@ A variable is declared as in var t : bool;
            «printf»("a %d", x); @ foreign-notation @@ An algorithm prints nothing. A run shows its actions with their indices, as in show(x);
            «assert» x > 0; @ foreign-notation @@ An algorithm has no 'assert'. Write if (!c) { failed; } here, and assert A never failed; after the algorithm.
            «run» P(1); @ foreign-notation @@ A process is written process P(i : 0..N - 1) { ... } in an algorithm, and starts by itself, once for each i.
            «with» (k \\in 0..1) { go; } @ foreign-notation @@ To choose a value, write x := any(0..N); with a local variable x.
            «when» f; @ foreign-notation @ await @ There is no 'when': write 'await'.
            «when» (f); @ foreign-notation @ await @ To wait for a condition, write await c;
            if (f) { go; } «elsif» (b) { go; } @ foreign-notation @ else if @ There is no 'elsif': write 'else if'.
            «call» foo(); @ foreign-notation @@ There are no procedures or macros. Write the statements in place; a formula can be a function: const next(i) = (i + 1) % N;
            go(«)»; @ syntax @@ Expected a number or a name after '(', but found ')'. Leave out empty parentheses.
            go«.»stop; @ syntax @@ Expected ':=' or ';' after 'go', but found '.'. In an algorithm each action is a statement, and ends with ';'.
            Go«;» @ syntax @@ Expected ':=' or ';' after 'Go', but found ';'. Action names start with a lower-case letter, and an algorithm cannot call a process.
            x := 1 || v «:=» 2; @ syntax @@ Expected an operator or ';', but found ':='. Each assignment has one variable, and ends with ';'.
            x«,» v := 1, 2; @ syntax @@ Expected ':=' or ';' after 'x', but found ','. Each assignment has one variable, and ends with ';'.
            go; «else» { go; } @ syntax @@ 'else' follows a block of an 'if'.
            go; «or» { go; } @ syntax @@ 'or' follows a block of an 'either' or a 'select'.
            v := «receive» c; @ syntax @@ 'receive' is a reserved word in an algorithm, and cannot be a name.
            go<«1..2»>; @ foreign-notation @ 2 @ PAFAS has upper bounds only, in whole units of time. There is no least time: a<2> happens at any time from 0 to 2.
            «\\*» hello @ foreign-notation @@ Comments are written // like this, or /* like this */.
            v := «self»; @ unknown-variable @@ There is no variable or constant 'self'. A process knows itself by its index: process P(i : 0..N - 1) { ... }.
            v := «_»pid; @ syntax @@ Expected a value after ':=', but found '_'.
            atomic «x» := 1; @ syntax @@ Expected '{' after 'atomic', but found 'x'. A block stands in braces, even one of a single statement.
            «go»⏎ stop; @ missing-semicolon @@ A ';' is missing here: what does not end with a block ends with one.
            """)
    void explainsAStatement(String statements, String code, String data, String message) {
        assertError(Algorithms.around(statements), code, data, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            shared x «=» 0; @ syntax @@ Expected ':' after 'x', but found '='. The form is shared x : 0..N = 0; or shared a[0..N] : bool;
            shared x«,» y : bool; @ syntax @@ Expected ':' after 'x', but found ','. The form is shared x : 0..N = 0; or shared a[0..N] : bool;
            shared x : 0..1 «:=» 0; @ foreign-notation @ = @ An initial value is written with '=': shared x : 0..N = 1;
            shared x «:=» 0; @ syntax @@ Expected ':' after 'x', but found ':='. The form is shared x : 0..N = 0; or shared a[0..N] : bool;
            shared «bool» flag; @ foreign-notation @@ The type follows the name: shared flag : bool;
            shared «int» x; @ foreign-notation @@ The type follows the name: shared x : 0..N;
            shared flag[«2»] : bool; @ foreign-notation @ 0..1 @ An array is declared with the range of its indices, as in a[0..N - 1].
            shared flag[N + «1»] : bool; @ foreign-notation @@ An array is declared with the range of its indices, as in a[0..N - 1].
            shared x : 3«;» @ syntax @@ Expected '..' after '3', but found ';'. The form is shared x : 0..N = 0; or shared a[0..N] : bool;
            shared x : «{»0, 1}; @ syntax @@ Expected a range such as 0..N after ':', but found '{'. The form is shared x : 0..N = 0; or shared a[0..N] : bool;
            shared x : «bool»⏎ shared y : bool; @ missing-semicolon @@ A ';' is missing here: what does not end with a block ends with one.
            shared a[0..1] : 0..1 = «[»0, 1]; @ syntax @@ Expected a number or a name after '=', but found '['. Each element starts with the one value, which may use its index: shared a[i : 0..2] : 0..9 = Start[i];
            shared x : «;» @ syntax @@ Expected a range such as 0..N after ':', but found ';'. The form is shared x : 0..N = 0; or shared a[0..N] : bool;
            «var» x : bool; @ foreign-notation @ shared @ A 'var' stands at the top of a process, before its first statement. A variable of all processes is 'shared'.
            «bool» flag[2]; @ foreign-notation @@ A variable is declared as in shared flag : bool;
            «variables» x = 0; @ foreign-notation @@ Each variable has a declaration of its own: shared x : 0..N = 0; in an algorithm, or var x : bool; at the top of a process.
            «chan» c = [1] of {bit}; @ foreign-notation @@ A channel is declared in an algorithm: channel c : (0..N, bool) holds 2;
            channel c : (bool)«;» @ syntax @@ Expected 'holds' after ')', but found ';'. The form is channel c : (0..N, bool) holds 2 within 5;
            channel c : «bool» holds 1; @ syntax @@ Expected '(' after ':', but found 'bool'. The form is channel c : (0..N, bool) holds 2 within 5;
            channel c «holds» 1; @ syntax @@ Expected ':' after 'c', but found 'holds'. The form is channel c : (0..N, bool) holds 2 within 5;
            process P(«)» { go; } @ syntax @@ Expected a name after '(', but found ')'. The form is process P(i : 0..N) { ... } or process Q { ... }
            process P(i«)» { go; } @ syntax @@ Expected ':' after 'i', but found ')'. The form is process P(i : 0..N) { ... } or process Q { ... }
            process «{» go; } @ syntax @@ Expected a name after 'process', but found '{'. The form is process P(i : 0..N) { ... } or process Q { ... }
            process P «go»; @ syntax @@ Expected '{' after 'P', but found 'go'. The form is process P(i : 0..N) { ... } or process Q { ... }
            «active» [2] proctype P() { go; } @ foreign-notation @@ A process is written process P(i : 0..N - 1) { ... } in an algorithm, and starts by itself, once for each i.
            «go»; @ syntax @@ Expected 'shared', 'channel' or 'process', but found 'go'. Statements stand in a process: process P { ... }
            «x» := 1; @ syntax @@ Expected 'shared', 'channel' or 'process', but found 'x'. Statements stand in a process: process P { ... }
            «assert» A deadlock free; @ syntax @@ 'assert' stands outside the algorithm, before or after it.
            «mtype» = {a, b}; @ foreign-notation @@ Named values are declared outside algorithms: enum Kind {ack, nak};
            """)
    void explainsADeclarationInAnAlgorithm(String members, String code, String data, String message) {
        assertError("const N = 2; algorithm A { " + members + " }", code, data, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            algorithm A«(»N) { } @ syntax @@ Expected '{' after 'A', but found '('. The form is algorithm Name<L> { ... }, with no parameters but constants.
            Lock«<»2> { shared x : bool; process P { go; } } Q = Lock; @ syntax @@ Expected '=' after 'Lock', but found '<'. An algorithm is written algorithm Name { ... }, and an enumeration enum Name {a, b};
            enum E {p «q», r}; P = a(r); @ syntax @@ Expected '}' to close the '{' at 1:8, but found 'q'. The form is enum Vote {no, yes}; and the values count from 0.
            algorithm A«;» @ syntax @@ Expected '{' after 'A', but found ';'. The form is algorithm Name<L> { ... }, with no parameters but constants.
            algorithm «{» process P { go; } } @ syntax @@ Expected '=' after 'algorithm', but found '{'. An algorithm is written algorithm Name { ... }, and an enumeration enum Name {a, b};
            algorithm A<1 «{» process P { go; } } @ syntax @@ Expected '>' after '1', but found '{'. The form is algorithm Name<L> { ... }, with no parameters but constants.
            algorithm A «process» P { go; } } assert A never go; @ syntax @@ Expected '{' after 'A', but found 'process'. The form is algorithm Name<L> { ... }, with no parameters but constants.
            algorithm A {⏎  process P {⏎    loop «{»⏎      go;⏎  }⏎  process Q { go; }⏎}⏎assert A never go; @ syntax @@ This '{' is never closed with '}'.
            algorithm A {⏎  process P {⏎    go;⏎    «}»⏎    stop;⏎  }⏎}⏎assert A never go; @ syntax @@ This '}' is one too many, or its '{' is missing.
            algorithm A { process P { x «:=» @ syntax @@ Expected a value after ':=', but found the end of the text.
            «#define» N 3⏎P = a; @ foreign-notation @@ A constant or function is declared outside algorithms: const N = 3;
            «mtype» = {a, b}; @ foreign-notation @@ Named values are declared outside algorithms: enum Kind {ack, nak};
            «byte» x = 0; @ foreign-notation @@ A variable is declared in an algorithm as in shared x : 0..255;
            «bool» flag[2]; @ foreign-notation @@ A variable is declared in an algorithm as in shared flag : bool;
            «chan» c = [1] of {bit}; @ foreign-notation @@ A channel is declared in an algorithm: channel c : (0..N, bool) holds 2;
            «active» [2] proctype P() { x = 1; y = 2; } @ foreign-notation @@ A process is written process P(i : 0..N - 1) { ... } in an algorithm, and starts by itself, once for each i.
            «init» { run P(); run Q(); } @ foreign-notation @@ A process is written process P(i : 0..N - 1) { ... } in an algorithm, and starts by itself, once for each i.
            «ltl» safe { [] (x < 2) } @ foreign-notation @@ There are no temporal formulas. Write assert A always c; for an invariant, or assert A leaves c; for progress.
            «(*» --algorithm X variables x = 0; begin x := 1; y := 2; end algorithm; *) @ foreign-notation @@ This is PlusCal. An algorithm is written algorithm Name { shared x : 0..1; process P(i : 0..1) { ... } }.
            «shared» x : 0..1 = 0; @ foreign-notation @@ 'shared' stands only in an algorithm. An algorithm is written algorithm Name { shared x : 0..1; process P(i : 0..1) { ... } }.
            «process» P(i : 0..1) { go; stop; } @ foreign-notation @@ 'process' stands only in an algorithm. An algorithm is written algorithm Name { shared x : 0..1; process P(i : 0..1) { ... } }.
            «process» P = a.P; @ foreign-notation @ `` @ A definition has no keyword: write P = a.P;
            enum E {a, b«}» P = x; @ missing-semicolon @@ A ';' is missing here: each declaration ends with one, as in P = a.Q; Q = b.P;
            enum E «=» {a, b}; @ syntax @@ Expected '{' after 'E', but found '='. The form is enum Vote {no, yes}; and the values count from 0.
            enum «{»a, b}; @ syntax @@ Expected a name after 'enum', but found '{'. The form is enum Vote {no, yes}; and the values count from 0.
            enum E {a, b,«}»; @ syntax @@ Expected a name after ',', but found '}'. The form is enum Vote {no, yes}; and the values count from 0.
            count n = a «+» b; @ syntax @@ Expected ';', but found '+'. The form is count n(i) = {a(i), b} - c(*); and a condition can calculate with several counters.
            count n = a - b «-» c; @ syntax @@ Expected ';', but found '-'. The form is count n(i) = {a(i), b} - c(*); and a condition can calculate with several counters.
            count n = «0»; @ syntax @@ Expected an action or a set after '=', but found '0'. The form is count n(i) = {a(i), b} - c(*); and a condition can calculate with several counters.
            count n «:=» a; @ foreign-notation @ = @ A definition is written with a single '=': P = a.P;
            count n = a; assert a always n «=» 1; @ foreign-notation @ == @ Equality is written '=='.
            count n = a; assert a always n > 0 «and» n < 2; @ foreign-notation @ && @ 'And' is written '&&'.
            count n = a; assert a always «not» n > 0; @ foreign-notation @ ! @ 'Not' is written '!', and binds tightly: !flag, !(x == 0).
            count n = a; assert a always 0 < n «<» 2; @ syntax @@ Expected ';', but found '<'. Comparisons are joined with '&&': 0 < i && i < N.
            count n = a; assert a always«;» @ syntax @@ Expected a condition after 'always', but found ';'.
            count n = a; assert a always n > 0 «within» 3; @ syntax @@ Expected ';', but found 'within'. A deadline is written P answers S with R within D, P leaves C within D, or P passes O within D.
            count n = a; assert a leaves n > 0 «=>» n > 1; @ foreign-notation @@ 'If c then d' is written !c || d, and a value that depends on c is c ? a : b.
            assert a performs a at most 3«;» @ syntax @@ Expected 'times' after '3', but found ';'. The form is P performs S at most K times.
            assert a performs a «3» times; @ syntax @@ Expected 'at' after 'a', but found '3'. The form is P performs S at most K times.
            assert a performs a«,» b at most 3 times; @ syntax @@ Expected 'at' after 'a', but found ','. Several actions stand in braces: {a, b}.
            assert "x" «a» deadlock free; @ syntax @@ Expected ':' after '"x"', but found 'a'. The form is assert "name": P deadlock free.
            assert x«:» a deadlock free; @ syntax @@ Expected 'deadlock free', 'never', 'always', 'leaves', 'performs', 'implements', 'answers', 'faster than', 'passes' or 'takes at most' after 'x', but found ':'. A name stands first, in double quotes: assert "name": not P deadlock free;
            assert «"x: a deadlock free;» @ syntax @@ This name is never closed with a double quote.
            assert not «"x"»: a deadlock free; @ syntax @@ Expected a process after 'not', but found '"x"'. A name stands first, in double quotes: assert "name": not P deadlock free;
            assert a deadlock free unless«;» @ syntax @@ Expected a condition after 'unless', but found ';'.
            """)
    void explainsAWholeText(String text, String code, String data, String message) {
        assertError(text, code, data, message);
    }

    private static void assertError(String marked, String code, String data, String message) {
        Models.assertError(marked.replace('⏎', '\n'), code, message, Models.data(data));
    }
}
