package org.fase.diagram.ui.view;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.ui.picture.PicturePainter;
import org.fase.presentation.diagram.Drawing;
import org.fase.presentation.diagram.Page;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;

/**
 * Paints a scene through a viewport, with a selection. Sends {@link SWT#Selection} when that changes, and
 * {@link SWT#DefaultSelection} when the user opens it.
 */
public final class DiagramCanvas extends Canvas {
    static final double ZOOM_STEP = 1.25;
    static final int SCROLL_STEP = 40;

    /** Until the user moves the picture, it follows the size of the window. */
    private enum Sizing {
        READABLE,
        FIT,
        MANUAL
    }

    private Scene scene;
    private Viewport viewport = new Viewport(new Point(0, 0), 1);
    private Sizing sizing = Sizing.READABLE;
    private List<EObject> selection = List.of();

    DiagramCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
        // Bars that show only under the pointer would not tell that there is more to see.
        setScrollbarsMode(SWT.NONE);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> adjust());
        getHorizontalBar().addListener(SWT.Selection, event -> scrolled());
        getVerticalBar().addListener(SWT.Selection, event -> scrolled());
        new CanvasInput(this).install();
    }

    public Optional<Scene> scene() {
        return Optional.ofNullable(scene);
    }

    public Viewport viewport() {
        return viewport;
    }

    /** A state or a transition. */
    public Optional<EObject> selected() {
        return selection.stream().findFirst();
    }

    /** The selected transition, or the step of a witness that led to the selected state. */
    Optional<Transition> selectedStep() {
        return selection.stream()
                .filter(Transition.class::isInstance)
                .map(Transition.class::cast)
                .findFirst();
    }

    /** Starts afresh. */
    void show(Scene next) {
        scene = next;
        sizing = Sizing.READABLE;
        select(List.of());
        adjust();
    }

    /** Shows more of the same graph, and keeps the selected state where it is on the screen as far as possible. */
    void grow(Scene next) {
        Optional<State> before = selected().filter(State.class::isInstance).map(State.class::cast);
        Optional<State> after = before.flatMap(state -> next.state(state.getNumber()));
        if (after.isEmpty()) {
            show(next);
            return;
        }
        Point place = viewport.toWindow(scene.position(before.get()));
        scene = next;
        move(Viewport.pinning(next.position(after.get()), place, viewport.zoom()));
        select(List.of(after.get()));
    }

    /** The first element is the selected one; any others are marked with it. */
    void select(List<EObject> elements) {
        selection = List.copyOf(elements);
        redraw();
        notifyListeners(SWT.Selection, new Event());
    }

    void reveal(EObject element) {
        view(viewport.revealing(scene.position(element), window()));
    }

    /** Selects the state that a step leads to, and marks the step. */
    void showStep(Scene next, Optional<Transition> step) {
        if (scene().flatMap(Scene::diagram)
                .filter(next.diagram().orElseThrow()::hasShapeOf)
                .isPresent()) {
            scene = next;
        } else {
            show(next);
        }
        select(step.<List<EObject>>map(transition -> List.of(transition.getTarget(), transition))
                .orElse(List.of(scene.layout().system().getInitial())));
        reveal(selection.get(0));
    }

    Optional<EObject> elementAt(Point inWindow) {
        return scene().flatMap(shown -> shown.layout().elementAt(viewport.toPicture(inWindow)));
    }

    void fit() {
        sizing = Sizing.FIT;
        adjust();
    }

    void zoom(double factor) {
        Point focus = selected()
                .map(element -> viewport.toWindow(scene.position(element)))
                .filter(window()::contains)
                .orElse(window().centre());
        move(viewport.zoomed(factor, focus));
    }

    void move(Viewport next) {
        sizing = Sizing.MANUAL;
        view(next);
    }

    private void adjust() {
        if (scene != null) {
            EObject focus = selected().orElse(scene.layout().system().getInitial());
            view(
                    switch (sizing) {
                        case READABLE ->
                            Viewport.readable(
                                    scene.extent(), window(), scene.layout().highlighted(), scene.position(focus));
                        case FIT -> Viewport.fitting(scene.extent(), window());
                        case MANUAL -> viewport;
                    });
        }
    }

    private void view(Viewport next) {
        if (scene == null) {
            return;
        }
        Box window = window();
        setToolTipText(null);
        viewport = next.kept(scene.extent(), window);
        update(getHorizontalBar(), viewport.origin().x(), scene.extent().width(), window.width());
        update(getVerticalBar(), viewport.origin().y(), scene.extent().height(), window.height());
        redraw();
    }

    private void update(ScrollBar bar, double offset, double length, double shown) {
        int page = Math.max(1, (int) shown);
        int whole = Math.max(page, (int) (length * viewport.zoom()));
        bar.setValues((int) Math.max(0, -offset), 0, whole, page, SCROLL_STEP, page);
    }

    private void scrolled() {
        Point origin =
                new Point(-getHorizontalBar().getSelection(), -getVerticalBar().getSelection());
        move(new Viewport(origin, viewport.zoom()));
    }

    /** The width of the window divided by its height. A window without a size counts as a page. */
    double aspect() {

        Box window = window();
        return window.width() > 0 && window.height() > 0 ? window.width() / window.height() : Page.LANDSCAPE.aspect();
    }

    /** Present while a part of the diagram is out of sight. */
    Optional<Overview> overview() {
        return scene().flatMap(shown -> Overview.of(shown, viewport, window()));
    }

    Box window() {
        Rectangle area = getClientArea();
        return new Box(0, 0, area.width, area.height);
    }

    private void paint(GC gc) {
        try (PicturePainter painter = new PicturePainter(gc, PicturePainter.isDark(this))) {
            if (scene != null) {
                for (EObject element : selection) {
                    painter.paint(Drawing.halo(scene.layout(), element), viewport.origin(), viewport.zoom());
                }
                painter.paint(scene.picture().shapes(), viewport.origin(), viewport.zoom());
                overview().ifPresent(overview -> painter.paint(overview.shapes(), new Point(0, 0), 1));
            }
        }
    }
}
