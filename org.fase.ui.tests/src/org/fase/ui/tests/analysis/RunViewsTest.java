package org.fase.ui.tests.analysis;

import static org.fase.ui.tests.analysis.Driver.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPage;
import org.fase.analysis.ui.marks.RunMarks;
import org.fase.analysis.ui.picture.PictureCanvas;
import org.fase.analysis.ui.picture.TimelineCanvas;
import org.fase.analysis.ui.witness.CurrentRun;
import org.fase.presentation.picture.Point;
import org.fase.ui.tests.support.Dialogs;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The list of steps, the timeline and the editor, as they follow one run. */
class RunViewsTest {
    @Order(1)
    @RegisterExtension
    final TestProject project = new TestProject();

    @Order(2)
    @RegisterExtension
    final Driver driver = new Driver();

    @Test
    void anInfiniteRpOpensOnItsCycleAndHasNoChart() throws Exception {
        project.open(project.write("retry.pafas", "P = in.Try;\nTry = tau.Try + out.P;"));
        run("analyze");
        assertEquals("P: catastrophic cycle", Driver.runTitle());
        var steps = Driver.stepList();
        assertEquals(Widgets.column(steps, 3).indexOf("for ever"), steps.getSelectionIndex());
        assertEquals(List.of(), Widgets.all(Driver.results(), PictureCanvas.class));
    }

    @Test
    void aLongRunIsAbridgedAmongTheFactsButCopiedWhole() throws Exception {
        project.open(project.write(
                "long.pafas", "P = C(0);\nC(i) = if (i < 40) a(i).C(i + 1) else stop.P;\nassert P never stop;"));
        run("verify");
        Driver.assertSays("41 steps, ending in stop");
        assertFalse(Driver.verdictText().getText().contains("a(12)"));
        assertTrue(Driver.copy("Copy as Text").contains("a(12)"));
    }

    @Test
    void followingScrollsDownButNotSidewaysAndLeavesAMaximisedViewSo() throws Exception {
        var editor = project.open(project.write(
                "far.pafas", "P = a.Q;\nassert P never b;" + "\n".repeat(200) + "Q =" + " ".repeat(300) + "b.P;"));
        var viewer = editor.getAdapter(ITextViewer.class);
        run("verify");
        assertEquals(0, viewer.getTopIndex());
        Driver.clickRow(0);
        assertTrue(viewer.getTopIndex() > 100);
        assertEquals(0, viewer.getTextWidget().getHorizontalPixel());

        var page = TestProject.page();
        var timeline = page.findViewReference(CurrentRun.TIMELINE_VIEW);
        page.activate(timeline.getPart(true));
        page.setPartState(timeline, IWorkbenchPage.STATE_MAXIMIZED);
        try {
            type(SWT.ARROW_LEFT);
            assertEquals(List.of("a"), Driver.marked(editor, RunMarks.STEP));
            assertEquals(IWorkbenchPage.STATE_MAXIMIZED, page.getPartState(timeline));
        } finally {
            page.setPartState(timeline, IWorkbenchPage.STATE_RESTORED);
        }
    }

    @Test
    void theTimelineFitsZoomsHidesLanesAndExportsThem() throws Exception {
        var editor = project.open(project.example("buffers.pafas"));
        Driver.document(editor).set(Driver.document(editor).get().replace("N = 3", "N = 20"));
        Driver.pointAt(editor, "Pipe =");
        run("analyze");
        Driver.follow("worst path");
        assertFalse(showsWholeRun());
        Driver.press(Driver.timeline(), "Fit the Whole Run");
        assertTrue(showsWholeRun());
        Driver.press(Driver.timeline(), "Zoom In");
        assertFalse(showsWholeRun());

        double allLanes = canvas().timeline().orElseThrow().picture().height();
        Widgets.tick(Driver.timeline(), "Stage(0)", "Stage(1)");
        Driver.settle();
        assertTrue(canvas().timeline().orElseThrow().picture().height() < allLanes / 2);

        Dialogs.answering(() -> Driver.press(Driver.timeline(), "Export Timeline..."), dialog -> {
            Widgets.enter(dialog, "Format:", "TikZ for LaTeX");
            assertEquals("Pipe.tex", Widgets.valueOf(dialog, "File:"));
            Widgets.enter(dialog, "Width:", "wide");
            assertFalse(Widgets.button(dialog, "OK").isEnabled());
            Widgets.enter(dialog, "Width:", "9cm");
            Widgets.tick(dialog, "Stage(1)");
            Widgets.button(dialog, "OK").notifyListeners(SWT.Selection, new Event());
        });
        var tikz = Files.readString(project.get().getLocation().toPath().resolve("Pipe.tex"));
        assertTrue(tikz.contains("tikzpicture") && tikz.contains("Stage(1)"));
        assertFalse(tikz.contains("Stage(0)"));
    }

    private static TimelineCanvas canvas() {
        return Widgets.all(Driver.timeline(), TimelineCanvas.class).get(0);
    }

    private static boolean showsWholeRun() {
        var picture = canvas().timeline().orElseThrow().picture();
        var start = canvas().toWindow(new Point(0, 0));
        var end = canvas().toWindow(new Point(picture.width(), picture.height()));
        var window = canvas().getClientArea();
        return start.x() >= 0 && start.y() >= 0 && end.x() <= window.width + 1 && end.y() <= window.height + 1;
    }

    private static void type(int key) {
        var event = new Event();
        event.keyCode = key;
        canvas().notifyListeners(SWT.KeyDown, event);
        Driver.settle();
    }
}
