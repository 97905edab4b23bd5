package org.fase.dsl.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.fase.dsl.parser.Lexeme.Kind;

/**
 * Finds the words that are keywords only in their place, such as {@code never} and {@code sharing}, so that models may
 * use them as names. Most of them follow a complete process or set, where no name could stand.
 */
final class ContextualKeywords {
    /** For a keyword, the word that completes it. */
    private static final Map<String, String> SECOND_WORDS = Map.of(
            "deadlock", "free", "faster", "than", "takes", "at", "at", "most", "free", "unless", "times", "while");

    private final Words words;
    /** For each open bracket, the keyword or symbol that it belongs to. */
    private final Deque<String> owners = new ArrayDeque<>();

    private boolean inClaim;
    /** Whether the claim has come to its expressions, in which '>' compares and closes no time bound. */
    private boolean inExpression;

    private boolean inPerforms;
    private boolean atStart;
    private boolean afterOperand;
    /** The owner of the bracket that the last word closed. */
    private String closed = "";

    private ContextualKeywords(List<Lexeme> lexemes, boolean inClaim) {
        this.words = new Words(lexemes);
        this.inClaim = inClaim;
        this.atStart = !inClaim;
    }

    /** Changes the list, and returns it. */
    static List<Lexeme> inModel(List<Lexeme> lexemes) {
        new ContextualKeywords(lexemes, false).mark();
        return lexemes;
    }

    static List<Lexeme> inClaim(List<Lexeme> lexemes) {
        new ContextualKeywords(lexemes, true).mark();
        return lexemes;
    }

    private void mark() {
        int i = 0;
        while (i < words.size()) {
            Lexeme word = word(i);
            if (word.kind() == Kind.LOWER_NAME && Spelling.isContextualKeyword(word.text()) && isKeyword(i)) {
                words.replace(i, Kind.KEYWORD, word.text());
            } else if (word.is("||") && startsRead(i + 1)) {
                words.replace(i, Kind.SYMBOL, Spelling.PARALLEL_BEFORE_READ);
            }
            advance(word(i), word(i - 1));
            i = word(i).isKeyword("algorithm") ? markAlgorithm(i) : i + 1;
        }
    }

    /** Returns the word after the algorithm. */
    private int markAlgorithm(int start) {
        int end = AlgorithmExtent.of(words, start).end();
        boolean inBound = word(start + 2).is("<");
        for (int i = start + 2; i < end; i++) {
            Lexeme word = word(i);
            inBound &= !word.is("{");
            if (!inBound && Spelling.ALGORITHM_KEYWORDS.contains(word.text()) || startsQuantifier(i)) {
                words.replace(i, Kind.KEYWORD, word.text());
            }
        }
        atStart = true;
        return end;
    }

    private boolean isKeyword(int index) {
        String text = word(index).text();
        Lexeme next = word(index + 1);
        if (startsQuantifier(index)) {
            return true;
        }
        if (Spelling.DECLARATION_KEYWORDS.contains(text)) {
            // After an operand it starts the declaration that follows a forgotten ';'.
            return (text.equals("algorithm")
                            ? AlgorithmExtent.startsAlgorithm(words, index)
                            : next.isName() || atStart && next.is("{"))
                    && (atStart || afterOperand && owners.isEmpty());
        }
        if (text.equals("assert")) {
            return !next.is("=") && (atStart || afterOperand && owners.isEmpty() && !next.is("."));
        }
        if (text.equals("sharing")) {
            return closed.equals("par") && (next.is("{") || next.kind() == Kind.UPPER_NAME);
        }
        if (!inClaim || !owners.isEmpty()) {
            return false;
        }
        Lexeme previous = word(index - 1);
        String keyword = previous.kind() == Kind.KEYWORD ? previous.text() : "";
        if (text.equals("not")) {
            return (index == 0
                            || keyword.equals("assert")
                            || previous.is(":") && word(index - 2).kind() == Kind.STRING)
                    && !next.isAnyOf(".", "<", "+", "||", "|||");
        }
        return text.equals(SECOND_WORDS.get(keyword))
                || afterOperand
                        && (Spelling.PROPERTY_KEYWORDS.contains(text)
                                || word(index).isAnyOf("with", "within")
                                || inPerforms && word(index).isAnyOf("at", "times"));
    }

    /** The left side of a renaming names an index in the same way, but an arrow follows it. */
    private boolean startsQuantifier(int index) {
        return word(index).isAnyOf("all", "some")
                && word(index + 1).is("(")
                && word(index + 2).isName()
                && word(index + 3).is(":")
                && !(word(index - 1).isAnyOf("[", ",")
                        && word(words.closing(index + 1) + 1).is("->"));
    }

    private boolean startsRead(int index) {
        if (!word(index).is("{")) {
            return false;
        }
        // Sets do not nest, so stopping at any brace keeps the time linear.
        int end = index + 1;
        while (end < words.size() && !word(end).isAnyOf("{", "}")) {
            end++;
        }
        return word(end).is("}") && word(end + 1).is("|>");
    }

    private void advance(Lexeme word, Lexeme previous) {
        boolean startsDeclaration = atStart || afterOperand;
        String closedBefore = closed;
        closed = "";
        atStart = word.is(";");
        afterOperand = false;
        if (word.kind() != Kind.SYMBOL && word.kind() != Kind.KEYWORD) {
            afterOperand = true;
            return;
        }
        switch (word.text()) {
            case "(", "[", "{" -> owners.push(owner(word, previous, closedBefore));
            case ")", "]", "}" -> {
                closed = owners.isEmpty() ? "" : owners.pop();
                afterOperand = !List.of("if", "sum", "par", "sharing", "||", "all", "some")
                        .contains(closed);
            }
            case ";", "=", "algorithm", "count", "enum" -> {
                inClaim = false;
                inExpression = false;
                inPerforms = false;
                owners.clear();
            }
            case "performs" -> inPerforms = true;
            case "always", "leaves", "unless", "within", "most" -> inExpression = true;
            case "assert" -> inClaim = true;
            case "nil", "free" -> afterOperand = true;
            // Within a declaration these are the names of actions.
            case "set", "const", "import" -> afterOperand = !startsDeclaration;
            // It closes a time bound.
            case ">" -> afterOperand = inClaim && !inExpression;
            default -> {}
        }
    }

    /** The range of {@code par{a}(i : 0..N)} belongs to the 'par', like its set. A '||' has a set, but no parentheses. */
    private static String owner(Lexeme bracket, Lexeme previous, String closedBefore) {
        if (previous.is("}") && closedBefore.equals("par")) {
            return closedBefore;
        }
        return previous.isName() || previous.is("||") && !bracket.is("{") ? "" : previous.text();
    }

    private Lexeme word(int index) {
        return words.get(index);
    }
}
