package org.fase.dsl.parser;

import org.fase.dsl.parser.Lexeme.Kind;

/** Recognises the assignments, loops and declarations of programming languages in an algorithm. */
final class AlgorithmNotation {
    private static final String ASSIGNMENT = "An assignment is written with ':=', as in x := x + 1;";

    private AlgorithmNotation() {}

    static Diagnosis assignment(ParseFailure failure) {
        // The parser has taken the 'x :' of 'x : = 1' for a label.
        if (failure.at() == failure.start()
                && failure.found("=")
                && failure.words().get(failure.at() - 1).is(":")) {
            return failure.foreign(-1, 0, ASSIGNMENT, ":=");
        }
        if (failure.found("+")
                && (failure.follows("+")
                        || failure.at() == failure.start() && failure.word(1).is("+"))) {
            return failure.foreign(0, 0, "There is no '++'. " + ASSIGNMENT);
        }
        if (!failure.head(0).isName() || failure.isInside("Expression")) {
            return null;
        }
        int operator = failure.distanceAfterTarget();
        Lexeme first = failure.word(operator);
        Lexeme second = failure.word(operator + 1);
        String target = failure.written(failure.distanceOfHead(), operator - 1);
        if (first.isAnyOf("=", "==", "←", "≔")) {
            return failure.foreign(operator, operator, ASSIGNMENT, ":=");
        }
        if (first.is("<") && second.is("-") && failure.found(";")) {
            return failure.foreign(operator, operator + 1, ASSIGNMENT, ":=");
        }
        if (first.isAnyOf("+", "-") && second.is(first.text())) {
            String written = ":= " + target + " " + first.text() + " 1";
            String message =
                    "There is no '" + first.text() + second.text() + "': write " + target + " " + written + ";";
            return failure.foreign(failure.distanceOfHead(), operator + 1, message, target + " " + written);
        }
        if (first.isAnyOf("+", "-", "*", "/", "%") && second.is("=")) {
            String written = ":= " + target + " " + first.text();
            String message = "There is no '" + first.text() + "=': write " + target + " " + written + " ...;";
            // A longer value might need parentheses.
            return failure.word(operator + 3).is(";")
                    ? failure.foreign(operator, operator + 1, message, written)
                    : failure.foreign(operator, operator + 1, message);
        }
        return null;
    }

    static Diagnosis loop(ParseFailure failure) {
        if (failure.head(0).is("for")
                && !failure.isInside("Quantifier")
                && failure.rule().matches("For|IndexRange|Range|Interval")) {
            return failure.foreign(0, 0, "A 'for' runs over a range, with both its ends: for (k : 0..N - 1) { ... }");
        }
        if (failure.head(0).is("while") && failure.expects("{") && failure.found(";")) {
            return failure.foreign(
                    0, 0, "A loop needs braces, even an empty one. To wait busily, write await c;", " { }");
        }
        return null;
    }

    static Diagnosis indices(ParseFailure failure) {
        if (failure.follows("]") && failure.found("[")) {
            return failure.foreign(-1, 0, "All indices stand in one pair of brackets: a[i, j].", ", ");
        }
        boolean isSize = failure.expects("..")
                && failure.found("]", ",")
                && failure.rule().equals("Interval")
                && failure.head(0).isAnyOf("shared", "var", "channel")
                && failure.word(failure.distanceOfOpenBracket(0)).is("[");
        if (!isSize) {
            return null;
        }
        String message = "An array is declared with the range of its indices, as in a[0..N - 1].";
        Lexeme size = failure.word(-1);
        return size.kind() == Kind.NUMBER && failure.word(-2).isAnyOf("[", ",")
                ? failure.foreign(-1, -1, message, "0.." + (Long.parseLong(size.text()) - 1))
                : failure.foreign(-1, -1, message);
    }

    static Diagnosis declaration(ParseFailure failure) {
        if (!failure.head(0).isAnyOf("shared", "var") || failure.isInside("Expression")) {
            return null;
        }
        if (failure.found(":=") && failure.at() > failure.start() + 2) {
            return failure.foreign(
                    0,
                    0,
                    "An initial value is written with '=': " + failure.head(0).text() + " x : 0..N = 1;",
                    "=");
        }
        boolean typeFirst =
                OtherLanguages.isType(failure.head(1)) && failure.head(2).isName();
        return typeFirst
                ? failure.foreign(
                        failure.distanceOfHead() + 1,
                        failure.distanceOfHead() + 1,
                        "The type follows the name: "
                                + OtherLanguages.declaration(failure.head(0).text(), failure.head(1), failure.head(2)))
                : null;
    }
}
