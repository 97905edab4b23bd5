package org.fase.dsl.parser;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fase.dsl.parser.Lexeme.Kind;

/** Recognises the spellings of CCS, CSP and programming languages, and shows the PAFAS one. */
final class ForeignNotation {
    static final String COMMENTS = "Comments are written // like this, or /* like this */.";

    private static final String PARALLEL =
            "Parallel composition is written P ||{a, b} Q (synchronised on a and b), P || Q (on everything) or"
                    + " P ||| Q (on nothing).";
    private static final String CONDITIONAL = "A conditional is written if (condition) P else Q.";

    /** Each gives null unless it recognises the failure; the first that does wins. */
    private static final List<Function<ParseFailure, Diagnosis>> RECOGNISERS = List.of(
            failure -> failure.isAtCondition() ? ConditionNotation.recognise(failure) : null,
            OtherLanguages::outside,
            ForeignNotation::comment,
            ForeignNotation::declaration,
            TimeNotation::recognise,
            FspNotation::recognise,
            MissingConstructs::recognise,
            failure -> failure.isInside("Expression") ? ConditionNotation.quantifier(failure) : null,
            ForeignNotation::condition,
            ForeignNotation::prefix,
            ForeignNotation::coAction,
            ForeignNotation::parallel,
            ForeignNotation::choice,
            ForeignNotation::hiding,
            ForeignNotation::relabelling,
            ForeignNotation::conditional);

    private ForeignNotation() {}

    static Optional<Diagnosis> recognise(ParseFailure failure) {
        for (Function<ParseFailure, Diagnosis> recogniser : RECOGNISERS) {
            Diagnosis diagnosis = recogniser.apply(failure);
            if (diagnosis != null) {
                return Optional.of(diagnosis);
            }
        }
        return Optional.empty();
    }

    private static Diagnosis comment(ParseFailure failure) {
        if (failure.found("#") || failure.found("%", "*") && failure.at() == failure.start()) {
            return failure.foreign(0, 0, COMMENTS, "//");
        }
        return failure.found("-") && failure.word(1).is("-") ? failure.foreign(0, 1, COMMENTS, "//") : null;
    }

    private static Diagnosis declaration(ParseFailure failure) {
        if (failure.expects("=")) {
            if (failure.follows("proc", "process", "agent", "def", "let")) {
                return failure.foreign(-1, -1, "A definition has no keyword: write P = a.P;", "");
            }
            int colons = failure.found(":") && failure.word(1).isAnyOf(":=", "=") ? 1 : 0;
            if (colons > 0 || failure.found(":=", "==", "≜", "≝", "≔")) {
                return failure.foreign(0, colons, "A definition is written with a single '=': P = a.P;", "=");
            }
        }
        if (failure.wantsProcess() && failure.follows("=") && failure.at() == failure.start() + 2) {
            String head = failure.word(-2).text() + " = ";
            if (failure.word(0).kind() == Kind.NUMBER) {
                String written = "const " + head + failure.word(0).text() + ";";
                return failure.foreign(0, 0, "A number is not a process. A constant is written " + written);
            }
        }
        if (failure.expects("|>")
                && failure.found(";", "")
                && failure.at() + failure.distanceOfOpenBracket(-1) == failure.start() + 2) {
            int brace = failure.distanceOfOpenBracket(-1);
            String written = "set " + failure.word(brace - 2).text() + " = {a, b};";
            return failure.foreign(brace, brace, "A set is not a process. A named set is written " + written);
        }
        return null;
    }

    private static Diagnosis condition(ParseFailure failure) {
        if (!failure.isAfterExpression()) {
            return null;
        }
        if (failure.found("=") && !failure.rule().equals("Constant")) {
            return failure.foreign(0, 0, "Equality is written '==': if (i == 0) P.", "==");
        }
        if (failure.found("&", "and", "∧")) {
            return failure.foreign(0, 0, "'And' is written '&&': if (i > 0 && i < N) P.", "&&");
        }
        if (failure.found("|", "or", "∨")) {
            return failure.foreign(0, 0, "'Or' is written '||': if (i == 0 || i == N) P.", "||");
        }
        return null;
    }

    private static Diagnosis prefix(ParseFailure failure) {
        if (failure.isAfterProcess() && failure.found("->", "·")) {
            return failure.foreign(
                    0,
                    0,
                    "A prefix is written with a dot: a.P, not a "
                            + failure.word(0).text() + " P.",
                    ".");
        }
        return null;
    }

    private static Diagnosis coAction(ParseFailure failure) {
        boolean marked = failure.found("'", "’", "‘", "~", "!", "?");
        if (marked && (failure.wantsProcess() && failure.word(1).isName() || failure.isAfterAction())) {
            String action = (failure.wantsProcess() ? failure.word(1) : failure.precedingName()).text();
            String message = "PAFAS has no co-actions: write " + action + " in both processes, and synchronise them"
                    + " with P ||{" + action + "} Q.";
            return failure.foreign(0, 0, message, "");
        }
        return null;
    }

    private static Diagnosis parallel(ParseFailure failure) {
        if (failure.found("|") && failure.isAfterProcess() && !failure.word(1).isAnyOf("[", "{")) {
            String message = PARALLEL + " A choice is written P + Q.";
            // A process that calls itself beside a parallel operator would grow for ever, so a choice is more likely.
            return isRecursive(failure)
                    ? failure.foreign(0, 0, message, "+", "|||", "||")
                    : failure.foreign(0, 0, message, "|||", "||", "+");
        }
        if (failure.expects("|>")) {
            int brace = failure.distanceOfOpenBracket(-1);
            boolean subscript =
                    failure.word(brace - 1).is("_") && failure.word(brace - 2).is("||");
            return subscript || failure.word(brace - 1).is("|||") ? failure.foreign(brace, brace, PARALLEL) : null;
        }
        boolean bar = failure.found("|") && (failure.isAfterProcess() || failure.follows("["));
        boolean set = failure.follows("||", "|||") && failure.wantsProcess() && failure.found("[", "|");
        boolean bracket = failure.isAfterProcess()
                && failure.found("[")
                && failure.word(1).is("|");
        return bar || set || bracket ? failure.foreign(0, 0, PARALLEL) : null;
    }

    private static boolean isRecursive(ParseFailure failure) {
        String name = failure.words().get(failure.start()).text();
        for (int i = failure.start() + 1; i < failure.end(); i++) {
            if (failure.words().get(i).is(name)) {
                return true;
            }
        }
        return false;
    }

    private static Diagnosis choice(ParseFailure failure) {
        String message = "A choice is written P + Q.";
        if (failure.follows("[") && failure.found("]") && !failure.rule().equals("Factor")) {
            return failure.foreign(-1, 0, message, "+");
        }
        if (failure.isAfterProcess() && failure.found("[") && failure.word(1).is("]")) {
            return failure.foreign(0, 1, message, "+");
        }
        return failure.isAfterProcess() && failure.found("□") ? failure.foreign(0, 0, message, "+") : null;
    }

    private static Diagnosis hiding(ParseFailure failure) {
        if (failure.isAfterProcess() && failure.found("\\", "∖")) {
            String message = "Hiding is written P / {a}, not P \\ {a}. To block a, as CCS does, write P ||{a} nil.";
            return failure.foreign(0, 0, message, "/");
        }
        return null;
    }

    private static Diagnosis relabelling(ParseFailure failure) {
        if (!failure.rule().equals("Renaming") || !failure.found("/", "=", ":", "<")) {
            return null;
        }
        if (failure.isInside("Claim") && failure.found("=") && failure.follows("T", "F", "FD")) {
            return failure.foreign(
                    -2, 0, "Trace refinement is written with the specification last: assert P implements Spec;");
        }
        boolean simple = failure.word(-2).isAnyOf("[", ",") && failure.word(2).isAnyOf("]", ",");
        if (simple && failure.found("/") && failure.word(1).isName()) {
            String renaming = failure.word(1).text() + " -> " + failure.word(-1).text();
            String written = failure.word(-1).text() + "/" + failure.word(1).text();
            String message = "A relabelling is written old -> new: P[" + renaming + "], not P[" + written + "].";
            return failure.foreign(-1, 1, message, renaming);
        }
        return failure.foreign(0, 0, "A relabelling is written old -> new: P[a -> b].");
    }

    private static Diagnosis conditional(ParseFailure failure) {
        if (failure.isAfterAction() && failure.follows("then")) {
            return failure.foreign(-1, -1, CONDITIONAL, "");
        }
        boolean bare = failure.follows("if") && failure.expects("(") && !failure.found(".", ";", "");
        return bare ? failure.foreign(0, 0, CONDITIONAL) : null;
    }
}
