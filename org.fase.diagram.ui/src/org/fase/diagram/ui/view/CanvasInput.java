package org.fase.diagram.ui.view;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.fase.analysis.rts.State;
import org.fase.presentation.picture.Point;

/** What the mouse and the keyboard do on the canvas. */
final class CanvasInput {
    private static final double DRAG_THRESHOLD = 4;
    private static final double LINES_PER_NOTCH = 3;
    private static final int LONGEST_TOOLTIP = 600;

    private final DiagramCanvas canvas;
    private Point grabbed;
    private boolean dragging;

    /** Whether the button went down in the overview. */
    private boolean steering;

    CanvasInput(DiagramCanvas canvas) {
        this.canvas = canvas;
    }

    void install() {
        canvas.addListener(SWT.MouseDown, this::pressed);
        canvas.addListener(SWT.MouseMove, this::moved);
        canvas.addListener(SWT.MouseExit, event -> canvas.setToolTipText(null));
        canvas.addListener(SWT.MouseUp, this::released);
        canvas.addListener(SWT.MouseDoubleClick, this::doubleClicked);
        canvas.addListener(SWT.MouseVerticalWheel, this::wheeled);
        canvas.addListener(SWT.KeyDown, this::typed);
        canvas.addListener(SWT.MenuDetect, this::beforeMenu);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    private void pressed(Event event) {
        canvas.setFocus();
        canvas.setToolTipText(null);
        steering = event.button == 1 && isInOverview(at(event));
        grabbed = event.button <= 2 && !steering ? at(event) : null;
        if (steering) {
            steer(at(event));
        }
    }

    private boolean isInOverview(Point point) {
        return canvas.overview()
                .filter(overview -> overview.frame().contains(point))
                .isPresent();
    }

    private void steer(Point point) {
        canvas.overview().ifPresent(overview -> canvas.move(overview.centredOn(point)));
    }

    private void moved(Event event) {
        Point point = at(event);
        if (steering) {
            steer(point);
        } else if (grabbed == null || (event.stateMask & SWT.BUTTON_MASK) == 0) {
            showTooltip(point);
        } else if (dragging || grabbed.distanceTo(point) > DRAG_THRESHOLD) {
            dragging = true;
            canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
            pan(point.x() - grabbed.x(), point.y() - grabbed.y());
            grabbed = point;
        }
    }

    private void released(Event event) {
        if (grabbed != null && !dragging && event.button == 1) {
            selectAt(at(event));
        }
        grabbed = null;
        dragging = false;
        steering = false;
        canvas.setCursor(null);
    }

    private void doubleClicked(Event event) {
        grabbed = null;
        if (event.button == 1 && !isInOverview(at(event))) {
            selectAt(at(event));
            open();
        }
    }

    private void beforeMenu(Event event) {
        if (event.detail == SWT.MENU_MOUSE) {
            org.eclipse.swt.graphics.Point point = canvas.toControl(event.x, event.y);
            selectAt(new Point(point.x, point.y));
        }
    }

    private void wheeled(Event event) {
        double notches = event.count / LINES_PER_NOTCH;
        event.doit = false;
        if ((event.stateMask & SWT.MOD1) != 0) {
            canvas.move(canvas.viewport().zoomed(Math.pow(DiagramCanvas.ZOOM_STEP, notches), at(event)));
        } else if ((event.stateMask & SWT.SHIFT) != 0) {
            pan(notches * DiagramCanvas.SCROLL_STEP, 0);
        } else {
            pan(0, notches * DiagramCanvas.SCROLL_STEP);
        }
    }

    private void typed(Event event) {
        switch (event.character) {
            case '+', '=' -> canvas.zoom(DiagramCanvas.ZOOM_STEP);
            case '-' -> canvas.zoom(1 / DiagramCanvas.ZOOM_STEP);
            case '0' -> canvas.fit();
            case '1' -> canvas.zoom(1 / canvas.viewport().zoom());
            case 'n' -> selectNeighbour(1);
            case 'p' -> selectNeighbour(-1);
            case SWT.CR -> open();
            case SWT.ESC -> canvas.select(List.of());
            default -> panByKey(event.keyCode);
        }
    }

    private void panByKey(int key) {
        int dx = key == SWT.ARROW_LEFT ? 1 : key == SWT.ARROW_RIGHT ? -1 : 0;
        int dy = key == SWT.ARROW_UP ? 1 : key == SWT.ARROW_DOWN ? -1 : 0;
        if (dx != 0 || dy != 0) {
            pan(dx * DiagramCanvas.SCROLL_STEP, dy * DiagramCanvas.SCROLL_STEP);
        }
    }

    private void selectNeighbour(int direction) {
        canvas.scene().ifPresent(scene -> {
            List<State> states = scene.layout().system().getStates();
            int next = canvas.selected()
                    .filter(State.class::isInstance)
                    .map(state -> Math.floorMod(states.indexOf(state) + direction, states.size()))
                    .orElse(0);
            canvas.select(List.of(states.get(next)));
            canvas.reveal(states.get(next));
        });
    }

    private void open() {
        if (canvas.selected().isPresent()) {
            canvas.notifyListeners(SWT.DefaultSelection, new Event());
        }
    }

    private void selectAt(Point point) {
        canvas.select(canvas.elementAt(point).<List<EObject>>map(List::of).orElse(List.of()));
    }

    private void pan(double dx, double dy) {
        canvas.move(canvas.viewport().moved(dx, dy));
    }

    private void showTooltip(Point point) {
        String tooltip = canvas.elementAt(point)
                .filter(element -> !isInOverview(point))
                .map(Scene::describe)
                .map(text -> text.length() > LONGEST_TOOLTIP ? text.substring(0, LONGEST_TOOLTIP) + "..." : text)
                .map(LegacyActionTools::escapeMnemonics)
                .orElse(null);
        if (!Objects.equals(tooltip, canvas.getToolTipText())) {
            canvas.setToolTipText(tooltip);
        }
    }

    private static Point at(Event event) {
        return new Point(event.x, event.y);
    }
}
