package org.fase.dsl.parser;

import java.util.Set;

/** Where the statements and declarations of an algorithm start and end, even in a faulty text. */
final class Statements {
    private static final Set<String> FIRST_KEYWORDS = Set.of(
            "if", "while", "loop", "for", "break", "goto", "await", "either", "select", "atomic", "send", "receive");

    private Statements() {}

    static boolean startsStatement(Lexeme word) {
        return word.isName() || word.isAnyOf("_", "set", "const", "import") || FIRST_KEYWORDS.contains(word.text());
    }

    /** Whether it starts what stands directly in an algorithm. */
    static boolean startsMember(Lexeme word) {
        return word.isAnyOf("shared", "channel", "process");
    }

    /**
     * Where to read on after an error: behind the next ';' or block, or before the next keyword that starts something.
     *
     * @param start the first word of the faulty statement, which is always passed
     * @param at the word that does not fit
     * @param limit the end of the algorithm
     */
    static int endOfFaulty(Words words, int start, int at, int limit) {
        int depth = 0;
        for (int index = at; index < limit; index++) {
            Lexeme word = words.get(index);
            boolean startsNext = word.isAnyOf("}", "var")
                    || FIRST_KEYWORDS.contains(word.text())
                            && !words.get(index - 1).is("else");
            if (index > start && (depth == 0 && startsNext || startsMember(word))) {
                return index;
            }
            depth += word.nesting();
            if (depth <= 0
                    && (word.is(";") || word.is("}") && !words.get(index + 1).isAnyOf("else", "or"))) {
                return index + 1;
            }
        }
        return limit;
    }
}
