package org.fase.presentation.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;
import org.fase.presentation.picture.Shape.Align;
import org.fase.presentation.picture.Typeface;

/** Draws a chart at one size. Infinite values stand in a band above the scale, and no line leads to them. */
final class ChartDrawing {
    static final double LEGEND_SHARE = 0.45;

    private static final double MARGIN = 12;
    private static final double TOP = 32;
    private static final double BOTTOM = 42;
    private static final double LEGEND_GAP = 20;
    private static final double LEAST_PLOT = 30;
    private static final double LANE_HEIGHT = 11;
    private static final double BAND_GAP = 8;
    private static final double MARKER_SPACING = 11;
    private static final double TICK = 4;
    private static final Pen AXIS_PEN = Pen.solid(Ink.MUTED, 1);

    private final Plot chart;
    private final double width;
    private final double height;
    private final ChartLegend legend;
    private final List<Integer> infiniteSeries;
    private final Box band;
    private final Axis horizontal;
    private final Axis time;
    private final List<Shape> shapes = new ArrayList<>();

    ChartDrawing(Plot chart, double width, double height) {
        this.chart = chart;
        this.width = width;
        this.height = height;
        legend = new ChartLegend(chart);
        infiniteSeries = IntStream.range(0, chart.series().size())
                .filter(index -> chart.series().get(index).heights().anyMatch(Double::isInfinite))
                .boxed()
                .toList();
        double greatest = 1.05 * Math.max(1, greatestFiniteValue());
        double left = MARGIN + 2 * TICK + textWidth(infiniteSeries.isEmpty() ? "00" : "infinite", (long) greatest);
        double legendWidth = Math.min(legend.width(), LEGEND_SHARE * width);
        double right = Math.max(left + LEAST_PLOT, width - MARGIN - legendWidth - LEGEND_GAP);
        double bandHeight = Math.min((infiniteSeries.size() + 1) * LANE_HEIGHT, height / 4);
        band = new Box(left, TOP, right - left, bandHeight);
        double top = infiniteSeries.isEmpty() ? TOP : band.bottom() + BAND_GAP;
        double span = (double) chart.last() - chart.points().get(0);
        double first = chart.points().get(0) - Math.max(1, 0.03 * span);
        horizontal =
                Axis.between(first, chart.last() + 0.03 * (span + 1), left, right, 22 + textWidth("0", chart.last()));
        time = Axis.between(0, greatest, Math.max(top + LEAST_PLOT, height - BOTTOM), top, 28);
    }

    /** The height at which the whole legend shows. */
    static double heightFor(ChartLegend legend) {
        return TOP + legend.height() + MARGIN;
    }

    Picture picture() {
        drawTimeAxis();
        drawHorizontalAxis();
        if (!infiniteSeries.isEmpty()) {
            shapes.add(new Shape.Rounded(band, 0, Ink.SHADE, Pen.NONE));
            text("infinite", band.x() - 2 * TICK, band.centre().y(), Align.END, Ink.TEXT);
        }
        IntStream.range(0, chart.series().size()).forEach(this::drawLine);
        IntStream.range(0, chart.series().size()).forEach(this::drawMarkers);
        chart.crossovers().forEach(this::drawCrossover);
        double legendLeft = horizontal.end() + LEGEND_GAP;
        shapes.addAll(legend.shapes(new Point(legendLeft, TOP), width - MARGIN - legendLeft, height - TOP - MARGIN));
        return new Picture("Response performance", width, height, shapes);
    }

    private double greatestFiniteValue() {
        return chart.series().stream()
                .flatMapToDouble(Series::heights)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static double textWidth(String atLeast, long number) {
        return Math.max(
                Typeface.width(atLeast, ChartLegend.FONT_SIZE),
                Typeface.width(Axis.label(number), ChartLegend.FONT_SIZE));
    }

    private void drawTimeAxis() {
        text(chart.verticalTitle(), MARGIN, TOP / 2, Align.START, Ink.TEXT);
        for (long tick : time.ticks()) {
            double y = time.position(tick);
            line(horizontal.start(), y, horizontal.end(), y, Pen.solid(Ink.GRID, 1));
            text(Axis.label(tick), horizontal.start() - 2 * TICK, y, Align.END, Ink.MUTED);
        }
        line(horizontal.start(), time.start(), horizontal.start(), time.end(), AXIS_PEN);
    }

    private void drawHorizontalAxis() {
        double y = time.start();
        line(horizontal.start(), y, horizontal.end(), y, AXIS_PEN);
        for (long tick : horizontal.ticks()) {
            double x = horizontal.position(tick);
            line(x, y, x, y + TICK, AXIS_PEN);
            text(Axis.label(tick), x, y + 13, Align.MIDDLE, Ink.MUTED);
        }
        text(chart.horizontalTitle(), band.centre().x(), y + 30, Align.MIDDLE, Ink.TEXT);
    }

    /** Joins finite values of neighbouring points only: nothing is known, or finite, in a gap. */
    private void drawLine(int index) {
        double[] values = chart.series().get(index).heights().toArray();
        List<Point> piece = new ArrayList<>();
        for (int point = 0; point <= values.length; point++) {
            if (point < values.length && Double.isFinite(values[point])) {
                if (piece.size() > 1 && Double.compare(slope(values, point), slope(values, point - 1)) == 0) {
                    piece.remove(piece.size() - 1);
                }
                piece.add(position(index, point));
            } else {
                if (piece.size() > 1) {
                    shapes.add(new Shape.Line(List.copyOf(piece), new SeriesStyle(index).pen()));
                }
                piece.clear();
            }
        }
    }

    private double slope(double[] values, int point) {
        return (values[point] - values[point - 1])
                / (chart.points().get(point) - chart.points().get(point - 1));
    }

    /** Thins out markers that would touch, counting the finite and the infinite ones apart so that both show. */
    private void drawMarkers(int index) {
        Series series = chart.series().get(index);
        double[] values = series.heights().toArray();
        boolean crowded = (horizontal.end() - horizontal.start()) / values.length < MARKER_SPACING;
        double[] nextFree = new double[2];
        for (int point = 0; point < values.length; point++) {
            boolean infinite = Double.isInfinite(values[point]);
            int kind = infinite ? 1 : 0;
            Point place = position(index, point);
            if (!Double.isNaN(values[point]) && place.x() >= nextFree[kind]) {
                boolean onLine = !infinite && point > 0 && Double.isFinite(values[point - 1]);
                nextFree[kind] = place.x() + (crowded ? (onLine ? 4 : 1) * MARKER_SPACING : 0);
                String tooltip = series.name() + ": "
                        + chart.quantity().apply(chart.points().get(point)) + " = "
                        + series.values().get(point).orElseThrow();
                shapes.add(new Shape.Group(tooltip, List.of(new SeriesStyle(index).marker(place))));
            }
        }
    }

    private void drawCrossover(Crossover crossover) {
        Point centre = new Point(horizontal.position(crossover.at()), time.position(crossover.height()));
        line(centre.x(), centre.y(), centre.x(), time.start(), new Pen(Ink.MUTED, 1, Pen.Dash.DOTTED));
        shapes.add(new Shape.Group(crossover.toString(), List.of(ChartLegend.ring(centre))));
    }

    private Point position(int index, int point) {
        double value = chart.series().get(index).height(point);
        double y = Double.isInfinite(value)
                ? band.y() + band.height() * (infiniteSeries.indexOf(index) + 1) / (infiniteSeries.size() + 1)
                : time.position(value);
        return new Point(horizontal.position(chart.points().get(point)), y);
    }

    private void line(double x1, double y1, double x2, double y2, Pen pen) {
        shapes.add(Shape.Line.between(new Point(x1, y1), new Point(x2, y2), pen));
    }

    private void text(String text, double x, double y, Align align, Ink ink) {
        shapes.add(new Shape.Text(text, new Point(x, y), align, ChartLegend.FONT_SIZE, ink));
    }
}
