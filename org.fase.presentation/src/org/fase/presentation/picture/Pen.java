package org.fase.presentation.picture;

import java.util.Arrays;

/** How a line is drawn. Its ends and corners are round. */
public record Pen(Ink ink, double width, Dash dash) {
    public static final Pen NONE = solid(Ink.NONE, 0);

    /** The patterns of a line. */
    public enum Dash {
        SOLID(),
        DASHED(5.5, 4.5),
        DOTTED(0.2, 3.3),
        DASH_DOTTED(7.5, 3.7, 0.2, 3.7);

        private final double[] lengths;

        Dash(double... lengths) {
            this.lengths = lengths;
        }
    }

    public static Pen solid(Ink ink, double width) {
        return new Pen(ink, width, Dash.SOLID);
    }

    /** The lengths of dashes and gaps in turn, stretched so that the gaps of a wide line stay open. */
    public double[] pattern() {
        double stretch = Math.max(1, 0.45 + 0.4 * width);
        return Arrays.stream(dash.lengths).map(length -> length * stretch).toArray();
    }
}
