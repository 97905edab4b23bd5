package org.fase.dsl.ide.text;

import java.util.List;
import org.fase.dsl.parser.Lexeme;
import org.fase.dsl.parser.Scanner;

/** The words, symbols and comments of a text, without the space between them. */
public final class Lexemes {
    private Lexemes() {}

    public static List<Lexeme> of(String text) {
        return between(text, 0, text.length());
    }

    /** Those from the last ';' before the offset up to the end, which spares scanning a huge file. */
    public static List<Lexeme> fromDeclarationAt(String text, int offset, int end) {
        int start = 0;
        for (int at = 0; at < offset; at = afterCommentOrString(text, at)) {
            if (text.charAt(at) == ';') {
                start = at + 1;
            }
        }
        return between(text, start, end);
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

    private static List<Lexeme> between(String text, int start, int end) {
        return Scanner.scan(text.substring(start, end)).stream()
                .filter(each -> each.kind() != Lexeme.Kind.SPACE)
                .map(each -> new Lexeme(each.kind(), start + each.offset(), each.length(), each.text()))
                .toList();
    }
}
