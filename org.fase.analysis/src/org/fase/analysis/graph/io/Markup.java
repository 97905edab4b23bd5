package org.fase.analysis.graph.io;

/** Keeps names and terms text in XML, SVG included. */
public final class Markup {
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    private Markup() {}

    /**
     * Escapes text for element content or an attribute in double quotes. The result is ASCII, so it survives being
     * saved in another encoding. Characters that XML cannot hold become U+FFFD.
     */
    public static String escape(String text) {
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder escaped = new StringBuilder(text.length() + 16).append(text, 0, plain);
        for (int i = plain; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            append(escaped, text.codePointAt(i));
        }
        return escaped.toString();
    }

    private static void append(StringBuilder escaped, int character) {
        if (isPlain(character)) {
            escaped.append((char) character);
            return;
        }
        escaped.append(
                switch (character) {
                    case '&' -> "&amp;";
                    case '<' -> "&lt;";
                    case '>' -> "&gt;";
                    case '"' -> "&quot;";
                    default -> "&#" + (isXmlCharacter(character) ? character : REPLACEMENT_CHARACTER) + ";";
                });
    }

    private static boolean isPlain(int character) {
        return character >= ' '
                && character <= '~'
                && character != '&'
                && character != '<'
                && character != '>'
                && character != '"';
    }

    private static boolean isXmlCharacter(int character) {
        if (character < ' ') {
            return character == '\t' || character == '\n' || character == '\r';
        }
        return character < 0xD800 || character >= 0xE000 && character <= 0xFFFD || character > 0xFFFF;
    }
}
