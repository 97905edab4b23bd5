package org.fase.presentation.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;
import org.fase.presentation.picture.Typeface;

/** The column beside the plot: the lines with their formulas, then the crossovers and the notes. */
final class ChartLegend {
    static final double FONT_SIZE = 12;

    private static final double ROW_HEIGHT = 19;
    private static final double SYMBOL_WIDTH = 30;
    private static final double TEXT_INDENT = SYMBOL_WIDTH + 8;
    private static final double RING_RADIUS = 7.5;
    private static final int LONGEST_FORMULA = 24;
    private static final double WIDEST_TEXT = 480;
    private static final int LISTED_CROSSOVERS = 15;

    private record LegendRow(String text, String tooltip, Ink ink, Function<Point, List<Shape>> symbol) {
        static LegendRow note(String text) {
            return new LegendRow(text, text, Ink.MUTED, centre -> List.of());
        }
    }

    private final List<LegendRow> rows = new ArrayList<>();

    ChartLegend(Plot chart) {
        for (int index = 0; index < chart.series().size(); index++) {
            rows.add(row(chart.series().get(index), new SeriesStyle(index)));
        }

        List<Crossover> crossovers = chart.crossovers();
        for (Crossover crossover : crossovers.subList(0, Math.min(crossovers.size(), LISTED_CROSSOVERS))) {
            rows.add(new LegendRow(
                    crossover.toString(), crossover.toString(), Ink.TEXT, centre -> List.of(ring(centre))));
        }
        if (crossovers.size() > LISTED_CROSSOVERS) {
            rows.add(LegendRow.note("The other rings are named when you point at them."));
        }
        chart.notes().forEach(note -> rows.add(LegendRow.note(note)));
    }

    /** The mark of a crossover. */
    static Shape ring(Point centre) {
        return Shape.Rounded.circle(centre, RING_RADIUS, Ink.NONE, Pen.solid(Ink.TEXT, 1.2));
    }

    double width() {
        return TEXT_INDENT
                + rows.stream()
                        .mapToDouble(row -> Math.min(WIDEST_TEXT, Typeface.width(row.text(), FONT_SIZE)))
                        .max()
                        .orElse(0);
    }

    double height() {
        return rows.size() * ROW_HEIGHT;
    }

    /** As many rows as fit; the last then says that there are more. */
    List<Shape> shapes(Point corner, double width, double height) {
        int fitting = Math.max(1, (int) (height / ROW_HEIGHT));
        List<LegendRow> shown = rows;
        if (rows.size() > fitting) {
            List<LegendRow> rest = rows.subList(fitting - 1, rows.size());
            String all = String.join("\n", rest.stream().map(LegendRow::text).toList());
            LegendRow more = new LegendRow("and " + rest.size() + " more", all, Ink.MUTED, centre -> List.of());
            shown = Stream.concat(rows.stream().limit(fitting - 1L), Stream.of(more))
                    .toList();
        }
        List<Shape> shapes = new ArrayList<>();
        for (int index = 0; index < shown.size(); index++) {
            LegendRow row = shown.get(index);
            Point left = corner.plus(0, (index + 0.5) * ROW_HEIGHT);
            String text = Typeface.shortened(row.text(), FONT_SIZE, width - TEXT_INDENT + 1);
            shapes.addAll(row.symbol().apply(left.plus(SYMBOL_WIDTH / 2, 0)));
            shapes.add(new Shape.Group(
                    row.tooltip(),
                    List.of(new Shape.Text(text, left.plus(TEXT_INDENT, 0), Shape.Align.START, FONT_SIZE, row.ink()))));
        }
        return shapes;
    }

    private static LegendRow row(Series series, SeriesStyle style) {
        String full = series.name() + (series.formula().isEmpty() ? "" : ": " + series.formula());
        return new LegendRow(
                full.length() - series.name().length() > LONGEST_FORMULA ? series.name() : full,
                full,
                Ink.TEXT,
                centre -> List.of(
                        Shape.Line.between(
                                centre.plus(-SYMBOL_WIDTH / 2, 0), centre.plus(SYMBOL_WIDTH / 2, 0), style.pen()),
                        style.marker(centre)));
    }
}
