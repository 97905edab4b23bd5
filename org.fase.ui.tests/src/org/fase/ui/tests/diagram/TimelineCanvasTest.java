package org.fase.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.fase.analysis.Fase;
import org.fase.analysis.ui.picture.TimelineCanvas;
import org.fase.presentation.picture.Point;
import org.fase.presentation.timeline.Timeline;
import org.fase.ui.tests.support.TestProject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TimelineCanvasTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    private final Shell shell = new Shell(Display.getCurrent());
    private final List<Integer> picked = new ArrayList<>();

    @AfterEach
    void close() {
        shell.dispose();
    }

    @Test
    void scrollsToTheSelectedStepAndPicksItThereByMouseAndKey() throws Exception {
        var ten = List.of(BigInteger.TEN);
        var model = Fase.load(project.example("buffers.pafas").getLocation().toPath());
        var timeline =
                Timeline.of("Pipe", model.analyze("Pipe", ten, ten).worstPaths().get(BigInteger.TEN));
        var canvas = new TimelineCanvas(shell);
        canvas.setSize(400, 300);
        canvas.show(timeline);
        canvas.onSelect(picked::add);
        int late = timeline.stepCount() - 1;

        canvas.select(late);

        Point place = canvas.toWindow(timeline.bounds(late).centre());
        assertTrue(canvas.getClientArea().contains((int) place.x(), (int) place.y()));
        var event = new Event();
        event.button = 1;
        event.x = (int) place.x();
        event.y = (int) place.y();
        canvas.notifyListeners(SWT.MouseDown, event);
        event.keyCode = SWT.ARROW_LEFT;
        canvas.notifyListeners(SWT.KeyDown, event);
        assertEquals(List.of(late, late - 1), picked);
    }

    @Test
    void aFittedRunIsCutIntoRowsInWhichEveryStepIsInSightAndCanBePicked() throws Exception {
        var ten = List.of(BigInteger.TEN);
        var model = Fase.load(project.example("buffers.pafas").getLocation().toPath());
        var timeline =
                Timeline.of("Pipe", model.analyze("Pipe", ten, ten).worstPaths().get(BigInteger.TEN));
        var canvas = new TimelineCanvas(shell);
        canvas.setSize(300, 900);
        canvas.show(timeline);
        canvas.onSelect(picked::add);
        canvas.fit();
        assertTrue(canvas.toWindow(new Point(timeline.picture().width(), 0)).y() > 0, "the end is in a later row");
        for (int step = 1; step <= timeline.stepCount(); step++) {
            Point centre = timeline.bounds(step).centre();
            Point place = canvas.toWindow(centre);
            assertTrue(canvas.getClientArea().contains((int) place.x(), (int) place.y()), "step " + step);
            var event = new Event();
            event.button = 1;
            event.x = (int) Math.round(place.x());
            event.y = (int) Math.round(place.y());
            canvas.notifyListeners(SWT.MouseDown, event);
            assertEquals(timeline.stepAt(centre).orElseThrow(), picked.get(step - 1));
        }
    }

    @Test
    void lanesThatFitTheWindowAreNotScrolled() throws Exception {
        var ten = List.of(BigInteger.TEN);
        var model = Fase.load(project.example("buffers.pafas").getLocation().toPath());
        var timeline =
                Timeline.of("Pipe", model.analyze("Pipe", ten, ten).worstPaths().get(BigInteger.TEN));
        var canvas = new TimelineCanvas(shell);
        canvas.setSize(400, (int) timeline.picture().height());
        canvas.show(timeline);
        canvas.select(0);
        assertEquals(0, canvas.getVerticalBar().getSelection());
    }
}
