package org.fase.dsl.ide.assist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.parser.Lexeme;

/** The caret's place in the declaration being written. It is read from words alone, since that text is unfinished. */
public final class Cursor {
    private final List<Lexeme> before = new ArrayList<>();
    private String typed = "";
    private Lexeme.Kind within = Lexeme.Kind.SPACE;

    public Cursor(String text, int caret) {
        for (Lexeme word : Lexemes.fromDeclarationAt(text, caret, caret)) {
            if (word.end() == caret && isUnfinished(word)) {
                within = word.kind();
                typed = text.substring(word.offset(), caret);
            } else if (!word.isComment()) {
                before.add(word);
            }
        }
        before.subList(0, Math.max(startOfLastHead(), startOfLastAssertion())).clear();
    }

    private int startOfLastAssertion() {
        int start = before.size() - 1;
        while (start > 0 && !before.get(start).isKeyword("assert")) {
            start--;
        }
        return Math.max(0, start);
    }

    private static boolean isUnfinished(Lexeme word) {
        return switch (word.kind()) {
            case SYMBOL, STRING, BLOCK_COMMENT -> false;
            default -> true;
        };
    }

    /** Only a declaration's head holds a lone '=', which finds its start even after a forgotten ';'. */
    private int startOfLastHead() {
        int start = before.size() - 1;
        while (start > 0 && !before.get(start).is("=")) {
            start--;
        }
        start--;
        if (start > 0 && before.get(start).is(")")) {
            while (start > 0 && !before.get(start).is("(")) {
                start--;
            }
            start--;
        }
        if (start > 0
                && (before.get(start - 1).is("const") || before.get(start - 1).is("set"))) {
            start--;
        }
        return Math.max(0, start);
    }

    /** The declaration's finished words, without comments. */
    List<Lexeme> before() {
        return before;
    }

    /** The part of the current word that is left of the caret. */
    public String typed() {
        return typed;
    }

    boolean isInPath() {
        return typed.startsWith("\"");
    }

    /** Whether a name or keyword could be written here, rather than a comment or a number go on. */
    boolean isInCode() {
        return switch (within) {
            case SPACE, UPPER_NAME, LOWER_NAME, KEYWORD -> true;
            default -> false;
        };
    }

    /** The name of the process or function whose open argument list holds the caret, and that list's bracket. */
    Optional<List<Lexeme>> openCall() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < before.size(); i++) {
            if (Lexemes.opens(before.get(i))) {
                open.push(i);
            } else if (Lexemes.closes(before.get(i))) {
                open.poll();
            }
        }
        return open.stream()
                .filter(i -> i > 1
                        && before.get(i).is("(")
                        && before.get(i - 1).isName()
                        && !before.get(i - 2).is("const"))
                .findFirst()
                .map(i -> before.subList(i - 1, i + 1));
    }
}
