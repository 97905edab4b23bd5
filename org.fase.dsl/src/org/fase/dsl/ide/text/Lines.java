package org.fase.dsl.ide.text;

/** Line boundaries in a text with any line ends. */
public final class Lines {
    private Lines() {}

    public static int startOf(String text, int offset) {
        int start = offset;
        while (start > 0 && !isLineEnd(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Where the line ends, before its delimiter. */
    public static int endOf(String text, int offset) {
        int end = offset;
        while (end < text.length() && !isLineEnd(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Where the next line starts, or the text's length on the last line. */
    public static int startAfter(String text, int offset) {
        int end = endOf(text, offset);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    public static int breaksBetween(String text, int from, int to) {
        int breaks = 0;
        for (int i = from; i < to; i++) {
            if (isLineEnd(text.charAt(i)) && !text.startsWith("\r\n", i)) {
                breaks++;
            }
        }
        return breaks;
    }

    /** The spaces and tabs with which the line begins, as far as they lie before the offset. */
    public static String indentationOf(String text, int offset) {
        int start = startOf(text, offset);
        int end = start;
        while (end < offset && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }

    /** The text's first line delimiter. */
    public static String delimiterOf(String text) {
        String delimiter = text.substring(endOf(text, 0), startAfter(text, 0));
        return delimiter.isEmpty() ? "\n" : delimiter;
    }

    private static boolean isLineEnd(char character) {
        return character == '\n' || character == '\r';
    }
}
