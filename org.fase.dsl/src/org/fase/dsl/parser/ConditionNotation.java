package org.fase.dsl.parser;

/** Recognises the operators that other languages write in the conditions of algorithms and assertions. */
final class ConditionNotation {
    private static final String AND = "'And' is written '&&'.";
    private static final String OR = "'Or' is written '||'.";
    private static final String UNEQUAL = "'Unequal' is written '!='.";

    private ConditionNotation() {}

    /** Null if the failure has another cause. It must be in an expression, or just after one. */
    static Diagnosis recognise(ParseFailure failure) {
        Diagnosis quantifier = quantifier(failure);
        if (quantifier != null) {
            return quantifier;
        }
        return failure.wantsOperand() ? beforeOperand(failure) : afterOperand(failure);
    }

    static Diagnosis quantifier(ParseFailure failure) {
        String message = "A condition on a range is written all(j : 0..N) (c) or some(j : 0..N) (c).";
        if (failure.found("\\") && failure.word(1).isAnyOf("A", "E")) {
            return failure.foreign(0, 1, message);
        }
        if (failure.found(":") && failure.word(-2).is("(") && failure.word(-3).isAnyOf("forall", "exists", "any")) {
            return failure.foreign(-3, -3, message, failure.word(-3).is("forall") ? "all" : "some");
        }
        if (failure.found("any") && failure.word(3).is(":")) {
            return failure.foreign(0, 0, message, "some");
        }
        if (failure.follows("forall", "exists", "all", "some")
                && failure.word(0).isName()) {
            return failure.foreign(-1, -1, message);
        }
        return failure.found("∀", "∃") ? failure.foreign(0, 0, message) : null;
    }

    private static Diagnosis beforeOperand(ParseFailure failure) {
        if (failure.follows("/") && failure.found("\\")) {
            return failure.foreign(-1, 0, AND, "&&");
        }
        if (failure.follows("/") && failure.found("=") || failure.follows("<") && failure.found(">")) {
            return failure.foreign(-1, 0, UNEQUAL, "!=");
        }
        return failure.found("~", "¬") ? failure.foreign(0, 0, "'Not' is written '!'.", "!") : null;
    }

    private static Diagnosis afterOperand(ParseFailure failure) {
        if (failure.follows("not") && failure.word(0).isName()) {
            String message = "'Not' is written '!', and binds tightly: !flag, !(x == 0).";
            return failure.foreign(-1, -1, message, "!");
        }
        if (failure.found("->", "⇒") || failure.found("=") && failure.word(1).is(">")) {
            return failure.foreign(
                    0,
                    failure.found("=") ? 1 : 0,
                    "'If c then d' is written !c || d, and a value that depends on c is c ? a : b.");
        }
        if (failure.found("=")) {
            return failure.word(1).is("<")
                    ? failure.foreign(0, 1, "'At most' is written '<='.", "<=")
                    : failure.foreign(0, 0, "Equality is written '=='.", "==");
        }
        if (failure.found(":=") && failure.expects(")")) {
            return failure.foreign(
                    0, 0, "Equality is written '==', and an assignment is a statement of its own.", "==");
        }
        if (failure.found("and", "∧", "&")) {
            return failure.foreign(0, 0, AND, "&&");
        }
        if (failure.found("or", "∨", "|")
                || failure.found("\\") && failure.word(1).is("/")) {
            return failure.foreign(0, failure.found("\\") ? 1 : 0, OR, "||");
        }
        if (failure.found("\\") && failure.word(1).is("in") || failure.found("∈")) {
            return failure.foreign(
                    0,
                    failure.found("∈") ? 0 : 1,
                    "There are no sets of values. Compare with the ends: 0 <= x && x <= N.");
        }
        if (failure.found("mod", "div")) {
            return failure.foreign(
                    0,
                    0,
                    "All numbers are integers: '/' rounds down, and '%' gives the remainder.",
                    failure.found("mod") ? "%" : "/");
        }
        return failure.found("#") ? failure.foreign(0, 0, UNEQUAL, "!=") : null;
    }
}
