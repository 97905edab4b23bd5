package org.fase.dsl.parser;

import java.util.ArrayDeque;
import java.util.Arrays;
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
    private static final Map<String, String> SECOND_WORDS =
            Map.of("deadlock", "free", "faster", "than", "takes", "at", "at", "most");

    private static final Lexeme NONE = new Lexeme(Kind.SPACE, 0, 0, "");

    private final List<Lexeme> lexemes;
    /** The places in {@link #lexemes} of those that the grammar sees. */
    private final int[] words;
    /** For each open bracket, the keyword or symbol that it belongs to. */
    private final Deque<String> owners = new ArrayDeque<>();

    private boolean inClaim;
    private boolean atStart;
    private boolean afterOperand;
    /** The owner of the bracket that the last word closed. */
    private String closed = "";

    private ContextualKeywords(List<Lexeme> lexemes, boolean inClaim) {
        this.lexemes = lexemes;
        this.inClaim = inClaim;
        this.atStart = !inClaim;
        int[] places = new int[lexemes.size()];
        int count = 0;
        for (int i = 0; i < places.length; i++) {
            if (!lexemes.get(i).isHidden()) {
                places[count++] = i;
            }
        }
        this.words = Arrays.copyOf(places, count);
    }

    /** Changes the list, and returns it. */
    static List<Lexeme> inModel(List<Lexeme> lexemes) {
        return new ContextualKeywords(lexemes, false).mark();
    }

    static List<Lexeme> inClaim(List<Lexeme> lexemes) {
        return new ContextualKeywords(lexemes, true).mark();
    }

    private List<Lexeme> mark() {
        for (int i = 0; i < words.length; i++) {
            Lexeme word = word(i);
            if (word.kind() == Kind.LOWER_NAME && Spelling.isContextualKeyword(word.text()) && isKeyword(i)) {
                replace(i, Kind.KEYWORD, word.text());
            } else if (word.is("||") && startsRead(i + 1)) {
                replace(i, Kind.SYMBOL, Spelling.PARALLEL_BEFORE_READ);
            }
            advance(word(i), word(i - 1));
        }
        return lexemes;
    }

    private boolean isKeyword(int index) {
        String text = word(index).text();
        Lexeme next = word(index + 1);
        if (text.equals("assert")) {
            // After an operand it starts the declaration that follows a forgotten ';'.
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
            return (index == 0 || keyword.equals("assert")) && !next.isAnyOf(".", "<", "+", "||", "|||");
        }
        return text.equals(SECOND_WORDS.get(keyword))
                || afterOperand
                        && (Spelling.PROPERTY_KEYWORDS.contains(text)
                                || word(index).isAnyOf("with", "within"));
    }

    private boolean startsRead(int index) {
        if (!word(index).is("{")) {
            return false;
        }
        // Sets do not nest, so stopping at any brace keeps the time linear.
        int end = index + 1;
        while (end < words.length && !word(end).isAnyOf("{", "}")) {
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
            case "(", "[", "{" -> owners.push(owner(previous, closedBefore));
            case ")", "]", "}" -> {
                closed = owners.isEmpty() ? "" : owners.pop();
                afterOperand = !List.of("if", "sum", "par", "sharing", "||").contains(closed);
            }
            case ";", "=" -> {
                inClaim = false;
                owners.clear();
            }
            case "assert" -> inClaim = true;
            case "nil", "free" -> afterOperand = true;
            // Within a declaration these are the names of actions.
            case "set", "const", "import" -> afterOperand = !startsDeclaration;
            // It closes a time bound.
            case ">" -> afterOperand = inClaim;
            default -> {}
        }
    }

    /** The range of {@code par{a}(i : 0..N)} belongs to the 'par', like its set. */
    private static String owner(Lexeme previous, String closedBefore) {
        if (previous.is("}") && closedBefore.equals("par")) {
            return closedBefore;
        }
        return previous.isName() ? "" : previous.text();
    }

    private Lexeme word(int index) {
        return index >= 0 && index < words.length ? lexemes.get(words[index]) : NONE;
    }

    private void replace(int index, Kind kind, String text) {
        Lexeme word = word(index);
        lexemes.set(words[index], new Lexeme(kind, word.offset(), word.length(), text));
    }
}
