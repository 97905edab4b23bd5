package org.fase.diagram.ui.view;

import java.util.Optional;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;

/**
 * Which part of a picture a window shows.
 *
 * @param origin where the picture's top left corner is in the window
 */
public record Viewport(Point origin, double zoom) {
    private static final double LEAST_ZOOM = 0.01;
    private static final double GREATEST_ZOOM = 6;
    private static final double LARGEST_FIT = 1.5;
    private static final double SMALLEST_READABLE = 0.55;
    private static final double COMFORTABLE = 0.8;
    private static final double REVEAL_MARGIN = 8;

    /** The whole picture. */
    static Viewport fitting(Box picture, Box window) {
        double zoom = Math.min(window.width() / picture.width(), window.height() / picture.height());
        return new Viewport(new Point(0, 0), Math.max(LEAST_ZOOM, Math.min(LARGEST_FIT, zoom))).kept(picture, window);
    }

    /**
     * The whole picture if its labels can then be read. Otherwise all that is highlighted, however small that makes it, or
     * else the part around the focus.
     */
    static Viewport readable(Box picture, Box window, Optional<Box> highlighted, Point focus) {
        Viewport whole = fitting(picture, window);
        if (whole.zoom >= SMALLEST_READABLE) {
            return whole;
        }
        double zoom = highlighted
                .map(box -> Math.min(COMFORTABLE, fitting(box, window).zoom))
                .orElse(COMFORTABLE);
        return pinning(highlighted.map(Box::centre).orElse(focus), window.centre(), zoom)
                .kept(picture, window);
    }

    static Viewport pinning(Point inPicture, Point inWindow, double zoom) {
        return new Viewport(inWindow.plus(-inPicture.x() * zoom, -inPicture.y() * zoom), zoom);
    }

    public Point toWindow(Point inPicture) {
        return origin.plus(inPicture.x() * zoom, inPicture.y() * zoom);
    }

    Point toPicture(Point inWindow) {
        return new Point((inWindow.x() - origin.x()) / zoom, (inWindow.y() - origin.y()) / zoom);
    }

    Viewport zoomed(double factor, Point fixed) {
        return pinning(toPicture(fixed), fixed, Math.max(LEAST_ZOOM, Math.min(GREATEST_ZOOM, zoom * factor)));
    }

    Viewport moved(double dx, double dy) {
        return new Viewport(origin.plus(dx, dy), zoom);
    }

    /** This viewport if the point is well inside the window, or else one with the point in the middle. */
    Viewport revealing(Point inPicture, Box window) {
        return window.grown(-REVEAL_MARGIN).contains(toWindow(inPicture))
                ? this
                : pinning(inPicture, window.centre(), zoom);
    }

    /** Centres a picture that is smaller than the window, and leaves no gap beside a larger one. */
    Viewport kept(Box picture, Box window) {
        double spareX = window.width() - picture.width() * zoom;
        double spareY = window.height() - picture.height() * zoom;
        return new Viewport(new Point(kept(origin.x(), spareX), kept(origin.y(), spareY)), zoom);
    }

    private static double kept(double offset, double spare) {
        return spare >= 0 ? spare / 2 : Math.max(spare, Math.min(0, offset));
    }
}
