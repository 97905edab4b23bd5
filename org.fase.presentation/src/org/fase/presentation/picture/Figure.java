package org.fase.presentation.picture;

import java.util.ArrayList;
import java.util.List;

/** Puts a caption and a legend below a picture, so that it explains itself on a page. */
public final class Figure {
    private static final double MARGIN = 16;
    private static final double NARROWEST_CAPTION = 470;
    private static final double WIDEST_LEGEND = 1100;
    private static final double CAPTION_SIZE = 12;
    private static final double CAPTION_LINE = 20;

    private Figure() {}

    public static Picture of(Picture picture, List<String> sentences, LegendRows legend) {
        return of(picture, sentences, legend, Double.POSITIVE_INFINITY);
    }

    /** The sentences of the caption share a line if they fit. They are broken where they would pass the greatest width. */
    public static Picture of(Picture picture, List<String> sentences, LegendRows legend, double greatestWidth) {
        List<Shape> shapes = new ArrayList<>(picture.shapes());
        double room = greatestWidth - 2 * MARGIN;
        double width = Math.min(room, Math.max(NARROWEST_CAPTION, picture.width() - 2 * MARGIN));
        Point corner = new Point(MARGIN, picture.height());
        String oneLine = String.join(" ", sentences);
        for (String sentence : Typeface.width(oneLine, CAPTION_SIZE) <= width ? List.of(oneLine) : sentences) {
            for (String line : Typeface.lines(sentence, CAPTION_SIZE, room)) {
                shapes.add(new Shape.Text(
                        line, corner.plus(0, CAPTION_LINE / 2), Shape.Align.START, CAPTION_SIZE, Ink.TEXT));
                width = Math.max(width, Typeface.width(line, CAPTION_SIZE));
                corner = corner.plus(0, CAPTION_LINE);
            }
        }
        Picture rows = legend.picture(corner, Math.min(width, WIDEST_LEGEND));
        shapes.addAll(rows.shapes());
        return new Picture(picture.title(), width + 2 * MARGIN, rows.height() + MARGIN, shapes);
    }
}
