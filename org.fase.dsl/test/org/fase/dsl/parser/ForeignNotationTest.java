package org.fase.dsl.parser;

import org.fase.dsl.Models;
import org.fase.dsl.problem.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignNotationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            P = a «->» P;               @ .      @ A prefix is written with a dot: a.P, not a -> P.
            P = a.P «\\» {a};           @ /      @ Hiding is written P / {a}, not P \\ {a}. To block a, as CCS does, write P ||{a} nil.
            P = b.«'»a.P;               @ ``     @ PAFAS has no co-actions: write a in both processes, and synchronise them with P ||{a} Q.
            P = a«!».P;                 @ ``     @ PAFAS has no co-actions: write a in both processes, and synchronise them with P ||{a} Q.
            P = a.P[«b/a»];             @ a -> b @ A relabelling is written old -> new: P[a -> b], not P[b/a].
            P = a.P «[]» b;             @ +      @ A choice is written P + Q.
            P = a «[]» b;               @ +      @ A choice is written P + Q.
            «proc» P = a.P;             @ ``     @ A definition has no keyword: write P = a.P;
            P «::=» a.P;                @ =      @ A definition is written with a single '=': P = a.P;
            P(I) = if (I «=» 1) a;      @ ==     @ Equality is written '==': if (i == 0) P.
            P = if (1 < 2 «and» 2 < 3) a; @ &&   @ 'And' is written '&&': if (i > 0 && i < N) P.
            P = if (1 < 2 «|» 2 < 3) a; @ ||     @ 'Or' is written '||': if (i == 0 || i == N) P.
            P = if (1 < 2) «then» a;    @ ``     @ A conditional is written if (condition) P else Q.
            P = a; «#» note             @ //     @ Comments are written // like this, or /* like this */.
            «--» note                   @ //     @ Comments are written // like this, or /* like this */.
            """)
    void showsTheSpellingAndOffersOneThatMendsTheText(String marked, String replacement, String message) {
        Models.assertError(marked, Codes.FOREIGN_NOTATION, message, replacement);
        Models.assertClean(marked.replaceAll("«.*»", replacement));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q «|»[a]| Q", "Q [«|» {a} |] Q", "Q ||«[»a] Q", "Q ||_«{»a} Q", "Q |||«{»a} Q"})
    void showsTheThreeParallelOperators(String body) {
        Models.assertError(
                "Q = a; P = " + body,
                Codes.FOREIGN_NOTATION,
                "Parallel composition is written P ||{a, b} Q (synchronised on a and b), P || Q (on everything) or"
                        + " P ||| Q (on nothing).");
    }

    @Test
    void aForgottenKeywordIsOneError() {
        Models.assertError(
                "N = «3»; P = a(N);",
                Codes.FOREIGN_NOTATION,
                "A number is not a process. A constant is written const N = 3;");
        Models.assertError(
                "S = «{»a}; P = a.P / {S};",
                Codes.FOREIGN_NOTATION,
                "A set is not a process. A named set is written set S = {a, b};");
    }

    @ParameterizedTest
    @ValueSource(strings = {"«cell» = in.cell;", "«cell» = in.Cell; P = Cell;", "P = rec «cell». in.cell;"})
    void aLowerCaseProcessIsOneError(String marked) {
        Models.assertError(
                marked,
                Codes.LOWER_CASE_NAME,
                "The name of a process starts with an upper-case letter: write 'Cell'.",
                "Cell");
    }

    @Test
    void aLowerCaseCallIsAWarning() {
        Models.assertWarning(
                "Cell = in.out.«cell»;",
                Codes.FOREIGN_NOTATION,
                "'cell' is an action, since it starts with a lower-case letter. Write 'Cell' for the process, or add"
                        + " '.nil' to the action.",
                "Cell");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Cell = in.cell.nil",
                "Done = done",
                "Send = send.Send + a.send",
                "A = (b.a) / {a}",
                "Tau = a.tau"
            })
    void anActionMayShareItsNameWithAProcess(String text) {
        Models.assertClean(text);
    }

    @Test
    void aLowerCaseProcessInAnAssertionIsAnError() {
        Models.assertError(
                "Send = send.Send; assert «send» deadlock free;",
                Codes.FOREIGN_NOTATION,
                "'send' is an action, since it starts with a lower-case letter. Write 'Send' for the process, or add '.nil' to the action.",
                "Send");
    }

    @Test
    void stopIsNil() {
        Models.assertError(
                "P = a.«STOP»", Codes.UNKNOWN_PROCESS, "There is no process 'STOP'. Did you mean 'nil'?", "nil");
    }
}
