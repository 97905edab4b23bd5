package org.fase.dsl.parser;

import java.util.Deque;
import org.fase.dsl.parser.Lexeme.Kind;
import org.fase.dsl.problem.Codes;

/**
 * The place where the parser could not go on.
 *
 * @param start the first word of the declaration; in an algorithm, of the innermost statement or declaration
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

    /** The word so many places after the first. */
    Lexeme head(int place) {
        return word(distanceOfHead() + place);
    }

    int distanceOfHead() {
        return start - at;
    }

    /** The word that follows the first, and the indices in square brackets that the first may have. */
    int distanceAfterTarget() {
        int closing = head(1).is("[") ? words.closing(start + 1) : -1;
        return (closing > 0 && closing < end ? closing : start) + 1 - at;
    }

    /** The text between two distances from the failure, with both ends, on one line. */
    String written(int from, int to) {
        return words.written(at + from, at + to).replaceAll("[\\s\\p{Cc}]+", " ");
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

    /** Whether an expression, or an operand of one, should start at the failure. */
    boolean wantsOperand() {
        return rule().equals("Factor") || rule().equals("Assignment") && follows(":=");
    }

    boolean wantsProcess() {
        return expected.isEmpty() && rule().matches("Operand|Continuation|Prefix|ParallelOperator");
    }

    /** Whether a whole expression has just been read. */
    boolean isAfterExpression() {
        boolean closesBracket = expects(")") && !rule().matches("Group|Definition|Constant")
                || expects("]") && rule().matches("Reference|Constant")
                || expects(">");
        return closesBracket || rule().matches("Constant|Await|Assignment") && expects(";");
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

    /** Whether the failure is in the condition of an assertion, or just after it. */
    boolean isAtCondition() {
        boolean isComplete = rule().equals("Assertion") || rule().equals("Claim") && expected.equals(END);
        if (!isComplete && !isInside("Expression")) {
            return false;
        }
        for (int i = at - 1; i >= start && !words.get(i).isKeyword("within"); i--) {
            if (words.get(i).kind() == Kind.KEYWORD && words.get(i).isAnyOf("always", "leaves", "unless", "while")) {
                return true;
            }
        }
        return false;
    }

    boolean isAfterAction() {
        return isAfterProcess() && precedingName().kind() == Kind.LOWER_NAME;
    }

    /** An error at the word that does not fit, or at the last word if the declaration stops too early. */
    Diagnosis syntax(String message) {
        int shown = Math.max(start, Math.min(at, end - 1));
        return new Diagnosis(Codes.SYNTAX, message, words.position(shown, shown));
    }

    /** An error at the word at a distance from the failure. */
    Diagnosis syntax(int distance, String message) {
        return new Diagnosis(Codes.SYNTAX, message, words.position(at + distance, at + distance));
    }

    /** Another notation's spelling, over the words at the given distances from the failure. */
    Diagnosis foreign(int from, int to, String message, String... replacement) {
        return new Diagnosis(Codes.FOREIGN_NOTATION, message, words.position(at + from, at + to), replacement);
    }
}
