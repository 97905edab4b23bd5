package org.fase.dsl.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.fase.dsl.Models;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P = a.«;»              # Expected a process after '.', but found ';'.
            P = a «+»              # Expected a process after '+', but found the end of the text.
            P = (a.P«;»            # Expected ')' to close the '(' at 1:5, but found ';'.
            P = a.P«)»;            # Expected an operator or ';', but found ')'.
            P = a «P»;             # Expected an operator or ';', but found 'P'. A prefix ends with a dot: a.P.
            P = a«[»1];            # Expected an operator or ';', but found '['. Indices stand in parentheses: a(1).
            P = P[a -> «B»];       # Expected an action after '->', but found 'B'. Action names start with a lower-case letter.
            P = P / «S»;           # Expected '{' after '/', but found 'S'. A set stands in braces, even a named one: {a, Access}.
            set S = {a «b»};       # Expected '}' to close the '{' at 1:9, but found 'b'. Items are separated by ','.
            set S = {a, «_»b};     # Expected an action or the name of a set after ',', but found '_'. Only a prefix can be urgent: leave out the '_'.
            P = a(«*»);            # Expected a number or a name after '(', but found '*'. Only a set can hold a range or '*'.
            P(«)» = a;             # Expected a name after '(', but found ')'. Leave out empty parentheses.
            P = if (0 < 1 «<» 2) a # Expected ')' to close the '(' at 1:8, but found '<'. Comparisons are joined with '&&': 0 < i && i < N.
            P = sum(i «=» 0..1) a  # Expected ':' after 'i', but found '='. The form is sum(i : 0..N) P or par(i : 0..N) P.
            «)» P = a;             # Expected a declaration such as 'P = a.P;', but found ')'.
            import «cells»;        # Expected a path in double quotes after 'import', but found 'cells'.
            import «"cells;»       # This path is never closed with a double quote.
            const «if» = 1;        # 'if' is a reserved word, and cannot be a name.
            P = a; «/* open»       # This comment is never closed with */.
            P = a «@» b;           # The character '@' (U+0040) has no meaning here.
            const N = «9223372036854775808»; # This number is too large: the largest integer is 9223372036854775807.
            """)
    void saysWhatIsWrongInPlainWords(String marked, String message) {
        Models.assertError(marked, Codes.SYNTAX, message);
    }

    @Test
    void aMissingSemicolonLosesNeitherDeclaration() {
        var message = "A ';' is missing here: each declaration ends with one, as in P = a.Q; Q = b.P;";
        Models.assertError("P = a.«P»\nQ(i) = b(i).P; R = Q(1)", Codes.MISSING_SEMICOLON, message);
        Models.assertError("const N = «3» set S = {a(N)}", Codes.MISSING_SEMICOLON, message);
        Models.assertError("set S = {a«}» P = a.P / {S}", Codes.MISSING_SEMICOLON, message);
    }

    @Test
    void anUnfinishedDeclarationDoesNotSwallowTheNext() {
        Models.assertError(
                "P = a«.»\nQ = b.P; R = Q;",
                Codes.SYNTAX,
                "Expected a process after '.', but found the next declaration.");
    }

    @Test
    void eachDeclarationGetsOneMessageAndItsUsersNone() {
        var model = Models.load("""
                P(i, = a | | (;
                Q = P(1, 2) ||{x} P;
                R = a.Missing;
                ] ] ]
                S = a +;
                """);
        assertEquals(
                List.of("1:6 syntax", "3:7 unknown-process", "4:1 syntax", "5:8 syntax"),
                model.problems().stream()
                        .map(p -> p.position().line() + ":" + p.position().column() + " " + p.code())
                        .toList());
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        var problems = Models.load("P = ;\n".repeat(5000)).problems();
        assertEquals(ModelProblems.LIMIT + 1, problems.size());
        assertEquals(
                "There are more than 200 errors; the rest are not shown.",
                problems.get(ModelProblems.LIMIT).message());
    }
}
