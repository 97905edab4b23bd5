package org.fase.dsl.ide.assist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.parser.Lexeme;

/** The caret's place in the declaration being written. It is read from words alone, since that text is unfinished. */
public final class Cursor {
    private static final Set<String> DECLARING = Set.of("const", "count", "process", "shared", "var", "channel");

    private final List<Lexeme> before = new ArrayList<>();
    private final Optional<AlgorithmPlace> algorithm;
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
        Span unfinished = Span.between(caret - typed.length(), caret);
        algorithm = Optional.of(Lexemes.ofAlgorithmAt(text, caret))
                .filter(words -> !words.isEmpty() && words.get(0).end() <= unfinished.offset())
                .map(words -> new AlgorithmPlace(text, words, unfinished));
        if (algorithm.isPresent()) {
            before.clear();
            before.addAll(algorithm.get().statement());
        } else {
            before.subList(0, startOfLastDeclaration()).clear();
            before.subList(0, startOfLastHead()).clear();
        }
    }

    /** As far as keywords and the ends of declarations tell. An algorithm ends with its brace. */
    private int startOfLastDeclaration() {
        int start = 0;
        int braces = 0;
        for (int i = 0; i < before.size(); i++) {
            Lexeme word = before.get(i);
            braces += word.is("{") ? 1 : word.is("}") ? -1 : 0;
            if (Lexemes.startsDeclaration(word)) {
                start = i;
                braces = 0;
            } else if (before.get(start).isKeyword("algorithm") ? braces <= 0 && word.is("}") : word.is(";")) {
                start = i + 1;
            }
        }
        return start;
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
                && (before.get(start - 1).isAnyOf("const", "set")
                        || before.get(start - 1).isKeyword("count"))) {
            start--;
        }
        return Math.max(0, start);
    }

    /** The finished words of the declaration, or of an algorithm's statement, without comments. */
    List<Lexeme> before() {
        return before;
    }

    Optional<AlgorithmPlace> algorithm() {
        return algorithm;
    }

    public boolean isInAlgorithm() {
        return algorithm.isPresent();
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

    /** A bracket that is open at the caret, and the name whose arguments or indices it holds. */
    record OpenList(Lexeme name, Lexeme bracket) {}

    /** The lists around the caret, innermost first. That of a declaration's own parameters is none. */
    Stream<OpenList> openLists() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < before.size(); i++) {
            if (Lexemes.opens(before.get(i))) {
                open.push(i);
            } else if (Lexemes.closes(before.get(i))) {
                open.poll();
            }
        }
        return open.stream().flatMap(bracket -> listAt(bracket).stream());
    }

    private Optional<OpenList> listAt(int bracket) {
        // The fields of a message follow the channel's indices.
        boolean afterIndices =
                bracket > 0 && before.get(bracket - 1).is("]") && before.get(0).isAnyOf("send", "receive");
        int name = afterIndices ? 1 : bracket - 1;
        boolean isDeclared = name == 0
                ? algorithm.isEmpty()
                : name == 1 && DECLARING.contains(before.get(0).text());
        return name < 0
                        || isDeclared
                        || before.get(bracket).is("{")
                        || !before.get(name).isName()
                ? Optional.empty()
                : Optional.of(new OpenList(before.get(name), before.get(bracket)));
    }
}
