package org.fase.dsl.formatting;

import java.util.Set;
import org.fase.dsl.parser.Spelling;

/**
 * A token or comment, with what the formatter knows of its place.
 *
 * @param written the text to print
 * @param spelling the usual spelling of a token; empty for a comment
 * @param rule the grammar rule that matched it, which tells a choice from an addition
 * @param keyword the grammar's keyword that matched it, or nothing
 * @param breaks the line breaks before it
 * @param gap the length of the space before it
 */
record Piece(String written, String spelling, String rule, String keyword, int breaks, int gap) {
    private static final Set<String> TIGHT_BEFORE = Set.of(",", ";", ")", "]", "}", "..", ".");
    private static final Set<String> TIGHT_AFTER = Set.of("(", "[", "{", "..", "_", "!");
    private static final Set<String> SPACED_PARENTHESES =
            Set.of("Group", "Bracketed", "Conditional", "IfStatement", "While", "For", "Channel");

    boolean is(String token) {
        return spelling.equals(token);
    }

    boolean isComment() {
        return spelling.isEmpty();
    }

    boolean isLineComment() {
        return written.startsWith("//");
    }

    boolean opens() {
        return is("(") || is("[") || is("{");
    }

    boolean closes() {
        return is(")") || is("]") || is("}");
    }

    /** Whether it is a brace of an algorithm or of one of its blocks, as opposed to one of a set. */
    boolean isBlockBrace() {
        return (is("{") || is("}")) && (rule.equals("Block") || rule.equals("Algorithm"));
    }

    boolean opensBlock() {
        return isBlockBrace() && opens();
    }

    boolean closesBlock() {
        return isBlockBrace() && closes();
    }

    /** Whether it goes on with the statement or algorithm whose block has just closed. */
    boolean followsBlock() {
        return is(";") || keyword.equals("else") || keyword.equals("or");
    }

    boolean endsLabel() {
        return rule.equals("StatementLabel") && is(":");
    }

    boolean isChoice() {
        return is("+") && rule.equals("Term");
    }

    /** Whether a long line may be broken before it. */
    boolean startsAlternative() {
        return isChoice()
                || rule.equals("ParallelOperator")
                || is("else")
                || Spelling.PROPERTY_KEYWORDS.contains(keyword);
    }

    /** Whether the body of a declaration or assertion, or the expression of a statement, follows it. */
    boolean startsBody() {
        return is("=") || is(":=") || keyword.equals("assert") || keyword.equals("await");
    }

    /** The spaces between it and the piece before it on the same line. */
    int spacesAfter(Piece previous) {
        if (isComment()) {
            // Trailing comments are often lined up by hand.
            return isLineComment() ? Math.max(1, gap) : 1;
        }
        if (previous.opensBlock() || closesBlock()) {
            return previous.opensBlock() && closesBlock() ? 0 : 1;
        }
        return clingsToPrevious(previous) || previous.clingsToNext() ? 0 : 1;
    }

    private boolean clingsToPrevious(Piece previous) {
        if (is("[")) {
            return !rule.equals("Constant");
        }
        return TIGHT_BEFORE.contains(spelling)
                || isTimeBracket()
                || endsLabel()
                || is(":") && rule.equals("Claim")
                || is("(") && !SPACED_PARENTHESES.contains(rule)
                || is("{") && (previous.is("||") && !previous.precedesRead() || previous.is("par"));
    }

    private boolean isTimeBracket() {
        return (rule.equals("PrefixAction") || rule.equals("Algorithm")) && (is("<") || is(">"));
    }

    private boolean precedesRead() {
        return keyword.equals(Spelling.PARALLEL_BEFORE_READ);
    }

    private boolean clingsToNext() {
        boolean isMu = is("rec") && !written.equals(spelling);
        return TIGHT_AFTER.contains(spelling)
                || rule.equals("Minus")
                || is(".") && rule.equals("Prefix")
                || isMu
                || is("<") && isTimeBracket();
    }
}
