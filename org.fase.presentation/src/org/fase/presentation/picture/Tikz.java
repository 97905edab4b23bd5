package org.fase.presentation.picture;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fase.analysis.graph.io.AtomicFile;
import org.fase.presentation.report.LatexText;

/** Writes a picture as TikZ, in a file that LaTeX both compiles alone and takes by {@code \input}. It needs only the package tikz. */
public final class Tikz {
    /** The text of an article, or of a page of Springer's lecture notes, is a little wider than this. */
    public static final double TEXT_WIDTH = 12 * Length.CENTIMETRE;

    /** On paper, pictures are smaller than on a screen, so that their names have the size of a 10-point text's subscripts. */
    public static final double REDUCTION = 0.84;

    /** TeX's lengths end at 16,384 points. */
    private static final double LONGEST = 570 * Length.CENTIMETRE;

    /** Beyond this, the memory that TeX Live gives pdfLaTeX runs out. */
    private static final int MOST_SHAPES = 15_000;

    private static final double BIG_POINTS_PER_PIXEL = REDUCTION * 72 / Length.INCH;

    /** LaTeX makes {@code \@nodocument} do nothing once a document has begun, which tells the two uses apart. */
    private static final String OPENING = """
            %% Compile this file alone, or \\input it into a document that has \\usepackage{tikz}.
            \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
              \\def\\fasebegin{\\def\\faseend{}}%%
            \\else
              \\def\\fasebegin{\\documentclass{article}\\usepackage{tikz}%%
                \\usepackage[paperwidth=%sbp,paperheight=%sbp,margin=0pt]{geometry}%%
                \\pagestyle{empty}\\def\\faseend{\\end{document}}\\begin{document}\\noindent}%%
            \\fi
            \\fasebegin
            \\begin{tikzpicture}[x=%3$sbp,y=-%3$sbp,line cap=round,line join=round,
              every node/.style={inner sep=0pt,outer sep=0pt,font=\\fontsize{10}{12}\\normalfont\\sffamily}]
            %% Sets a text, and narrows it if this document's font is wider than the room that it was given.
            \\def\\fasetext#1#2{\\sbox0{#2}\\ifdim\\wd0>#1bp\\resizebox{#1bp}{\\height}{\\usebox0}\\else\\usebox0\\fi}
            """;

    /** Texts are set at this size and scaled, as not every font comes in every size. */
    private static final double FONT_POINTS = 10;

    /** TeX's own sans-serif font lacks these signs, or has them only as bitmaps. */
    private static final Map<String, String> MATHEMATICAL = Map.of(
            "×",
            "\\times",
            "·",
            "\\cdot",
            "−",
            "-",
            "{",
            "\\{",
            "}",
            "\\}",
            "<",
            "<",
            ">",
            ">",
            "|",
            "|",
            "\\",
            "\\backslash");

    private final List<String> commands = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final Set<Ink> inks = EnumSet.noneOf(Ink.class);

    private Tikz() {}

    /** Whether the name ends in {@code .tex}. */
    public static boolean suits(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".tex");
    }

    /**
     * Replaces the file whole or not at all.
     *
     * @throws IOException also if the picture is more than TeX can set
     */
    public static void write(Path file, Picture picture) throws IOException {
        Tikz tikz = new Tikz();
        picture.shapes().forEach(tikz::shape);
        if (Math.max(picture.width(), picture.height()) > LONGEST || tikz.commands.size() > MOST_SHAPES) {
            throw new IOException("cannot write " + file + ": a picture of " + Length.onPaper(picture, REDUCTION)
                    + " with " + tikz.commands.size() + " shapes is more than TeX can set; draw less, or write SVG");
        }
        AtomicFile.writeText(file, writer -> writer.write(tikz.document(picture)));
    }

    private String document(Picture picture) {
        StringBuilder out = new StringBuilder(OPENING.formatted(
                number(picture.width() * BIG_POINTS_PER_PIXEL + 1),
                number(picture.height() * BIG_POINTS_PER_PIXEL + 1),
                number(BIG_POINTS_PER_PIXEL)));
        out.append(LatexText.definitionsFor(texts.stream()));
        for (Ink ink : inks) {
            out.append(String.format(Locale.ROOT, "\\definecolor{%s}{HTML}{%06X}\n", name(ink), ink.rgb(false)));
        }
        out.append("\\useasboundingbox (0,0) rectangle ")
                .append(point(new Point(picture.width(), picture.height())))
                .append(";\n");
        commands.forEach(command -> out.append(command).append(";\n"));
        return out.append("\\end{tikzpicture}%\n\\faseend\n").toString();
    }

    private void shape(Shape shape) {
        if (shape instanceof Shape.Line line) {
            path(paint(Ink.NONE, line.pen()), polyline(line.points()));
        } else if (shape instanceof Shape.Curve curve) {
            path(paint(Ink.NONE, curve.pen()), curve(curve.points()));
        } else if (shape instanceof Shape.Polygon polygon) {
            path(paint(polygon.fill(), polygon.pen()), polyline(polygon.points()) + " -- cycle");
        } else if (shape instanceof Shape.Rounded rounded) {
            rounded(rounded);
        } else if (shape instanceof Shape.Text text) {
            text(text);
        } else if (shape instanceof Shape.Group group) {
            group.shapes().forEach(this::shape);
        }
    }

    private void rounded(Shape.Rounded rounded) {
        Box box = rounded.bounds();
        List<String> options = paint(rounded.fill(), rounded.pen());
        double radius = Math.min(rounded.radius(), Math.min(box.width(), box.height()) / 2);
        if (radius > 0) {
            options.add("rounded corners=" + length(radius));
        }
        path(options, point(new Point(box.x(), box.y())) + " rectangle " + point(new Point(box.right(), box.bottom())));
    }

    private void text(Shape.Text text) {
        String anchor = switch (text.align()) {
            case START -> "base west";
            case MIDDLE -> "base";
            case END -> "base east";
        };
        texts.add(text.text());
        commands.add("\\node[anchor=%s,text=%s,scale=%s] at %s {\\fasetext{%s}{%s}}"
                .formatted(
                        anchor,
                        colour(text.ink()),
                        number(text.size() * BIG_POINTS_PER_PIXEL / FONT_POINTS),
                        point(new Point(text.anchor().x(), text.baseline())),
                        number(Typeface.width(text.text(), FONT_POINTS)),
                        spelled(text.text())));
    }

    private static String spelled(String text) {
        return text.codePoints()
                .mapToObj(Character::toString)
                .map(sign -> MATHEMATICAL.containsKey(sign)
                        ? "\\ensuremath{{" + MATHEMATICAL.get(sign) + "}}"
                        : LatexText.of(sign))
                .collect(Collectors.joining());
    }

    private void path(List<String> options, String outline) {
        commands.add("\\path[" + String.join(",", options) + "] " + outline);
    }

    private List<String> paint(Ink fill, Pen pen) {
        List<String> options = new ArrayList<>();
        if (fill != Ink.NONE) {
            options.add("fill=" + colour(fill));
        }
        if (pen.ink() != Ink.NONE) {
            options.add("draw=" + colour(pen.ink()));
            options.add("line width=" + length(pen.width()));
        }
        double[] pattern = pen.pattern();
        List<String> dashes = new ArrayList<>();
        for (int index = 0; index < pattern.length; index++) {
            dashes.add((index % 2 == 0 ? "on " : "off ") + length(pattern[index]));
        }
        if (!dashes.isEmpty()) {
            options.add("dash pattern=" + String.join(" ", dashes));
        }
        return options;
    }

    private String colour(Ink ink) {
        inks.add(ink);
        return name(ink);
    }

    private static String name(Ink ink) {
        return "fase" + ink.name().toLowerCase(Locale.ROOT).replace("_", "");
    }

    private static String polyline(List<Point> points) {
        return points.stream().map(Tikz::point).collect(Collectors.joining(" -- "));
    }

    private static String curve(List<Point> points) {
        StringBuilder curve = new StringBuilder(point(points.get(0)));
        for (int index = 1; index + 2 < points.size(); index += 3) {
            curve.append(" .. controls %s and %s .. %s"
                    .formatted(point(points.get(index)), point(points.get(index + 1)), point(points.get(index + 2))));
        }
        return curve.toString();
    }

    private static String point(Point point) {
        return "(" + number(point.x()) + "," + number(point.y()) + ")";
    }

    private static String length(double pixels) {
        return number(pixels * BIG_POINTS_PER_PIXEL) + "bp";
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
