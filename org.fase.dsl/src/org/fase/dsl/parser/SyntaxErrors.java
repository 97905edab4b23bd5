package org.fase.dsl.parser;

import java.util.Locale;
import java.util.Optional;
import org.fase.dsl.parser.Lexeme.Kind;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Position;

/** Says in plain words what the parser expected, what it found, and what is likely to be the cause. */
final class SyntaxErrors {
    private SyntaxErrors() {}

    static Diagnosis explain(ParseFailure failure) {
        return recognise(failure).orElseGet(() -> failure.syntax(message(failure)));
    }

    /** The diagnosis if the cause is evident, as it is for another notation. */
    static Optional<Diagnosis> recognise(ParseFailure failure) {
        return failure.isInside("Algorithm") ? AlgorithmErrors.recognise(failure) : ForeignNotation.recognise(failure);
    }

    private static String message(ParseFailure failure) {
        if (failure.word(0).kind() == Kind.INVALID) {
            return unreadable(failure.word(0).text(), failure.follows("import") ? "path" : "name");
        }
        if (failure.follows("if", "rec", "sum", "par", "nil") && failure.found(".")) {
            return reserved(failure.word(-1));
        }
        if (failure.word(0).kind() == Kind.KEYWORD
                && failure.rule().matches("Name|ActionName|SetMember|SetOrMember")
                && Spelling.KEYWORDS.contains(failure.word(0).text())) {
            return reserved(failure.word(0));
        }
        String hint = failure.isInside("Algorithm") ? AlgorithmErrors.hint(failure) : SyntaxHints.of(failure);
        return "Expected " + expected(failure) + ", but found " + found(failure) + "." + (hint.isEmpty() ? "" : " ")
                + hint;
    }

    static String reserved(Lexeme keyword) {
        String place = Spelling.ALGORITHM_KEYWORDS.contains(keyword.text()) ? " in an algorithm" : "";
        return "'" + keyword.text() + "' is a reserved word" + place + ", and cannot be a name.";
    }

    private static String unreadable(String text, String quoted) {
        int c = text.codePointAt(0);
        if (text.startsWith("/*")) {
            return "This comment is never closed with */.";
        }
        if (Spelling.QUOTES.indexOf(c) >= 0) {
            return "This " + quoted + " is never closed with a double quote.";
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
            return failure.rule()
                            .matches(
                                    "Import|NamedSet|Assertion|Enumeration|Counter|.*Variable|Channel|ActionStatement|Break|Goto|Send|Receive")
                    ? "';'"
                    : "an operator or ';'";
        }
        if (token.equals(ParseFailure.END)) {
            return "nothing more";
        }
        boolean wantsCondition =
                failure.wantsOperand() && failure.follows("await", "always", "leaves", "unless", "while");
        String wanted = token.startsWith("'") ? token : wantsCondition ? "a condition" : wantedBy(failure.rule());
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
                "'deadlock free', 'never', 'always', 'leaves', 'performs', 'implements', 'answers', 'faster than', 'passes' or 'takes at most'";
            case "Constant" -> "a number, a name or a list";
            case "IndexPattern" -> "an index, a range or '*'";
            case "Factor", "Reference" -> "a number or a name";
            case "PrefixAction" -> "a number, a name or '*'";
            case "Algorithm" -> "'shared', 'channel' or 'process'";
            case "Block" -> "a statement";
            case "Statement" -> "':=' or ';'";
            case "Assignment" -> "a value";
            case "Either", "Select" -> "'or'";
            case "Range", "Dimension" -> "a range such as 0..N";
            case "Call" -> "the name of a process";
            default -> "a process";
        };
    }
}
