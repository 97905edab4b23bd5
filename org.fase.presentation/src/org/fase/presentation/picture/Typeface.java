package org.fase.presentation.picture;

import java.util.ArrayList;
import java.util.List;

/**
 * Measures text without a toolkit, so that a picture is the same on every machine and needs no display. Helvetica,
 * Arial and Liberation Sans share these widths; other scripts get a generous estimate.
 */
public final class Typeface {
    static final double BASELINE_BELOW_MIDDLE = 0.35;

    private static final double LINE_HEIGHT = 1.25;
    private static final int UNITS = 1000;
    private static final int FIRST_WIDE_CHARACTER = 0x2E80;
    private static final int NARROW_ESTIMATE = 720;
    private static final double ROUNDING = 1e-9;
    private static final String ELLIPSIS = "…";

    /** Characters by their width, in thousandths of the font size. */
    private static final String[] CHARACTERS = {
        "'ijl|",
        " !,./:;I[\\]ft·",
        "()-`r{}\"",
        "*^τ",
        "Jcksvxyz",
        "#$0123456789?L_abdeghnopqu",
        "+<=>~−×FTZ",
        "&ABEKPSVXY",
        "CDHNRUw",
        "GOQ",
        "Mm%",
        "W@…"
    };

    private static final int[] WIDTHS = {230, 278, 334, 420, 500, 556, 600, 667, 722, 778, 850, 1000};

    private Typeface() {}

    public static double width(String text, double size) {
        return text.codePoints().mapToDouble(Typeface::width).sum() * size / UNITS;
    }

    public static double height(double size) {
        return LINE_HEIGHT * size;
    }

    /** The text, or as much of it as fits before an ellipsis. */
    public static String shortened(String text, double size, double room) {
        if (width(text, size) <= room) {
            return text;
        }
        return text.substring(0, fitting(text, 0, size, room - width(ELLIPSIS, size))) + ELLIPSIS;
    }

    /** The text in lines that fit the room. They are broken at spaces, and within a word only if it is longer than a line. */
    public static List<String> lines(String text, double size, double room) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        for (int end = fitting(text, 0, size, room); end < text.length(); end = fitting(text, start, size, room)) {
            int space = text.lastIndexOf(' ', end);
            int cut = space > start ? space : Math.max(end, text.offsetByCodePoints(start, 1));
            lines.add(text.substring(start, cut));
            start = cut == space ? cut + 1 : cut;
        }
        lines.add(text.substring(start));
        return lines;
    }

    /** The end of the longest part from that start that fits the room. */
    private static int fitting(String text, int start, double size, double room) {
        double left = room + ROUNDING;
        int end = start;
        while (end < text.length()) {
            left -= width(text.codePointAt(end)) * size / UNITS;
            if (left < 0) {
                break;
            }
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }

    private static double width(int character) {
        for (int index = 0; index < CHARACTERS.length; index++) {
            if (CHARACTERS[index].indexOf(character) >= 0) {
                return WIDTHS[index];
            }
        }
        return character < FIRST_WIDE_CHARACTER ? NARROW_ESTIMATE : UNITS;
    }
}
