package org.fase.presentation.picture;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fase.analysis.control.InputException;

/** Lengths on paper. A pixel is 1/96 of an inch, as in SVG. */
public final class Length {
    static final double INCH = 96;
    static final double CENTIMETRE = INCH / 2.54;

    /** With less than this, the names of a timeline's lanes leave no room for its steps. */
    private static final double NARROWEST = 6 * CENTIMETRE;

    private static final double WIDEST = 500 * CENTIMETRE;
    private static final double TEX_POINT = INCH / 72.27;
    private static final Map<String, Double> UNITS =
            Map.of("", 1.0, "px", 1.0, "pt", TEX_POINT, "mm", CENTIMETRE / 10, "cm", CENTIMETRE, "in", INCH);
    private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) *([a-z]*)");

    private Length() {}

    /**
     * The width of a figure in pixels, from a text such as {@code 12cm}, {@code 345pt} or {@code 800}.
     *
     * @throws InputException if it is no length, or none that a figure can have
     */
    public static double pixels(String text) {
        Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches() || !UNITS.containsKey(parts.group(2))) {
            throw new InputException(
                    "expected a width such as 12cm, in cm, mm, in, pt or px, but found '" + text + "'");
        }
        double pixels = Double.parseDouble(parts.group(1)) * UNITS.get(parts.group(2));
        if (pixels > WIDEST) {
            throw new InputException("a width of " + text + " is too great; the most is 500cm, or 18897px");
        }
        if (Math.ceil(pixels) < NARROWEST) {
            throw new InputException("a width of " + text + " is too narrow; the least is 6cm, or 227px");
        }
        return pixels;
    }

    /** As {@code 12.0 × 7.5 cm}. */
    public static String onPaper(Picture picture, double scale) {
        return String.format(
                Locale.ROOT,
                "%.1f × %.1f cm",
                scale * picture.width() / CENTIMETRE,
                scale * picture.height() / CENTIMETRE);
    }
}
