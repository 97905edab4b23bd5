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

    /** The sentences of the caption share a line if they fit. */
    public static Picture of(Picture picture, List<String> sentences, LegendRows legend) {
        List<Shape> shapes = new ArrayList<>(picture.shapes());
        double width = Math.max(NARROWEST_CAPTION, picture.width() - 2 * MARGIN);
        Point corner = new Point(MARGIN, picture.height());
        String oneLine = String.join(" ", sentences);
        for (String line : Typeface.width(oneLine, CAPTION_SIZE) <= width ? List.of(oneLine) : sentences) {
            shapes.add(
                    new Shape.Text(line, corner.plus(0, CAPTION_LINE / 2), Shape.Align.START, CAPTION_SIZE, Ink.TEXT));
            width = Math.max(width, Typeface.width(line, CAPTION_SIZE));
            corner = corner.plus(0, CAPTION_LINE);
        }
        Picture rows = legend.picture(corner, Math.min(width, WIDEST_LEGEND));
        shapes.addAll(rows.shapes());
        return new Picture(picture.title(), width + 2 * MARGIN, rows.height() + MARGIN, shapes);
    }
}
