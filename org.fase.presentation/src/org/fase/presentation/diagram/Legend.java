package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.fase.analysis.rts.CycleKind;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.TransitionKind;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.LegendRows;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;

/** Explains the symbols that occur in one diagram. */
public final class Legend {
    private static final double SYMBOL_WIDTH = 38;
    private static final double DISC_SIZE = 13;

    private final DiagramStyle style;
    private final LegendRows rows = new LegendRows();

    private Legend(TransitionSystem system) {
        style = new DiagramStyle(system.getCycleKind());
        Set<TransitionKind> kinds = EnumSet.noneOf(TransitionKind.class);
        Set<Highlight> highlights = EnumSet.noneOf(Highlight.class);
        for (State state : system.getStates()) {
            state.getTransitions().forEach(transition -> {
                kinds.add(transition.getKind());
                highlights.add(transition.getHighlight());
            });
        }
        rows.add("initial state", SYMBOL_WIDTH, this::initialState);
        kinds.forEach(kind -> rows.add(name(kind), SYMBOL_WIDTH, end -> arrow(end, kind)));
        String cycle = switch (system.getCycleKind()) {
            case NONE -> "repeated part";
            case CATASTROPHIC -> "catastrophic cycle";
            case BAD -> "bad cycle";
        };
        if (highlights.contains(Highlight.CYCLE)) {
            rows.add(cycle, SYMBOL_WIDTH, end -> highlighted(end, Highlight.CYCLE));
        }
        if (highlights.contains(Highlight.PATH)) {
            String path = system.getCycleKind() == CycleKind.NONE ? "witness" : "path to it";
            rows.add(path, SYMBOL_WIDTH, end -> highlighted(end, Highlight.PATH));
        }
        if (system.isExcerpt()) {
            rows.add("+n: hidden transitions", DISC_SIZE, end -> List.of(style.disc(disc(end), Highlight.NONE, true)));
        }
    }

    public static LegendRows of(TransitionSystem system) {
        return new Legend(system).rows;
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
