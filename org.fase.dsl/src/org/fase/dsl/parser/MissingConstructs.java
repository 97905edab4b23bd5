package org.fase.dsl.parser;

import org.fase.dsl.parser.Lexeme.Kind;

/** Recognises what other languages have and PAFAS has not, and shows how to model it. */
final class MissingConstructs {
    private static final String NO_SEQUENCE =
            "PAFAS has no sequential composition: only an action can stand before '.'.";

    private MissingConstructs() {}

    /** Null if the failure has another cause. */
    static Diagnosis recognise(ParseFailure failure) {
        if (failure.isAfterProcess() && failure.found(".")) {
            return sequence(failure);
        }
        if (failure.wantsProcess() && failure.word(0).kind() == Kind.NUMBER) {
            boolean inChain = failure.follows(".") || failure.word(1).is(".");
            return inChain
                    ? failure.foreign(
                            0,
                            0,
                            "A number is not an action. "
                                    + delay(failure.word(0).text()))
                    : null;
        }
        if (failure.expects("=")
                && failure.found(";", "")
                && failure.words().get(failure.start() - 1).is(";")
                && failure.words().get(failure.start()).kind() == Kind.UPPER_NAME
                && isOnLineOfPrevious(failure)) {
            return failure.foreign(
                    -1,
                    -1,
                    "A ';' ends a definition: PAFAS has no sequential composition. To go on with Q"
                            + " after P, write Q wherever P ends.");
        }
        return arithmetic(failure);
    }

    private static boolean isOnLineOfPrevious(ParseFailure failure) {
        int start = failure.start();
        return failure.words().position(start - 1, start - 1).line()
                == failure.words().position(start, start).line();
    }

    private static Diagnosis sequence(ParseFailure failure) {
        if (failure.word(1).is("") || failure.word(1).is(";")) {
            return failure.foreign(
                    0,
                    0,
                    "A definition ends with ';', and not with a full stop.",
                    failure.word(1).is(";") ? "" : ";");
        }
        if (failure.follows("0")) {
            return failure.foreign(
                    -1, -1, "0 is nil, after which nothing happens. An action that cannot wait is written _a or a<0>.");
        }
        Lexeme name = failure.precedingName();
        if (name.kind() != Kind.UPPER_NAME) {
            return failure.foreign(
                    0, 0, NO_SEQUENCE + " Write what follows into each branch: a.c.P + b.c.P for (a + b).c.P.");
        }
        if (name.text().matches("(?i)wait|delay|sleep|pause|idle|timer?|timeout|ticks?") && failure.follows(")")) {
            boolean simple = failure.word(-3).is("(") && !failure.word(-2).is(")");
            return failure.foreign(
                    0, 0, NO_SEQUENCE + " " + delay(simple ? failure.word(-2).text() : "5"));
        }
        return failure.foreign(
                0,
                0,
                NO_SEQUENCE + " Action names start with a lower-case letter. To go on with Q after the process "
                        + name.text() + ", write Q wherever " + name.text() + " ends.");
    }

    private static String delay(String units) {
        return "For a delay, give an action a time bound: out<" + units + ">.P waits at most " + units
                + " units before out, and tau<" + units + ">.P before going on as P.";
    }

    static Diagnosis arithmetic(ParseFailure failure) {
        Lexeme word = failure.word(0);
        if (failure.word(-1).kind() == Kind.NUMBER
                && word.isName()
                && failure.word(-1).end() == word.offset()) {
            String product = failure.word(-1).text() + " * " + word.text();
            return failure.foreign(-1, 0, "A product is written with '*': " + product + ".", product);
        }
        boolean wantsOperand = failure.rule().equals("Factor");
        boolean shifts = wantsOperand && failure.found("<", ">") && failure.follows(word.text());
        boolean combines = failure.isAfterExpression() && failure.found("|", "&") && !followsComparison(failure);
        if (shifts || combines || wantsOperand && failure.found("~")) {
            return failure.foreign(
                    shifts ? -1 : 0,
                    0,
                    "PAFAS has no bitwise operators. Give each flag a parameter of its own, or"
                            + " use arithmetic: bit 2 of m is m / 4 % 2, and m + 4 sets it if it is 0.");
        }
        if (failure.isAfterExpression() && failure.found("^")
                || wantsOperand && failure.found("*") && failure.follows("*")) {
            return failure.foreign(
                    0,
                    0,
                    "PAFAS has no power and no bitwise operators. Declare a function:"
                            + " const pow(b, e) = e == 0 ? 1 : b * pow(b, e - 1);");
        }
        return null;
    }

    /** Whether the operand before the failure is a condition, so that '|' or '&' is a slip for '||' or '&&'. */
    private static boolean followsComparison(ParseFailure failure) {
        int bracket = failure.distanceOfOpenBracket(0);
        for (int i = -1; i > bracket && !failure.word(i).isAnyOf("", ",", "&&", "||"); i--) {
            if (failure.word(i).isAnyOf("==", "!=", "<", "<=", ">", ">=")) {
                return !failure.expects(">");
            }
        }
        return false;
    }
}
