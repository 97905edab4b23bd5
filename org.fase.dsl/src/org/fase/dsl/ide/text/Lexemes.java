package org.fase.dsl.ide.text;

import java.util.ArrayList;
import java.util.List;
import org.fase.dsl.parser.Lexeme;
import org.fase.dsl.parser.Scanner;
import org.fase.dsl.parser.Spelling;

/** The words, symbols and comments of a text, without the space between them. */
public final class Lexemes {
    private static final String ALGORITHM = "algorithm";

    private Lexemes() {}

    public static List<Lexeme> of(String text) {
        return between(text, 0, text.length());
    }

    /** The words of a piece of an algorithm, whose keywords are such only there. */
    public static List<Lexeme> insideAlgorithm(String piece) {
        String head = ALGORITHM + " A {{ ";
        return of(head + piece).stream()
                .filter(word -> word.offset() >= head.length())
                .map(word -> shifted(word, -head.length()))
                .toList();
    }

    /** Those up to the end, from the last place before the offset where a declaration surely begins. This spares scanning a huge file. */
    public static List<Lexeme> fromDeclarationAt(String text, int offset, int end) {
        return between(text, boundaryBefore(text, offset), end);
    }

    private static int boundaryBefore(String text, int offset) {
        int start = 0;
        for (int next = nextBoundary(text, 0); next <= offset; next = nextBoundary(text, next)) {
            start = next;
        }
        return start;
    }

    /** The place after the next ';' that no algorithm can hold, or else one beyond the text. */
    private static int nextBoundary(String text, int from) {
        int braces = 0;
        boolean mayBeAlgorithm = false;
        for (int at = from; at < text.length(); at = afterCommentOrString(text, at)) {
            char next = text.charAt(at);
            if (next == ';' && braces == 0) {
                return at + 1;
            }
            if (mayBeAlgorithm) {
                braces = Math.max(0, braces + (next == '{' ? 1 : next == '}' ? -1 : 0));
            } else {
                mayBeAlgorithm = text.startsWith(ALGORITHM, at);
            }
        }
        return text.length() + 1;
    }

    /** The words of the algorithm that holds the caret, before and after it and without comments; or none. */
    public static List<Lexeme> ofAlgorithmAt(String text, int caret) {
        int start = boundaryBefore(text, caret);
        return algorithmAt(between(text, start, Math.min(text.length(), nextBoundary(text, start))), caret);
    }

    private static List<Lexeme> algorithmAt(List<Lexeme> words, int caret) {
        List<Lexeme> algorithm = new ArrayList<>();
        int braces = 0;
        for (Lexeme word : words) {
            if (startsDeclaration(word)) {
                if (word.offset() > caret) {
                    break;
                }
                algorithm.clear();
                braces = 0;
            }
            if (word.isKeyword(ALGORITHM) || !algorithm.isEmpty() && !word.isComment()) {
                algorithm.add(word);
                braces += word.is("{") ? 1 : word.is("}") ? -1 : 0;
                if (braces <= 0 && word.is("}")) {
                    if (word.end() > caret) {
                        break;
                    }
                    algorithm.clear();
                }
            }
        }
        return algorithm.isEmpty() || algorithm.get(0).offset() > caret ? List.of() : algorithm;
    }

    /** Whether it is one of the keywords that are such only at the start of a declaration or assertion. */
    public static boolean startsDeclaration(Lexeme word) {
        return word.isKeyword("assert")
                || word.kind() == Lexeme.Kind.KEYWORD && Spelling.DECLARATION_KEYWORDS.contains(word.text());
    }

    public static boolean opens(Lexeme word) {
        return word.isAnyOf("(", "[", "{");
    }

    public static boolean closes(Lexeme word) {
        return word.isAnyOf(")", "]", "}");
    }

    /** The end of the comment or string that begins here, or else the next offset. */
    private static int afterCommentOrString(String text, int at) {
        if (text.charAt(at) == '"') {
            int close = text.indexOf('"', at + 1);
            return Math.min(Lines.endOf(text, at), close < 0 ? text.length() : close + 1);
        }
        if (text.startsWith("/*", at)) {
            int close = text.indexOf("*/", at + 2);
            return close < 0 ? text.length() : close + 2;
        }
        return text.startsWith("//", at) ? Lines.endOf(text, at) : at + 1;
    }

    /** The start must be that of a declaration. */
    public static List<Lexeme> between(String text, int start, int end) {
        return Scanner.scan(text.substring(start, end)).stream()
                .filter(each -> each.kind() != Lexeme.Kind.SPACE)
                .map(each -> shifted(each, start))
                .toList();
    }

    private static Lexeme shifted(Lexeme word, int distance) {
        return new Lexeme(word.kind(), word.offset() + distance, word.length(), word.text());
    }
}
