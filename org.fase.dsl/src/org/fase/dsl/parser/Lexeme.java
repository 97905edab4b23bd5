package org.fase.dsl.parser;

/**
 * A word, symbol, comment or run of space.
 *
 * @param text the usual spelling of a word or symbol ("rec" for a mu, a name in composed form); otherwise as written
 */
public record Lexeme(Kind kind, int offset, int length, String text) {
    /** A name in a script without case counts as lower-case. */
    public enum Kind {
        UPPER_NAME,
        LOWER_NAME,
        KEYWORD,
        SYMBOL,
        NUMBER,
        STRING,
        LINE_COMMENT,
        BLOCK_COMMENT,
        SPACE,
        INVALID
    }

    public int end() {
        return offset + length;
    }

    public boolean is(String spelling) {
        return text.equals(spelling);
    }

    public boolean isAnyOf(String... spellings) {
        for (String spelling : spellings) {
            if (is(spelling)) {
                return true;
            }
        }
        return false;
    }

    /** Tells the keyword from a name that is spelt like it. */
    public boolean isKeyword(String spelling) {
        return kind == Kind.KEYWORD && is(spelling);
    }

    /** 1 for an opening brace, -1 for a closing one, and otherwise 0. */
    int nesting() {
        return is("{") ? 1 : is("}") ? -1 : 0;
    }

    public boolean isName() {
        return kind == Kind.UPPER_NAME || kind == Kind.LOWER_NAME;
    }

    public boolean isComment() {
        return kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
    }

    /** Whether the grammar ignores it. */
    public boolean isHidden() {
        return kind == Kind.SPACE || isComment();
    }
}
