package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.fase.analysis.rts.CycleKind;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.TransitionKind;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;
import org.fase.presentation.picture.Typeface;

/** Explains the symbols that occur in one diagram. */
public final class Legend {
    private static final double FONT_SIZE = 11;
    private static final double ROW_HEIGHT = 21;
    private static final double SYMBOL_WIDTH = 38;
    private static final double DISC_SIZE = 13;
    private static final double TEXT_GAP = 6;
    private static final double ENTRY_GAP = 18;

    /** The symbol is drawn leftwards from the point it is given. */
    private record Entry(String text, double symbolWidth, Function<Point, List<Shape>> symbol) {
        double width() {
            return symbolWidth + TEXT_GAP + Typeface.width(text, FONT_SIZE);
        }
    }

    private final DiagramStyle style;
    private final List<Entry> entries = new ArrayList<>();

    public Legend(TransitionSystem system) {
        style = new DiagramStyle(system.getCycleKind());
        Set<TransitionKind> kinds = EnumSet.noneOf(TransitionKind.class);
        Set<Highlight> highlights = EnumSet.noneOf(Highlight.class);
        for (State state : system.getStates()) {
            state.getTransitions().forEach(transition -> {
                kinds.add(transition.getKind());
                highlights.add(transition.getHighlight());
            });
        }
        entries.add(new Entry("initial state", SYMBOL_WIDTH, this::initialState));
        kinds.forEach(kind -> entries.add(new Entry(name(kind), SYMBOL_WIDTH, end -> arrow(end, kind))));
        String cycle = switch (system.getCycleKind()) {
            case NONE -> "repeated part";
            case CATASTROPHIC -> "catastrophic cycle";
            case BAD -> "bad cycle";
        };
        if (highlights.contains(Highlight.CYCLE)) {
            entries.add(new Entry(cycle, SYMBOL_WIDTH, end -> highlighted(end, Highlight.CYCLE)));
        }
        if (highlights.contains(Highlight.PATH)) {
            String path = system.getCycleKind() == CycleKind.NONE ? "witness" : "path to it";
            entries.add(new Entry(path, SYMBOL_WIDTH, end -> highlighted(end, Highlight.PATH)));
        }
        if (system.isExcerpt()) {
            entries.add(new Entry(
                    "+n: hidden transitions", DISC_SIZE, end -> List.of(style.disc(disc(end), Highlight.NONE, true))));
        }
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
            shapes.add(new Shape.Text(entry.text(), end.plus(TEXT_GAP, 0), Shape.Align.START, FONT_SIZE, Ink.MUTED));
            x += entry.width() + ENTRY_GAP;
        }
        return new Picture("Legend", corner.x() + width, corner.y() + y + ROW_HEIGHT / 2, shapes);
    }

    private static String name(TransitionKind kind) {
        return switch (kind) {
            case ACTION -> "action";
            case TAU -> "internal action τ";
            case FULL_STEP -> "full time step";
            case CONDITIONAL_STEP -> "conditional time step 1−{urgent}";
        };
    }

    private List<Shape> initialState(Point end) {
        List<Shape> shapes = new ArrayList<>(style.initialArrow(disc(end), SYMBOL_WIDTH - DISC_SIZE - 3));
        shapes.add(style.disc(disc(end), Highlight.NONE, false));
        return shapes;
    }

    private List<Shape> arrow(Point end, TransitionKind kind) {
        return style.arrow(Spline.through(List.of(end.plus(-SYMBOL_WIDTH, 0), end)), kind, Highlight.NONE);
    }

    private List<Shape> highlighted(Point end, Highlight highlight) {
        Spline course = Spline.through(List.of(end.plus(1 - SYMBOL_WIDTH, 0), end.plus(-DISC_SIZE, 0)));
        List<Shape> shapes = new ArrayList<>(style.arrow(course, TransitionKind.ACTION, highlight));
        shapes.add(style.disc(disc(end), highlight, false));
        return shapes;
    }

    private static Box disc(Point end) {
        return Box.around(end.plus(-DISC_SIZE / 2, 0), DISC_SIZE, DISC_SIZE);
    }
}
