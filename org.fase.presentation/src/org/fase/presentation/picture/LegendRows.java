package org.fase.presentation.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Symbols with their meanings, which fill rows like the words of a paragraph. */
public final class LegendRows {
    private static final double FONT_SIZE = 11;
    private static final double ROW_HEIGHT = 21;
    private static final double TEXT_GAP = 6;
    private static final double ENTRY_GAP = 18;

    private record Entry(String text, double symbolWidth, Function<Point, List<Shape>> symbol) {
        double width() {
            return symbolWidth + TEXT_GAP + Typeface.width(text, FONT_SIZE);
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    /** The symbol is drawn leftwards from the point it is given. */
    public void add(String text, double symbolWidth, Function<Point, List<Shape>> symbol) {
        entries.add(new Entry(text, symbolWidth, symbol));
    }

    /** The entries in rows of at most that width, from that corner; the picture's size includes the corner's offset. */
    public Picture picture(Point corner, double width) {
        List<Shape> shapes = new ArrayList<>();
        double x = 0;
        double y = ROW_HEIGHT / 2;
        for (Entry entry : entries) {
            if (x > 0 && x + entry.width() > width) {
                x = 0;
                y += ROW_HEIGHT;
            }
            Point end = corner.plus(x + entry.symbolWidth(), y);
            shapes.addAll(entry.symbol().apply(end));
            List<String> lines = Typeface.lines(entry.text(), FONT_SIZE, width - entry.symbolWidth() - TEXT_GAP);
            for (int line = 0; line < lines.size(); line++) {
                Point left = end.plus(TEXT_GAP, line * Typeface.height(FONT_SIZE));
                shapes.add(new Shape.Text(lines.get(line), left, Shape.Align.START, FONT_SIZE, Ink.MUTED));
            }
            y += (lines.size() - 1) * Typeface.height(FONT_SIZE);
            x += entry.width() + ENTRY_GAP;
        }
        return new Picture("Legend", corner.x() + width, corner.y() + y + ROW_HEIGHT / 2, shapes);
    }
}
