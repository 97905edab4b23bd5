package org.fase.analysis.ui.picture;

import org.fase.presentation.picture.Point;
import org.fase.presentation.timeline.RunPicture;

/**
 * How a timeline is laid into a window that shows all of it. A long one is cut into rows, like a text, if that lets it be
 * larger. Each row starts with the names of the lanes, and repeats the end of the row above, so that no label is lost at a cut.
 *
 * @param advance how far each row starts after the one above, in the picture
 * @param namesWidth in the picture
 * @param rowHeight in the picture
 */
record FittedRows(int count, double zoom, double advance, double namesWidth, double rowHeight) {
    private static final double OVERLAP = 80;
    private static final double GREATEST_ZOOM = 1.5;
    private static final int MOST_ROWS = 12;

    static FittedRows of(RunPicture timeline, int width, int height) {
        double names = timeline.names().width();
        double rowHeight = timeline.picture().height();
        double length = timeline.picture().width() - names - OVERLAP;
        FittedRows best = null;
        for (int rows = 1; rows <= MOST_ROWS && (best == null || best.zoom < 1); rows++) {
            double byWidth = Math.max(1, width) / (names + OVERLAP + length / rows);
            double zoom = Math.min(
                    rows == 1 ? GREATEST_ZOOM : 1, Math.min(byWidth, Math.max(1, height) / (rows * rowHeight)));
            if (best == null || zoom > best.zoom) {
                best = new FittedRows(rows, zoom, Math.max(1, width / zoom - names - OVERLAP), names, rowHeight);
            }
        }
        return best;
    }

    /** Where the picture's point (0, 0) is in the window, for that row. */
    Point origin(int row) {
        return new Point(-row * advance * zoom, row * rowHeight * zoom);
    }

    int rowOf(Point inPicture) {
        return within((inPicture.x() - namesWidth - OVERLAP / 2) / advance);
    }

    int rowAt(int yInWindow) {
        return within(yInWindow / (rowHeight * zoom));
    }

    private int within(double row) {
        return (int) Math.max(0, Math.min(count - 1, row));
    }
}
