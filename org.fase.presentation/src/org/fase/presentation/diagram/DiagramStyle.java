package org.fase.presentation.diagram;

import java.util.ArrayList;
import java.util.List;
import org.fase.analysis.rts.CycleKind;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.TransitionKind;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;
import org.fase.presentation.picture.Typeface;

/**
 * The visual language. Dashes and arrowheads tell the kinds of transition apart, and weight and fill mark a witness;
 * colour only repeats what these say.
 */
record DiagramStyle(CycleKind cycleKind) {
    static final double LABEL_SIZE = 12;
    static final double STATE_SIZE = 30;
    static final double INITIAL_ARROW = 24;

    private static final double HIDDEN_SIZE = 9;
    private static final double STATE_PADDING = 14;

    /** States are circles, stretched where their text needs it. */
    static double stateWidth(State state) {
        double number = Typeface.width(Integer.toString(state.getNumber()), LABEL_SIZE);
        double hidden = Typeface.width(Notation.hidden(state), HIDDEN_SIZE);
        return Math.max(STATE_SIZE, Math.ceil(Math.max(number, hidden) + STATE_PADDING));
    }

    /** Where the way from a state's centre to that point leaves the state. */
    static Point border(Box state, Point towards) {
        double radius = state.height() / 2;
        Point centre = state.centre();
        double stretch = state.width() / 2 - radius;
        Point hub = centre.plus(stretch * (towards.x() - centre.x()) / centre.distanceTo(towards), 0);
        return hub.towards(towards, radius);
    }

    static Box initialArrowBounds(Box state) {
        return new Box(state.x() - INITIAL_ARROW - 3, state.centre().y() - 6, INITIAL_ARROW + 3, 12);
    }

    static Shape outline(Box state, Ink fill, Pen pen) {
        return new Shape.Rounded(state, state.height() / 2, fill, pen);
    }

    List<Shape> state(State state, Box box) {
        boolean partial = state.getHiddenTransitions() != 0;
        Ink ink = state.getHighlight() == Highlight.CYCLE ? Ink.PAPER : Ink.TEXT;
        Point centre = box.centre();
        List<Shape> shapes = new ArrayList<>();
        shapes.add(disc(box, state.getHighlight(), partial));
        String number = Integer.toString(state.getNumber());
        shapes.add(new Shape.Text(number, centre.plus(0, partial ? -4 : 0), Shape.Align.MIDDLE, LABEL_SIZE, ink));
        if (partial) {
            shapes.add(new Shape.Text(Notation.hidden(state), centre.plus(0, 7), Shape.Align.MIDDLE, HIDDEN_SIZE, ink));
        }
        return shapes;
    }

    Shape disc(Box box, Highlight highlight, boolean partial) {
        Ink fill = switch (highlight) {
            case NONE -> Ink.PAPER;
            case PATH -> cycleKind == CycleKind.CATASTROPHIC ? Ink.PALE_RED : Ink.PALE_BLUE;
            case CYCLE -> ink(highlight);
        };
        Pen.Dash dash = partial && highlight != Highlight.CYCLE ? Pen.Dash.DASHED : Pen.Dash.SOLID;
        return outline(box, fill, new Pen(ink(highlight), highlight == Highlight.NONE ? 1.1 : 2, dash));
    }

    List<Shape> initialArrow(Box state, double length) {
        Point tip = new Point(state.x(), state.centre().y());
        Point tail = tip.plus(-length, 0);
        List<Shape> shapes =
                new ArrayList<>(arrow(Spline.through(List.of(tail, tip)), TransitionKind.ACTION, Highlight.NONE));
        shapes.add(Shape.Rounded.circle(tail, 3, Ink.TEXT, Pen.NONE));
        return shapes;
    }

    List<Shape> arrow(Spline course, TransitionKind kind, Highlight highlight) {
        double width = switch (highlight) {
            case NONE -> kind == TransitionKind.TAU ? 1.4 : 1.1;
            case PATH -> 2.1;
            case CYCLE -> 3;
        };
        double headLength = 7 + width;
        Point tip = course.shortened(width / 2 + 0.5).end();
        Spline shaft = course.shortened(headLength + width / 2);
        Point base = tip.towards(shaft.end(), headLength);
        double sideX = 0.4 * (tip.y() - base.y());
        double sideY = 0.4 * (base.x() - tip.x());
        List<Point> corners = List.of(base.plus(sideX, sideY), tip, base.plus(-sideX, -sideY));
        Ink ink = ink(highlight);
        Pen edge = Pen.solid(ink, Math.min(width, 1.8));
        Shape head = switch (kind) {
            case ACTION -> new Shape.Polygon(corners, ink, edge);
            case TAU -> new Shape.Line(List.of(corners.get(0), tip, base, tip, corners.get(2)), edge);
            case FULL_STEP, CONDITIONAL_STEP -> new Shape.Polygon(corners, Ink.PAPER, edge);
        };
        return List.of(new Shape.Curve(shaft.points(), new Pen(ink, width, dash(kind))), head);
    }

    Ink ink(Highlight highlight) {
        if (highlight == Highlight.NONE) {
            return Ink.TEXT;
        }
        return cycleKind == CycleKind.CATASTROPHIC ? Ink.RED : Ink.BLUE;
    }

    private static Pen.Dash dash(TransitionKind kind) {
        return switch (kind) {
            case ACTION -> Pen.Dash.SOLID;
            case TAU -> Pen.Dash.DOTTED;
            case FULL_STEP -> Pen.Dash.DASHED;
            case CONDITIONAL_STEP -> Pen.Dash.DASH_DOTTED;
        };
    }
}
