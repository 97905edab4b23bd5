package org.fase.presentation.picture;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fase.analysis.graph.io.AtomicFile;
import org.fase.analysis.graph.io.Markup;

/** Writes a picture as plain SVG 1.1, without style sheets or markers, which converters to PDF often get wrong. */
public final class Svg {
    private static final String HEADER = """
            <svg xmlns="http://www.w3.org/2000/svg" version="1.1" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
            font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" stroke-linecap="round" stroke-linejoin="round">""";

    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    private Svg() {}

    /** Replaces the file whole or not at all. */
    public static void write(Path file, Picture picture) throws IOException {
        AtomicFile.writeText(file, writer -> writer.write(text(picture)));
    }

    public static String text(Picture picture) {
        Svg svg = new Svg();
        Box page = new Box(0, 0, Math.ceil(picture.width()), Math.ceil(picture.height()));
        svg.out
                .append(HEADER.formatted(number(page.width()), number(page.height())))
                .append('\n');
        svg.title(picture.title());
        svg.shape(new Shape.Rounded(page, 0, Ink.PAPER, Pen.NONE));
        picture.shapes().forEach(svg::shape);
        return svg.out.append("</svg>\n").toString();
    }

    private void shape(Shape shape) {
        if (shape instanceof Shape.Line line) {
            open("polyline").attribute("points", points(line.points())).paint(Ink.NONE, line.pen());
        } else if (shape instanceof Shape.Curve curve) {
            List<Point> points = curve.points();
            String data = "M" + points(points.subList(0, 1)) + " C" + points(points.subList(1, points.size()));
            open("path").attribute("d", data).paint(Ink.NONE, curve.pen());
        } else if (shape instanceof Shape.Polygon polygon) {
            open("polygon").attribute("points", points(polygon.points())).paint(polygon.fill(), polygon.pen());
        } else if (shape instanceof Shape.Rounded rounded) {
            rounded(rounded);
        } else if (shape instanceof Shape.Text text) {
            text(text);
        } else if (shape instanceof Shape.Group group) {
            out.append("<g>");
            title(group.tooltip());
            group.shapes().forEach(this::shape);
            out.append("</g>\n");
        }
    }

    private void rounded(Shape.Rounded rounded) {
        Box box = rounded.bounds();
        open("rect").attribute("x", number(box.x())).attribute("y", number(box.y()));
        attribute("width", number(box.width())).attribute("height", number(box.height()));
        attribute("rx", number(rounded.radius())).paint(rounded.fill(), rounded.pen());
    }

    private void text(Shape.Text text) {
        open("text").attribute("x", number(text.anchor().x())).attribute("y", number(text.baseline()));
        attribute("text-anchor", text.align().name().toLowerCase(Locale.ROOT));
        attribute("font-size", number(text.size())).attribute("fill", colour(text.ink()));
        out.append('>').append(Markup.escape(text.text())).append("</text>\n");
    }

    private void title(String title) {
        out.append("<title>").append(Markup.escape(title)).append("</title>\n");
    }

    private Svg open(String element) {
        out.append('<').append(element);
        return this;
    }

    private Svg attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
        return this;
    }

    private void paint(Ink fill, Pen pen) {
        attribute("fill", colour(fill));
        if (pen.ink() != Ink.NONE) {
            attribute("stroke", colour(pen.ink())).attribute("stroke-width", number(pen.width()));
        }
        if (pen.dash() != Pen.Dash.SOLID) {
            attribute(
                    "stroke-dasharray",
                    Arrays.stream(pen.pattern()).mapToObj(Svg::number).collect(Collectors.joining(" ")));
        }
        out.append("/>\n");
    }

    private static String colour(Ink ink) {
        return ink == Ink.NONE ? "none" : String.format(Locale.ROOT, "#%06X", ink.rgb(false));
    }

    private static String points(List<Point> points) {
        return points.stream()
                .map(point -> number(point.x()) + "," + number(point.y()))
                .collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
