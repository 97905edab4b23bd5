package org.fase.dsl.parser;

import org.fase.dsl.parser.Lexeme.Kind;

/**
 * Where an algorithm ends, even if its braces do not match. It goes by the spelling of words, so that it is the same
 * before and after the keywords have been found.
 *
 * @param end the word after the algorithm, and after the ';' that may follow it
 */
record AlgorithmExtent(int end, Balance balance) {
    enum Balance {
        MATCHED,
        UNCLOSED,
        CLOSED_EARLY
    }

    /** No search goes beyond the next algorithm, which keeps the time linear. */
    static AlgorithmExtent of(Words words, int start) {
        int depth = 0;
        int firstHead = -1;
        int index = start + 1;
        for (; index < words.size() && !startsAlgorithm(words, index); index++) {
            if (firstHead < 0 && startsOtherDeclaration(words, index)) {
                firstHead = index;
                if (depth == 0) {
                    break;
                }
            }
            depth += words.get(index).nesting();
            if (depth <= 0 && words.get(index).is("}")) {
                return closedAt(words, index);
            }
        }
        return new AlgorithmExtent(firstHead < 0 ? index : firstHead, Balance.UNCLOSED);
    }

    /** In {@code holds algorithm within 1} the word is the name of a constant. */
    static boolean startsAlgorithm(Words words, int index) {
        return words.get(index).is("algorithm") && isNameAfterKeyword(words.get(index + 1));
    }

    /** If a further '}' without a partner comes before the next declaration, the algorithm was meant to end there. */
    private static AlgorithmExtent closedAt(Words words, int brace) {
        int last = brace;
        int depth = 0;
        for (int index = brace + 1;
                index < words.size() && !startsAlgorithm(words, index) && !startsOtherDeclaration(words, index);
                index++) {
            depth += words.get(index).nesting();
            if (depth < 0) {
                last = index;
                depth = 0;
            }
        }
        int end = words.get(last + 1).is(";") ? last + 2 : last + 1;
        return new AlgorithmExtent(end, last == brace ? Balance.MATCHED : Balance.CLOSED_EARLY);
    }

    private static boolean startsOtherDeclaration(Words words, int index) {
        Lexeme word = words.get(index);
        Lexeme next = words.get(index + 1);
        if (word.isAnyOf("const", "set", "count", "enum")) {
            return isNameAfterKeyword(next);
        }
        if (word.isAnyOf("assert", "import") && (next.kind() == Kind.STRING || isNameAfterKeyword(next))) {
            return true;
        }
        return words.get(index - 1).isAnyOf(";", "}")
                && (word.is("assert") && next.is("(")
                        || word.kind() == Kind.UPPER_NAME
                                && words.get(words.afterParameters(index + 1)).is("="));
    }

    private static boolean isNameAfterKeyword(Lexeme word) {
        return (word.isName() || Spelling.isContextualKeyword(word.text())) && !word.is("within");
    }
}
