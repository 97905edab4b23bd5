package org.fase.analysis.ui.picture;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;
import org.fase.presentation.picture.Typeface;

/** Paints the shapes of pictures with SWT, for the length of one paint event. */
public final class PicturePainter implements AutoCloseable {
    /** Text is scaled down from a large font, whose widths are not distorted by hinting. */
    private static final int FONT_POINTS = 48;

    private static final String SAMPLE = "0123456789";
    private static final double SMALLEST_TEXT = 3;
    private static final double WIDEST_PEN = 12;
    private static final float MITER_LIMIT = 10;
    private static final float HALF_BRIGHT = 0.5f;

    private final GC gc;
    private final boolean dark;
    private final Rectangle area;
    private final Font font;
    private final Transform transform;
    private final double fontPixels;
    private final int ascent;
    private Point origin;
    private double zoom;

    /** Clears the area that is to be painted. */
    public PicturePainter(GC gc, boolean dark) {
        this.gc = gc;
        this.dark = dark;
        area = gc.getClipping();
        gc.setBackground(colour(Ink.PAPER));
        gc.fillRectangle(area);
        gc.setAdvanced(true);
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
        font = new Font(gc.getDevice(), "Arial", FONT_POINTS, SWT.NORMAL);
        transform = new Transform(gc.getDevice());
        gc.setFont(font);
        fontPixels = gc.stringExtent(SAMPLE).x / Typeface.width(SAMPLE, 1);
        FontMetrics metrics = gc.getFontMetrics();
        ascent = metrics.getAscent() + metrics.getLeading();
    }

    /** Whether the theme has given the control's surroundings a dark background. */
    public static boolean isDark(Control control) {
        return control.getParent().getBackground().getRGB().getHSB()[2] < HALF_BRIGHT;
    }

    /** Paints shapes enlarged by {@code scale}, with their point (0, 0) at {@code at}. */
    public void paint(List<Shape> shapes, Point at, double scale) {
        origin = at;
        zoom = scale;
        Box visible = new Box(
                        (area.x - at.x()) / scale, (area.y - at.y()) / scale, area.width / scale, area.height / scale)
                .grown(WIDEST_PEN);
        for (Shape shape : shapes) {
            if (visible.intersects(shape.bounds())) {
                paint(shape);
            }
        }
    }

    @Override
    public void close() {
        gc.setTransform(null);
        gc.setFont(null);
        transform.dispose();
        font.dispose();
    }

    private void paint(Shape shape) {
        if (shape instanceof Shape.Line line) {
            figure(path -> lines(path, line.points()), Ink.NONE, line.pen());
        } else if (shape instanceof Shape.Curve curve) {
            figure(path -> curves(path, curve.points()), Ink.NONE, curve.pen());
        } else if (shape instanceof Shape.Polygon polygon) {
            figure(path -> lines(path, polygon.points()).close(), polygon.fill(), polygon.pen());
        } else if (shape instanceof Shape.Rounded rounded) {
            figure(path -> corners(path, rounded.bounds(), rounded.radius()), rounded.fill(), rounded.pen());
        } else if (shape instanceof Shape.Text text) {
            text(text);
        } else if (shape instanceof Shape.Group group) {
            group.shapes().forEach(this::paint);
        }
    }

    private void figure(Consumer<Path> outline, Ink fill, Pen pen) {
        Path path = new Path(gc.getDevice());
        try {
            outline.accept(path);
            place(0, 0, 1, 1);
            if (fill != Ink.NONE) {
                gc.setBackground(colour(fill));
                gc.fillPath(path);
            }
            if (pen.ink() != Ink.NONE) {
                gc.setForeground(colour(pen.ink()));
                gc.setLineAttributes(attributes(pen));
                gc.drawPath(path);
            }
        } finally {
            path.dispose();
        }
    }

    /** A substitute font may run wider than the layout allows for; it is then squeezed. */
    private void text(Shape.Text text) {
        if (text.size() * zoom < SMALLEST_TEXT || text.text().isEmpty()) {
            return;
        }
        place(0, 0, 1 / zoom, 1 / zoom);
        double scale = text.size() / fontPixels;
        double natural = gc.stringExtent(text.text()).x * scale;
        double width = Math.min(natural, text.bounds().width());
        double left = text.anchor().x() - width * text.align().ordinal() / 2;
        place(left, text.baseline(), natural > width ? scale * width / natural : scale, scale);
        gc.setForeground(colour(text.ink()));
        gc.drawString(text.text(), 0, -ascent, true);
    }

    private void place(double x, double y, double scaleX, double scaleY) {
        transform.identity();
        transform.translate((float) (origin.x() + x * zoom), (float) (origin.y() + y * zoom));
        transform.scale((float) (scaleX * zoom), (float) (scaleY * zoom));
        gc.setTransform(transform);
    }

    private Color colour(Ink ink) {
        int rgb = ink.rgb(dark);
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    private static LineAttributes attributes(Pen pen) {
        double[] pattern = pen.pattern();
        float[] dashes = new float[pattern.length];
        for (int index = 0; index < dashes.length; index++) {
            dashes[index] = (float) pattern[index];
        }
        boolean solid = dashes.length == 0;
        int style = solid ? SWT.LINE_SOLID : SWT.LINE_CUSTOM;
        return new LineAttributes(
                (float) pen.width(), SWT.CAP_ROUND, SWT.JOIN_ROUND, style, solid ? null : dashes, 0, MITER_LIMIT);
    }

    private static Path lines(Path path, List<Point> points) {
        path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
        points.stream().skip(1).forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
        return path;
    }

    private static void curves(Path path, List<Point> points) {
        path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
        for (int index = 1; index < points.size(); index += 3) {
            Point first = points.get(index);
            Point second = points.get(index + 1);
            Point end = points.get(index + 2);
            path.cubicTo(
                    (float) first.x(),
                    (float) first.y(),
                    (float) second.x(),
                    (float) second.y(),
                    (float) end.x(),
                    (float) end.y());
        }
    }

    private static void corners(Path path, Box box, double radius) {
        if (radius == 0) {
            path.addRectangle((float) box.x(), (float) box.y(), (float) box.width(), (float) box.height());
            return;
        }
        float size = (float) (2 * radius);
        float left = (float) box.x();
        float top = (float) box.y();
        float right = (float) box.right() - size;
        float bottom = (float) box.bottom() - size;
        path.addArc(right, top, size, size, 0, 90);
        path.addArc(left, top, size, size, 90, 90);
        path.addArc(left, bottom, size, size, 180, 90);
        path.addArc(right, bottom, size, size, 270, 90);
        path.close();
    }
}
