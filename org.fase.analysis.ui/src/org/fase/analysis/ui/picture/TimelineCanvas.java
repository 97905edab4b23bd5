package org.fase.analysis.ui.picture;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Ink;
import org.fase.presentation.picture.Pen;
import org.fase.presentation.picture.Picture;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;
import org.fase.presentation.timeline.GanttChart;
import org.fase.presentation.timeline.RunPicture;
import org.fase.presentation.timeline.Timeline;

/**
 * Shows a timeline with its selected step. It scrolls and zooms, and keeps the names of the lanes and the numbers of the
 * units in sight.
 */
public final class TimelineCanvas extends Canvas {
    private static final double SMALLEST_READABLE = 0.7;

    private static final double LEAST_ZOOM = 0.2;
    private static final double GREATEST_ZOOM = 4;
    private static final double ZOOM_STEP = 1.2;
    private static final double GREATEST_STRETCH = 512;
    private static final double STRETCH_STEP = 2;
    private static final int SCROLL_STEP = 40;
    private static final double REVEAL_MARGIN = 30;

    private RunPicture timeline;
    private Picture figure;
    private Picture axis;
    private int stepsTaken;
    private IntConsumer onSelect = taken -> {};

    /** Empty until the user zooms; till then the lanes fill the window's height, as long as they can be read. */
    private OptionalDouble chosenZoom = OptionalDouble.empty();

    /** Zooming a chart to scale lengthens only its time axis, to so many windows. */
    private double stretch = 1;

    /** Whether the whole run is kept in the window, however small that makes it. */
    private boolean fitting;

    public TimelineCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
        // Bars that show only under the pointer would not tell that there is more to see.
        setScrollbarsMode(SWT.NONE);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> resized());
        addListener(SWT.MouseDown, this::pressed);
        addListener(SWT.MouseMove, event -> showTooltip(toPicture(event)));
        addListener(SWT.MouseVerticalWheel, this::wheeled);
        addListener(SWT.KeyDown, this::typed);
        addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        getHorizontalBar().addListener(SWT.Selection, event -> redraw());
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
    }

    /** Null leaves the canvas blank. */
    public void show(RunPicture next) {
        timeline = next;
        layOut();
        select(next == null ? 0 : Math.min(stepsTaken, next.stepCount()));
    }

    /** A chart to scale fills the window's width, times its stretch. */
    private void layOut() {
        if (timeline instanceof GanttChart chart) {
            timeline = chart.withWidth(stretch * getClientArea().width / zoom());
        }
        figure = timeline == null ? null : timeline.figure();
        axis = timeline == null ? null : timeline.axis();
    }

    public Optional<RunPicture> timeline() {
        return Optional.ofNullable(timeline);
    }

    /** Marks the last of so many steps and scrolls to it, without telling the listener. */
    public void select(int taken) {
        stepsTaken = taken;
        reveal();
    }

    public int selected() {
        return stepsTaken;
    }

    /** The listener is given the steps taken whenever the user picks a step. */
    public void onSelect(IntConsumer listener) {
        onSelect = listener;
    }

    /** Where a point of the timeline is in the window. */
    public Point toWindow(Point inPicture) {
        return rows().map(rows -> rows.origin(rows.rowOf(inPicture)))
                .orElseGet(this::origin)
                .plus(inPicture.x() * zoom(), inPicture.y() * zoom());
    }

    /** Zooms in by so many steps, or out if they are negative. */
    public void zoom(int steps) {
        if (timeline != null) {
            zoomSteps(steps, selectionInWindow());
        }
    }

    /** Shows the whole of this run and of later ones, until the user zooms again. */
    public void fit() {
        fitting = true;
        stretch = 1;
        resized();
    }

    private double zoom() {
        Rectangle window = getClientArea();
        double byHeight = Math.max(1, window.height) / timeline.picture().height();
        if (timeline instanceof GanttChart) {
            return fitting ? Math.min(1, byHeight) : 1;
        }
        double whole = Math.min(
                byHeight, Math.max(1, window.width) / timeline.picture().width());
        if (fitting) {
            return rows().orElseThrow().zoom();
        }
        return chosenZoom.orElse(
                Math.max(SMALLEST_READABLE, Math.min(1, whole >= SMALLEST_READABLE ? whole : byHeight)));
    }

    /** Present while a timeline is fitted. A chart to scale needs no rows, as its axis can have any length. */
    private Optional<FittedRows> rows() {
        Rectangle window = getClientArea();
        return fitting && timeline instanceof Timeline
                ? Optional.of(FittedRows.of(timeline, window.width, window.height))
                : Optional.empty();
    }

    private void resized() {
        if (timeline instanceof GanttChart) {
            layOut();
        }
        reveal();
    }

    private Point origin() {
        return new Point(-getHorizontalBar().getSelection(), -getVerticalBar().getSelection());
    }

    /** The names stay where they are as the rest scrolls. */
    private Point toPicture(Event event) {
        if (timeline == null) {
            return new Point(0, 0);
        }
        Point origin = rows().map(rows -> rows.origin(rows.rowAt(event.y))).orElseGet(this::origin);
        double x = event.x < timeline.names().width() * zoom() ? event.x : event.x - origin.x();
        return new Point(x / zoom(), (event.y - origin.y()) / zoom());
    }

    private void reveal() {
        if (timeline != null) {
            Box step = timeline.bounds(stepsTaken);
            Rectangle window = getClientArea();

            // The margin below a step must not scroll the caption into sight, and the first rows out of it.
            double bottom = Math.min(step.bottom(), timeline.picture().height() - REVEAL_MARGIN / zoom());
            // A fitted run has nothing to scroll to.
            reveal(
                    getHorizontalBar(),
                    step.x(),
                    step.right(),
                    timeline.names().width(),
                    fitting ? 0 : figure.width(),
                    window.width);
            reveal(getVerticalBar(), step.y(), bottom, axis.height(), fitting ? 0 : figure.height(), window.height);
        }
        redraw();
    }

    /** Scrolls as little as shows the range clear of the part that stays put. A range too long for that moves nothing. */
    private void reveal(ScrollBar bar, double from, double to, double covered, double length, int window) {
        double latest = (from - covered) * zoom() - REVEAL_MARGIN;
        double earliest = to * zoom() + REVEAL_MARGIN - window;
        double offset =
                earliest > latest ? bar.getSelection() : Math.max(earliest, Math.min(latest, bar.getSelection()));
        int page = Math.max(1, window);
        int whole = Math.max(page, (int) (length * zoom()));
        bar.setValues((int) Math.max(0, Math.min(whole - page, offset)), 0, whole, page, SCROLL_STEP, page);
    }

    private void pressed(Event event) {
        setFocus();
        if (timeline != null && event.button == 1) {
            timeline.stepAt(toPicture(event)).ifPresent(this::pick);
        }
    }

    private void pick(int taken) {
        select(Math.max(0, Math.min(timeline.stepCount(), taken)));
        onSelect.accept(stepsTaken);
    }

    private void wheeled(Event event) {
        if (timeline != null && (event.stateMask & SWT.MOD1) != 0) {
            event.doit = false;
            zoomSteps(Integer.signum(event.count), event.x);
        }
    }

    private void typed(Event event) {
        if (timeline == null) {
            return;
        }
        switch (event.character == 0 ? event.keyCode : event.character) {
            case SWT.ARROW_LEFT -> pick(stepsTaken - 1);
            case SWT.ARROW_RIGHT -> pick(stepsTaken + 1);
            case SWT.HOME -> pick(0);
            case SWT.END -> pick(timeline.stepCount());
            case '+', '=' -> zoom(1);
            case '-' -> zoom(-1);
            case '0' -> fit();
            case '1' -> zoomTo(1);
            default -> event.doit = true;
        }
    }

    private double selectionInWindow() {
        double x = toWindow(timeline.bounds(stepsTaken).centre()).x();
        return x >= 0 && x <= getClientArea().width ? x : getClientArea().width / 2.0;
    }

    /** @param fixed the place in the window at which a chart to scale keeps its time */
    private void zoomSteps(int steps, double fixed) {
        if (!(timeline instanceof GanttChart)) {
            zoomTo(zoom() * Math.pow(ZOOM_STEP, steps));
            return;
        }
        fitting = false;
        double start = timeline.bounds(0).x();
        double share = (fixed - origin().x() - start) / (timeline.picture().width() - start);
        stretch = Math.max(1, Math.min(GREATEST_STRETCH, stretch * Math.pow(STRETCH_STEP, steps)));
        layOut();
        reveal();
        getHorizontalBar()
                .setSelection((int) (start + share * (timeline.picture().width() - start) - fixed));
    }

    private void zoomTo(double wanted) {
        // A fitted run can be smaller than the least zoom, and zooming out must not enlarge it.
        chosenZoom = OptionalDouble.of(Math.max(Math.min(LEAST_ZOOM, zoom()), Math.min(GREATEST_ZOOM, wanted)));
        fitting = false;
        stretch = 1;
        resized();
    }

    private void showTooltip(Point point) {
        String tooltip = timeline()
                .flatMap(shown -> shown.picture().tooltipAt(point.x(), point.y()))
                .map(LegacyActionTools::escapeMnemonics)
                .orElse(null);
        if (!Objects.equals(tooltip, getToolTipText())) {
            setToolTipText(tooltip);
        }
    }

    private void paint(GC gc) {
        try (PicturePainter painter = new PicturePainter(gc, PicturePainter.isDark(this))) {
            Optional<FittedRows> rows = rows().filter(fitted -> fitted.count() > 1);
            if (rows.isPresent()) {
                paintRows(painter, rows.get());
            } else if (timeline != null) {
                Point origin = origin();
                painter.paint(figure.shapes(), origin, zoom());
                painter.paint(timeline.selection(stepsTaken), origin, zoom());
                if (origin.x() < 0) {
                    cover(painter, timeline.names(), new Point(0, origin.y()));
                }
                if (origin.y() < 0) {
                    cover(painter, axis, new Point(origin.x(), 0));
                    cover(
                            painter,
                            new Picture("Corner", timeline.names().width(), axis.height(), List.of()),
                            new Point(0, 0));
                }
            }
        }
    }

    private void paintRows(PicturePainter painter, FittedRows rows) {
        for (int row = 0; row < rows.count(); row++) {
            Point origin = rows.origin(row);
            painter.paint(timeline.picture().shapes(), origin, rows.zoom());
            painter.paint(timeline.selection(stepsTaken), origin, rows.zoom());
            if (row > 0) {
                cover(painter, timeline.names(), new Point(0, origin.y()));
            }
        }
    }

    private void cover(PicturePainter painter, Picture part, Point at) {
        painter.paint(
                List.of(new Shape.Rounded(new Box(0, 0, part.width(), part.height()), 0, Ink.PAPER, Pen.NONE)),
                at,
                zoom());
        painter.paint(part.shapes(), at, zoom());
    }
}
