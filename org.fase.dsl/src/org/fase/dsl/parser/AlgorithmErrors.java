package org.fase.dsl.parser;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.fase.dsl.parser.Lexeme.Kind;
import org.fase.dsl.problem.Wording;

/** Finds the cause of a syntax error in an algorithm. The failure starts with the statement or declaration that has it. */
final class AlgorithmErrors {
    /** Each gives null unless it recognises the failure; the first that does wins. */
    private static final List<Function<ParseFailure, Diagnosis>> RECOGNISERS = List.of(
            AlgorithmErrors::comment,
            AlgorithmErrors::misplaced,
            AlgorithmNotation::indices,
            OtherLanguages::inAlgorithm,
            AlgorithmNotation::assignment,
            AlgorithmNotation::loop,
            AlgorithmNotation::declaration,
            failure -> isAtExpression(failure) ? ConditionNotation.recognise(failure) : null,
            AlgorithmErrors::reserved,
            TimeNotation::recognise,
            MissingConstructs::arithmetic);

    private static final Map<String, String> FORMS = Map.ofEntries(
            Map.entry("algorithm", "algorithm Name<L> { ... }, with no parameters but constants"),
            Map.entry("shared", "shared x : 0..N = 0; or shared a[0..N] : bool;"),
            Map.entry("var", "var x : 0..N = 0; or var a[0..N] : bool;"),
            Map.entry("channel", "channel c : (0..N, bool) holds 2 within 5;"),
            Map.entry("process", "process P(i : 0..N) { ... } or process Q { ... }"),
            Map.entry("if", "if (c) { ... } else { ... }"),
            Map.entry("while", "while (c) { ... }"),
            Map.entry("either", "either { ... } or { ... }"),
            Map.entry("select", "select { ... } or { ... }"),
            Map.entry("send", "send c(x, y);"),
            Map.entry("receive", "receive c(x, y); with local variables for the fields"));

    private AlgorithmErrors() {}

    static Optional<Diagnosis> recognise(ParseFailure failure) {
        return RECOGNISERS.stream()
                .map(recogniser -> recogniser.apply(failure))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The sentence that follows "expected this, but found that", or nothing. */
    static String hint(ParseFailure failure) {
        Lexeme head = failure.head(0);
        if (failure.expects("{") && !head.isAnyOf("algorithm", "process")) {
            return "A block stands in braces, even one of a single statement.";
        }
        if (failure.found("any") || failure.head(2).is("any") && failure.expects(";")) {
            return "'any' is all of the value of an assignment: x := any(0..N);";
        }
        if (failure.found("<", "<=", ">", ">=", "==", "!=")
                && head.isName()
                && failure.rule().matches("(Action)?Statement|Assignment")
                && !failure.expects(";")) {
            return "A condition is no statement: write await c;";
        }
        if (failure.found(".") && failure.rule().matches("(Action)?Statement")) {
            return "In an algorithm each action is a statement, and ends with ';'.";
        }
        if (head.kind() == Kind.UPPER_NAME && failure.head(1).isAnyOf(";", "(", "<")) {
            return "Action names start with a lower-case letter, and an algorithm cannot call a process.";
        }
        if (failure.found(":=", ",") && failure.rule().matches("Statement|Assignment")) {
            return "Each assignment has one variable, and ends with ';'.";
        }
        if (failure.rule().equals("Algorithm") && failure.at() == failure.start() && Statements.startsStatement(head)) {
            return "Statements stand in a process: process P { ... }";
        }
        if (failure.found("[", "{") && failure.follows("=")) {
            return "Each element starts with the one value, which may use its index: shared a[i : 0..2] : 0..9 = Start[i];";
        }
        if (failure.follows("(") && failure.found(")") && failure.isInside("PrefixAction")) {
            return "Leave out empty parentheses.";
        }
        if (failure.isInside("Expression")
                || isAtExpression(failure) && !failure.rule().matches("Channel|Interval")) {
            return SyntaxHints.inExpression(failure);
        }
        String form = failure.at() > failure.start() ? FORMS.get(head.text()) : null;
        return form == null ? "" : "The form is " + form + (form.matches(".*[;}]") ? "" : ".");
    }

    private static boolean isAtExpression(ParseFailure failure) {
        boolean endsStatement = failure.expects(";")
                && (failure.rule().matches("Await|Assignment")
                        || failure.rule().endsWith("Variable") && !failure.found("="));
        boolean endsBracket = failure.expects(")") && failure.rule().matches("IfStatement|While|Send|PrefixAction");
        return endsStatement || endsBracket || failure.isInside("Expression") || failure.wantsOperand();
    }

    private static Diagnosis comment(ParseFailure failure) {
        if (failure.at() > failure.start()) {
            return null;
        }
        if (failure.found("\\", "(") && failure.word(1).is("*")
                || failure.found("-")
                        && failure.word(1).is("-")
                        && !failure.word(3).is(";")) {
            return failure.foreign(0, 1, ForeignNotation.COMMENTS);
        }
        return failure.found("#", "%") && !failure.word(1).is("define")
                ? failure.foreign(0, 0, ForeignNotation.COMMENTS, "//")
                : null;
    }

    /** What is right in another place. */
    private static Diagnosis misplaced(ParseFailure failure) {
        Lexeme head = failure.head(0);
        int first = failure.distanceOfHead();
        boolean declares = failure.head(1).isName();
        if (head.isAnyOf("const", "set", "enum", "count") && declares
                || head.is("assert") && !failure.isInside("Block")
                || head.is("import") && failure.head(1).kind() == Kind.STRING) {
            return failure.syntax(first, "'" + head.text() + "' stands outside the algorithm, before or after it.");
        }
        if (first < 0) {
            return null;
        }
        if (head.is(";")) {
            return failure.foreign(0, 0, "No ';' follows a block, a label or another ';'.", "");
        }
        if (head.is("var") && declares) {
            return failure.isInside("Block")
                    ? failure.syntax(0, Wording.PLACE_OF_VAR)
                    : failure.foreign(
                            0, 0, Wording.PLACE_OF_VAR + " A variable of all processes is 'shared'.", "shared");
        }
        if (Statements.startsMember(head) && declares) {
            return failure.syntax(0, "'" + head.text() + "' stands directly in the algorithm, and not in a process.");
        }
        if (head.isAnyOf("else", "or") && failure.head(1).isAnyOf("{", "if")) {
            String owner = head.is("else") ? "an 'if'" : "an 'either' or a 'select'";
            return failure.syntax(0, "'" + head.text() + "' follows a block of " + owner + ".");
        }
        return null;
    }

    private static Diagnosis reserved(ParseFailure failure) {
        Lexeme head = failure.head(0);
        boolean isUsedAsName = failure.at() <= failure.start() + 1
                && (failure.head(1).isAnyOf(";", ":", ":=", "<", "[")
                        || failure.head(1).is("(") && !head.isAnyOf("if", "while", "for"));
        if (head.kind() == Kind.KEYWORD && isUsedAsName) {
            String form = head.isAnyOf("send", "receive") ? " To use a channel, write " + head.text() + " c(x);" : "";
            return failure.syntax(failure.distanceOfHead(), SyntaxErrors.reserved(head) + form);
        }
        boolean wantsName = failure.rule().matches("Name|ActionName")
                || failure.expected().isEmpty()
                        && failure.at() > failure.start()
                        && !failure.found("if", "any", "else")
                        && !failure.words().startsLine(failure.at());
        return wantsName && failure.word(0).kind() == Kind.KEYWORD
                ? failure.syntax(SyntaxErrors.reserved(failure.word(0)))
                : null;
    }
}
