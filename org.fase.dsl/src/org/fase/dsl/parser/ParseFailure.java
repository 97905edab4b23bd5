package org.fase.dsl.parser;

import java.util.Deque;
import org.fase.dsl.parser.Lexeme.Kind;
import org.fase.dsl.problem.Codes;

/**
 * The place where the parser could not go on.
 *
 * @param start the first word of the declaration
 * @param end the word after the declaration
 * @param at the word that does not fit; {@code end} if the declaration stops too early
 * @param expected the name of the one token that the parser wanted, or empty if it had a choice
 * @param rules the rules being matched, innermost first
 */
record ParseFailure(TokenSequence words, int start, int end, int at, String expected, Deque<String> rules) {
    static final String END = "EOF";

    /** The word that does not fit, or one near it within the declaration. */
    Lexeme word(int distance) {
        int index = at + distance;
        return words.get(index >= start && index < end ? index : -1);
    }

    boolean found(String... spellings) {
        return word(0).isAnyOf(spellings);
    }

    boolean follows(String... spellings) {
        return word(-1).isAnyOf(spellings);
    }

    boolean expects(String keyword) {
        return expected.equals("'" + keyword + "'");
    }

    String rule() {
        return rules.element();
    }

    boolean isInside(String rule) {
        return rules.contains(rule);
    }

    /** Whether a whole process has just been read, so that an operator or a closing token would fit. */
    boolean isAfterProcess() {
        return rule().matches("Group|Property")
                || rule().equals("Definition") && expects(";")
                || expected.equals(END) && rule().equals("Term");
    }

    boolean wantsProcess() {
        return expected.isEmpty() && rule().matches("Operand|Continuation|Prefix|ParallelOperator");
    }

    /** Whether a whole expression has just been read. */
    boolean isAfterExpression() {
        boolean closesBracket = expects(")") && !rule().matches("Group|Definition|Constant")
                || expects("]") && rule().matches("Reference|Constant")
                || expects(">");
        return closesBracket || rule().equals("Constant") && expects(";");
    }

    /** The name of the action or process that ends just before the failure, with or without arguments. */
    Lexeme precedingName() {
        Lexeme word = word(distanceOfPrecedingName());
        return word.isName() ? word : words.get(-1);
    }

    int distanceOfPrecedingName() {
        return follows(")") ? distanceOfOpenBracket(-1) - 1 : -1;
    }

    /** The innermost bracket that is open at a distance from the failure; outside the declaration if none is. */
    int distanceOfOpenBracket(int distance) {
        return words.openBracket(start, at + distance) - at;
    }

    boolean isAfterAction() {
        return isAfterProcess() && precedingName().kind() == Kind.LOWER_NAME;
    }

    /** An error at the word that does not fit, or at the last word if the declaration stops too early. */
    Diagnosis syntax(String message) {
        int shown = Math.max(start, Math.min(at, end - 1));
        return new Diagnosis(Codes.SYNTAX, message, words.position(shown, shown));
    }

    /** Another notation's spelling, over the words at the given distances from the failure. */
    Diagnosis foreign(int from, int to, String message, String... replacement) {
        return new Diagnosis(Codes.FOREIGN_NOTATION, message, words.position(at + from, at + to), replacement);
    }
}
