package org.fase.dsl.parser;

import java.util.Deque;
import org.fase.dsl.parser.Lexeme.Kind;
import org.fase.dsl.problem.Codes;

/** Tells a forgotten ';' from other mistakes in an algorithm, and reports it there and elsewhere. */
final class MissingSemicolons {
    private MissingSemicolons() {}

    static Diagnosis before(TokenSequence words, int at, boolean inAlgorithm) {
        String rule = inAlgorithm
                ? "what does not end with a block ends with one."
                : "each declaration ends with one, as in P = a.Q; Q = b.P;";
        return new Diagnosis(Codes.MISSING_SEMICOLON, "A ';' is missing here: " + rule, words.position(at - 1, at - 1));
    }

    /** Whether the word ends a block, or is likely to start another statement or declaration. */
    static boolean couldPrecede(TokenSequence words, int at) {
        Lexeme word = words.get(at);
        if (!Statements.startsStatement(word) && !Statements.startsMember(word) && !word.is("var")) {
            return word.is("}");
        }
        return words.startsLine(at)
                || word.kind() == Kind.KEYWORD && words.get(at + 1).isName();
    }

    /**
     * Whether the parser stopped at a name with which the statement or declaration could end. It needs the word after that
     * to tell an action from an assignment, and an enumeration from the start of a range.
     */
    static boolean couldFollowName(TokenSequence words, int at, Deque<String> rules) {
        if (rules.element().equals("Statement")) {
            return words.get(at).kind() == Kind.LOWER_NAME;
        }
        boolean isType = words.get(at - 1).is(":") && !rules.contains("IndexRange") && !rules.contains("Dimension");
        return rules.element().equals("Range") && isType && words.get(at).isName();
    }
}
