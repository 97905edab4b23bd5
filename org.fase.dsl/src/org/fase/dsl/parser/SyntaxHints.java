package org.fase.dsl.parser;

import java.util.List;
import java.util.function.Function;
import org.fase.dsl.parser.Lexeme.Kind;

/** The sentence that follows "expected this, but found that", where the cause can be guessed. */
final class SyntaxHints {
    private static final String CONDITIONAL = "A process with a condition is written if (c) P else Q.";

    private static final String CONDITIONAL_BOUND = "A bound with a condition goes in parentheses: a<(c ? 1 : 2)>.";

    /** Each gives an empty text unless it has a guess; the first that has one wins. */
    private static final List<Function<ParseFailure, String>> GUESSES = List.of(
            SyntaxHints::inAssertion,
            SyntaxHints::inCounterOrEnumeration,
            SyntaxHints::inBound,
            SyntaxHints::forgottenConst,
            SyntaxHints::afterProcess,
            SyntaxHints::inRelabelling,
            SyntaxHints::inExpression,
            SyntaxHints::elsewhere);

    private SyntaxHints() {}

    static String of(ParseFailure failure) {
        return GUESSES.stream()
                .map(guess -> guess.apply(failure))
                .filter(hint -> !hint.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static String inAssertion(ParseFailure failure) {
        String form = switch (failure.expected()) {
            case "'free'" -> "P deadlock free";
            case "'with'" -> "P answers S with R";
            case "'than'" -> "P faster than Q";
            case "'within'" -> "P passes O within D";
            case "'at'", "'most'", "'times'" ->
                failure.isInside("Performs") ? "P performs S at most K times" : "P takes at most 2 * n + 1";
            case "':'" -> failure.rule().equals("Claim") ? "assert \"name\": P deadlock free" : "";
            default -> "";
        };
        boolean isComplete = failure.rule().equals("Assertion")
                || failure.rule().equals("Claim") && failure.expected().equals(ParseFailure.END);
        if (failure.found(",") && (isComplete || failure.expects("with") || failure.expects("at"))) {
            return "Several actions stand in braces: {a, b}.";
        }
        if (!form.isEmpty()) {
            return "The form is " + form + ".";
        }
        if (isComplete) {
            return afterAssertion(failure);
        }
        if (failure.rule().equals("Property") && failure.found(":")
                || failure.follows("not") && failure.word(0).kind() == Kind.STRING) {
            return "A name stands first, in double quotes: assert \"name\": not P deadlock free;";
        }
        if (failure.rule().equals("Property") && failure.found("not", "free")) {
            return "The order is assert not P deadlock free; with or without the 'not'.";
        }
        if (failure.rule().equals("Term")
                && failure.expected().equals(ParseFailure.END)
                && Spelling.PROPERTY_KEYWORDS.contains(failure.word(0).text())) {
            return "That is an assertion, which Verify checks. Here only a process is wanted.";
        }
        boolean enclosed = failure.rule().equals("Group")
                && failure.isInside("Claim")
                && Spelling.isContextualKeyword(failure.word(0).text());
        return enclosed ? "Only the process may stand in parentheses: assert (P ||| Q) deadlock free;" : "";
    }

    private static String afterAssertion(ParseFailure failure) {
        if (isDecimalPoint(failure)) {
            return "All numbers are integers. For a slope of 2.5, write 5 * n / 2.";
        }
        if (failure.isAtCondition() && !failure.found("within", "in")) {
            return failure.found(".")
                    ? "A condition names a shared variable by itself, and cannot see into a process."
                    : inExpression(failure);
        }
        if (failure.found(".")) {
            return "A set has no order. To rule out a sequence, say what is allowed: P implements Q.";
        }
        if (failure.found("and", "&&", "or", "||")) {
            return "Each assertion makes one claim.";
        }
        return failure.found("within", "in", "<=", "<")
                ? "A deadline is written P answers S with R within D, P leaves C within D, or P passes O within D."
                : "";
    }

    private static String inCounterOrEnumeration(ParseFailure failure) {
        if (failure.isInside("Enumeration") && !failure.expects(";")) {
            return "The form is enum Vote {no, yes}; and the values count from 0.";
        }
        return failure.isInside("Counter") && failure.rule().matches("Counter|SetOrMember")
                ? "The form is count n(i) = {a(i), b} - c(*); and a condition can calculate with several counters."
                : "";
    }

    private static String inBound(ParseFailure failure) {
        if (!failure.expects(">")) {
            return "";
        }
        if (failure.found(")")) {
            return "A time bound is written a<5>.P. " + CONDITIONAL;
        }
        return failure.found("?", "==", "!=", "<", "<=", ">=") ? CONDITIONAL_BOUND : "A time bound is written a<5>.P.";
    }

    private static boolean isDecimalPoint(ParseFailure failure) {
        return failure.found(".")
                && failure.word(-1).kind() == Kind.NUMBER
                && failure.word(1).kind() == Kind.NUMBER;
    }

    /** Arithmetic in a definition that has no prefix, as in {@code next(i) = i + 1}. */
    private static String forgottenConst(ParseFailure failure) {
        boolean computes = failure.wantsProcess() && failure.word(0).kind() == Kind.NUMBER
                || failure.isAfterProcess() && failure.found("*", "%", "-");
        if (!computes || !failure.isInside("Definition")) {
            return "";
        }
        for (int i = failure.start(); i < failure.end(); i++) {
            if (failure.words().get(i).is(".")) {
                return "";
            }
        }
        return "A constant or function starts with 'const': const next(i) = i + 1;";
    }

    private static String afterProcess(ParseFailure failure) {
        if (!failure.isAfterProcess()) {
            return "";
        }
        if (failure.follows(">") && failure.found("(")) {
            return "A time bound follows the indices: a(i)<5>.P.";
        }
        if (failure.follows(">") && (failure.word(1).is("?") || failure.found("="))) {
            return CONDITIONAL_BOUND;
        }
        if (failure.found(",") && failure.word(-2).is("(") && failure.isAfterAction()) {
            return "PAFAS has no rates. Give an action the most time that it takes: a<5>.P.";
        }
        if (failure.word(-2).is("||")
                && failure.word(-1).isName()
                && (failure.word(0).isName() || failure.found(","))) {
            return "The actions to synchronise on stand in braces: P ||{a, b} Q.";
        }
        if (failure.found("<")
                && failure.word(1).kind() == Kind.LOWER_NAME
                && failure.word(2).isAnyOf(",", ">")
                && !failure.word(3).isAnyOf(".", ";")) {
            return "Parallel composition is written P ||{a, b} Q.";
        }
        if (failure.found("<")) {
            return "Only an action takes a time bound, and only one: work<5>.P.";
        }
        if (failure.found("|>")) {
            return "The actions of a read stand in braces: {a} |> P.";
        }
        if (failure.found(">", ">=", "<=", "==", "!=", "?")) {
            return CONDITIONAL;
        }
        if (failure.found("else")) {
            return "An 'else' follows the one process after its 'if': write if (c) (P + Q) else R.";
        }
        return failure.isAfterAction() ? afterAction(failure) : "";
    }

    private static String afterAction(ParseFailure failure) {
        if (failure.follows("sharing") && failure.found("{")) {
            return "'sharing' follows the range of a par: par(i : 0..N) sharing {a(i)} P.";
        }
        if (failure.found("[")
                && (failure.word(1).kind() == Kind.NUMBER || failure.word(2).isAnyOf("]", "+", "-"))) {
            return "Indices stand in parentheses: a(1).";
        }
        if (failure.found("/", "[")) {
            return "Hiding and relabelling apply to a process name or to parentheses: (a.b) / {b}, (a.b)[b -> c].";
        }
        return failure.word(0).isName() && !failure.rule().equals("Property") || failure.found("nil", "0")
                ? "A prefix ends with a dot: a.P."
                : "";
    }

    private static String inRelabelling(ParseFailure failure) {
        if (!failure.isInside("Relabelling")) {
            return "";
        }
        if (failure.expects("->") && failure.word(-2).is("[") && failure.found("]", "+", "-")
                || failure.rule().equals("SetMember")
                        && failure.follows("[")
                        && failure.word(0).kind() == Kind.NUMBER) {
            return "A relabelling is written P[a -> b], and arguments stand in parentheses: P(1).";
        }
        if (failure.expects("->") && failure.found(",") || failure.rule().equals("SetMember") && failure.found("{")) {
            return "Give each action its own arrow, P[a -> c, b -> c], or name the set: P[Both -> c].";
        }
        if (failure.found("*") && failure.follows(":")) {
            return "A named index needs a range: P[a(d : 0..N) -> b(d)].";
        }
        return failure.found("*", "..") && failure.isInside("Action")
                ? "The new name is one action. To keep an index, name it: P[a(d : 0..N) -> b(d)]."
                : "";
    }

    static String inExpression(ParseFailure failure) {
        if (failure.found("if") && failure.rule().matches("Factor|Constant|IndexPattern")) {
            return "A number that depends on a condition is written c ? a : b.";
        }
        if (failure.found("{") && failure.rule().equals("Constant")) {
            return "A list stands in square brackets, const L = [3, 1]; and a set of actions is set S = {a, b};";
        }
        if (failure.found("[") && failure.follows("]") && failure.isAtCondition()) {
            return "All indices stand in one pair of brackets: a[i, j].";
        }
        if (failure.found("[") && failure.follows("]", "[") && failure.isInside("Expression")) {
            return "A list holds integers only. Keep a table in one list: L[row * Columns + column].";
        }
        if (failure.found("{") && failure.follows(":")) {
            return "An index runs over a range: sum(i : 0..N) P. For other values, keep them in a list and use L[i].";
        }
        if (failure.found(",") && failure.rule().equals("Constant") && failure.expects(";")) {
            return "Each constant has a declaration of its own: const N = 3; const M = 4;";
        }
        if (!failure.isAfterExpression() && !failure.isAtCondition()) {
            return "";
        }
        if (failure.found("<", "<=", ">", ">=", "==", "!=")) {
            return "Comparisons are joined with '&&': 0 < i && i < N.";
        }
        if (failure.found("mod", "div")) {
            return "All numbers are integers: '/' rounds down, and '%' gives the remainder.";
        }
        return failure.follows("not") ? "'Not' is written '!': if (!(i == 0)) P." : "";
    }

    private static String elsewhere(ParseFailure failure) {
        if (failure.expects("|>")) {
            return "A set before a process is a read: {a} |> P.";
        }
        if (failure.expects("}") && failure.found("<")) {
            return "Only a prefix takes a time bound. A read waits one unit, or none if it is written _{a} |> P.";
        }
        if (failure.expects("=") && failure.follows("act", "sort", "init")) {
            return "Actions and sorts are not declared, and the process to analyse is named in an assertion or a command.";
        }
        if (failure.expects("=") && (failure.found("{", "<") || failure.word(1).isAnyOf("{", "<"))) {
            return "An algorithm is written algorithm Name { ... }, and an enumeration enum Name {a, b};";
        }
        if (failure.wantsProcess() && failure.found("[", "<")) {
            return failure.found("[") ? CONDITIONAL : "A time bound follows its action: a<5>.P.";
        }
        if (failure.rule().equals("ActionName") && failure.word(0).kind() == Kind.UPPER_NAME) {
            return "Action names start with a lower-case letter.";
        }
        if (failure.found("_") && failure.rule().matches("ActionName|ActionSet|SetMember|SetOrMember")) {
            return "Only a prefix can be urgent: leave out the '_'.";
        }
        if (failure.found("*", "..") && failure.isInside("PrefixAction")) {
            return "Only a set can hold a range or '*'.";
        }
        if ((failure.expects("}") || failure.expects("]")) && failure.word(0).isName()) {
            return "Items are separated by ','.";
        }
        if (failure.expects("{")) {
            return "A set stands in braces, even a named one: {a, Access}.";
        }
        if (failure.follows("(") && failure.found(")") && !failure.wantsProcess()) {
            return "Leave out empty parentheses.";
        }
        if (failure.found("sharing")) {
            return "The form is par(i : 0..N) sharing {a(i)} P.";
        }
        if (failure.found(",", ";")
                && failure.rule().matches("Indexed.*|IndexRange")
                && failure.word(1).isName()) {
            return "Several indices are written sum(i : 0..N, j : 0..N) P.";
        }
        return failure.rule().matches("Indexed.*|IndexRange") ? "The form is sum(i : 0..N) P or par(i : 0..N) P." : "";
    }
}
