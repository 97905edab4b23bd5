package org.fase.dsl.parser;

import java.util.ArrayList;
import java.util.List;
import org.fase.dsl.parser.Lexeme.Kind;

/** Splits a text into lexemes. It stands in for the generated lexer, which cannot know letters of every script. */
public final class Scanner {
    private final String text;
    private int at;

    private Scanner(String text) {
        this.text = text;
    }

    /** Lexemes that cover the text without gaps. It never fails: what it cannot read is {@link Kind#INVALID}. */
    public static List<Lexeme> scan(String text) {
        return ContextualKeywords.inModel(withoutContext(text));
    }

    /** The lexemes of an assertion that is written without its 'assert'. */
    static List<Lexeme> scanClaim(String text) {
        return ContextualKeywords.inClaim(withoutContext(text));
    }

    private static List<Lexeme> withoutContext(String text) {
        Scanner scanner = new Scanner(text);
        List<Lexeme> lexemes = new ArrayList<>();
        while (scanner.at < text.length()) {
            lexemes.add(scanner.next());
        }
        return lexemes;
    }

    private Lexeme next() {
        int start = at;
        int c = text.codePointAt(at);
        if (Spelling.isSpace(c)) {
            while (Spelling.isSpace(peek())) {
                advance();
            }
            return asWritten(Kind.SPACE, start);
        }
        if (text.startsWith("//", at) || text.startsWith("/*", at)) {
            return comment(start);
        }
        if (Character.isLetter(c)) {
            return word(start);
        }
        if (isDigit(c)) {
            return number(start);
        }
        return Spelling.QUOTES.indexOf(c) >= 0 ? string(start) : symbol(start);
    }

    private Lexeme comment(int start) {
        if (text.startsWith("//", at)) {
            while (!atLineEnd()) {
                at++;
            }
            return asWritten(Kind.LINE_COMMENT, start);
        }
        int close = text.indexOf("*/", at + 2);
        at = close < 0 ? text.length() : close + 2;
        return asWritten(close < 0 ? Kind.INVALID : Kind.BLOCK_COMMENT, start);
    }

    private Lexeme word(int start) {
        advance();
        boolean isMu = Spelling.usual(text.substring(start, at)).equals("rec");
        while (!isMu && Spelling.continuesName(peek())) {
            advance();
        }
        String word = Spelling.usual(text.substring(start, at));
        Kind name = Spelling.startsUpperCase(word) ? Kind.UPPER_NAME : Kind.LOWER_NAME;
        return new Lexeme(Spelling.KEYWORDS.contains(word) ? Kind.KEYWORD : name, start, at - start, word);
    }

    private Lexeme number(int start) {
        while (isDigit(peek())) {
            at++;
        }
        try {
            Long.parseLong(text, start, at, 10);
            return asWritten(Kind.NUMBER, start);
        } catch (NumberFormatException tooLarge) {
            return asWritten(Kind.INVALID, start);
        }
    }

    private Lexeme string(int start) {
        at++;
        while (!atLineEnd()) {
            if (Spelling.QUOTES.indexOf(text.charAt(at++)) >= 0) {
                return asWritten(Kind.STRING, start);
            }
        }
        return asWritten(Kind.INVALID, start);
    }

    private Lexeme symbol(int start) {
        for (String symbol : Spelling.LONG_SYMBOLS) {
            if (text.startsWith(symbol, at)) {
                at += symbol.length();
                return new Lexeme(Kind.SYMBOL, start, symbol.length(), symbol);
            }
        }
        advance();
        String written = text.substring(start, at);
        boolean known = Spelling.SHORT_SYMBOLS.contains(written) || Spelling.isPasted(written);
        return known
                ? new Lexeme(Kind.SYMBOL, start, at - start, Spelling.usual(written))
                : asWritten(Kind.INVALID, start);
    }

    private Lexeme asWritten(Kind kind, int start) {
        return new Lexeme(kind, start, at - start, text.substring(start, at));
    }

    /** The next character, or a NUL at the end, which belongs to no lexeme of several characters. */
    private int peek() {
        return at < text.length() ? text.codePointAt(at) : 0;
    }

    private void advance() {
        at += Character.charCount(peek());
    }

    private boolean atLineEnd() {
        return at == text.length() || Spelling.endsLine(text.charAt(at));
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
