package org.fase.dsl.parser;

import java.util.Locale;
import org.fase.dsl.parser.Lexeme.Kind;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Position;

/** Says in plain words what the parser expected, what it found, and what is likely to be the cause. */
final class SyntaxErrors {
    private SyntaxErrors() {}

    static Diagnosis explain(ParseFailure failure) {
        return ForeignNotation.recognise(failure).orElseGet(() -> failure.syntax(message(failure)));
    }

    private static String message(ParseFailure failure) {
        if (failure.word(0).kind() == Kind.INVALID) {
            return unreadable(failure.word(0).text());
        }
        if (failure.follows("if", "rec", "sum", "par", "nil") && failure.found(".")) {
            return reserved(failure.word(-1));
        }
        if (failure.word(0).kind() == Kind.KEYWORD
                && failure.rule().matches("Name|ActionName|SetMember|SetOrMember")
                && Spelling.KEYWORDS.contains(failure.word(0).text())) {
            return reserved(failure.word(0));
        }
        String hint = failure.isAfterProcess() ? hintAfterProcess(failure) : hint(failure);
        return "Expected " + expected(failure) + ", but found " + found(failure) + "." + (hint.isEmpty() ? "" : " ")
                + hint;
    }

    private static String reserved(Lexeme keyword) {
        return "'" + keyword.text() + "' is a reserved word, and cannot be a name.";
    }

    private static String unreadable(String text) {
        int c = text.codePointAt(0);
        if (text.startsWith("/*")) {
            return "This comment is never closed with */.";
        }
        if (Spelling.QUOTES.indexOf(c) >= 0) {
            return "This path is never closed with a double quote.";
        }
        if (c >= '0' && c <= '9') {
            return "This number is too large: the largest integer is " + Long.MAX_VALUE + ".";
        }
        String code = String.format(Locale.ROOT, "U+%04X", c);
        boolean printable = !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE;
        return "The character " + (printable ? "'" + text + "' (" + code + ")" : code) + " has no meaning here.";
    }

    private static String found(ParseFailure failure) {
        if (failure.at() >= failure.words().size()) {
            return "the end of the text";
        }
        return failure.at() >= failure.end()
                ? "the next declaration"
                : Wording.quote(failure.words().written(failure.at(), failure.at()));
    }

    private static String expected(ParseFailure failure) {
        String token = failure.expected();
        if (failure.expects(")") || failure.expects("]") || failure.expects("}")) {
            int open = failure.words().openBracket(failure.start(), failure.at());
            Position position = failure.words().position(open, open);
            return token + " to close the '" + failure.words().get(open).text() + "' at " + position.line() + ":"
                    + position.column();
        }
        if (failure.expects(";")) {
            return failure.rule().matches("Import|NamedSet|Assertion") ? "';'" : "an operator or ';'";
        }
        if (token.equals(ParseFailure.END)) {
            return "nothing more";
        }
        String wanted = token.startsWith("'") ? token : wantedBy(failure.rule());
        return failure.at() == failure.start()
                ? wanted
                : wanted + " after " + Wording.quote(failure.words().written(failure.at() - 1, failure.at() - 1));
    }

    private static String wantedBy(String rule) {
        return switch (rule) {
            case "Model" -> "a declaration such as 'P = a.P;'";
            case "Import" -> "a path in double quotes";
            case "Name" -> "a name";
            case "ActionName" -> "an action";
            case "SetMember" -> "an action or the name of a set";
            case "SetOrMember" -> "an action or a set";
            case "Property" ->
                "'deadlock free', 'never', 'implements', 'answers', 'faster than', 'passes' or 'takes at most'";
            case "Constant" -> "a number, a name or a list";
            case "IndexPattern" -> "an index, a range or '*'";
            case "Factor", "Reference" -> "a number or a name";
            case "Call" -> "the name of a process";
            default -> "a process";
        };
    }

    private static String hintAfterProcess(ParseFailure failure) {
        if (failure.found("<")) {
            return "Only an action takes a time bound, and only one: work<5>.P.";
        }
        if (failure.found("|>")) {
            return "The actions of a read stand in braces: {a} |> P.";
        }
        if (failure.found("else")) {
            return "An 'else' follows the one process after its 'if': write if (c) (P + Q) else R.";
        }
        if (!failure.isAfterAction()) {
            return "";
        }
        if (failure.found("/", "[")) {
            return failure.found("[")
                            && (failure.word(1).kind() == Kind.NUMBER
                                    || failure.word(2).isAnyOf("]", "+", "-"))
                    ? "Indices stand in parentheses: a(1)."
                    : "Hiding and relabelling apply to a process name or to parentheses: (a.b) / {b}, (a.b)[b -> c].";
        }
        return failure.word(0).isName() && !failure.rule().equals("Property") || failure.found("nil", "0")
                ? "A prefix ends with a dot: a.P."
                : "";
    }

    private static String hintInBound(ParseFailure failure) {
        if (failure.found("..", ",")) {
            return "A prefix has one bound, the most that it waits: there are no lower bounds in PAFAS.";
        }
        if (failure.found(".") && failure.word(1).kind() == Kind.NUMBER) {
            return "Time is counted in whole units: choose a smaller unit.";
        }
        return failure.found("?", "==", "!=", "<", "<=", ">=")
                ? "A bound with a condition goes in parentheses: a<(c ? 1 : 2)>."
                : "A time bound is written a<5>.P.";
    }

    private static String hint(ParseFailure failure) {
        if (failure.expects(">")) {
            return hintInBound(failure);
        }
        if (failure.expects("|>")) {
            return "A set before a process is a read: {a} |> P.";
        }
        if (failure.expects("within")) {
            return "The form is P passes O within D.";
        }
        if (failure.expects("with")) {
            return "The form is P answers S with R.";
        }
        if (failure.expects("->") && failure.word(-2).is("[") && failure.found("]", "+", "-")
                || failure.rule().equals("SetMember")
                        && failure.follows("[")
                        && failure.word(0).kind() == Kind.NUMBER) {
            return "A relabelling is written P[a -> b], and arguments stand in parentheses: P(1).";
        }
        if (failure.rule().equals("ActionName") && failure.word(0).kind() == Kind.UPPER_NAME) {
            return "Action names start with a lower-case letter.";
        }
        if (failure.found("_") && failure.rule().matches("ActionName|ActionSet|SetMember")) {
            return "Only a prefix can be urgent: leave out the '_'.";
        }
        if (failure.isAfterExpression() && failure.found("<", "<=", ">", ">=", "==", "!=")) {
            return "Comparisons are joined with '&&': 0 < i && i < N.";
        }
        if (failure.found("*", "..") && (failure.isInside("Action") || failure.isInside("PrefixAction"))) {
            return failure.isInside("Action")
                    ? "The new name is one action. To keep an index, name it: P[a(d : 0..N) -> b(d)]."
                    : "Only a set can hold a range or '*'.";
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
        return failure.rule().matches("Indexed.*|IndexRange") ? "The form is sum(i : 0..N) P or par(i : 0..N) P." : "";
    }
}
