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
        String hint = SyntaxHints.of(failure);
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
            case "PrefixAction" -> "a number, a name or '*'";
            case "Call" -> "the name of a process";
            default -> "a process";
        };
    }
}
