package org.fase.ui.tests.diagram;

import static org.fase.ui.tests.diagram.DiagramDriver.canvas;
import static org.fase.ui.tests.diagram.DiagramDriver.choose;
import static org.fase.ui.tests.diagram.DiagramDriver.click;
import static org.fase.ui.tests.diagram.DiagramDriver.doubleClick;
import static org.fase.ui.tests.diagram.DiagramDriver.followLink;
import static org.fase.ui.tests.diagram.DiagramDriver.model;
import static org.fase.ui.tests.diagram.DiagramDriver.place;
import static org.fase.ui.tests.diagram.DiagramDriver.scene;
import static org.fase.ui.tests.diagram.DiagramDriver.selectedState;
import static org.fase.ui.tests.diagram.DiagramDriver.send;
import static org.fase.ui.tests.diagram.DiagramDriver.settle;
import static org.fase.ui.tests.diagram.DiagramDriver.show;
import static org.fase.ui.tests.diagram.DiagramDriver.type;
import static org.fase.ui.tests.diagram.DiagramDriver.view;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.analysis.Fase;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.State;
import org.fase.analysis.ui.export.FigureExport;
import org.fase.presentation.diagram.Drawing;
import org.fase.presentation.picture.Box;
import org.fase.presentation.picture.Point;
import org.fase.ui.tests.analysis.Driver;
import org.fase.ui.tests.support.TestProject;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What can be done with a diagram in the built-in view. */
class DiagramViewTest {
    @Order(1)
    @RegisterExtension
    final TestProject project = new TestProject();

    @Order(2)
    @RegisterExtension
    final Driver driver = new Driver();

    @Order(3)
    @RegisterExtension
    final DiagramDriver diagram = new DiagramDriver();

    @Test
    void hoverAndSelectionShowTheTermAndPendingRequests() throws Exception {
        showRetry();
        var expected = "State 1: 1 pending request\n" + trying().getTerm();
        send(SWT.MouseMove, place(trying()), event -> {});
        assertEquals(expected, canvas().getToolTipText());
        click(place(trying()));
        assertEquals(expected, view().details().replace("\r", ""));
        type('p');
        assertEquals(model().getInitial(), selectedState());
        type(SWT.ESC);
        assertTrue(canvas().selected().isEmpty());
    }

    @Test
    void aStateIsShownByComponentWithWhatAStepChangedAndItsTermAClickAway() throws Exception {
        show(project.write("two.pafas", "P = A ||| B; A = _a.Rest; B = _b.B; Rest = _c.Rest;"), "P", Map.of());

        click(place(model().getInitial().getTransitions().stream()
                .filter(step -> "a".equals(step.getAction()))
                .findFirst()
                .orElseThrow()));

        assertEquals("A: Rest   |   B: B", view().details().lines().toList().get(1));
        var text = Arrays.stream(canvas().getParent().getChildren())
                .filter(Composite.class::isInstance)
                .flatMap(row -> Arrays.stream(((Composite) row).getChildren()))
                .filter(StyledText.class::isInstance)
                .map(StyledText.class::cast)
                .findFirst()
                .orElseThrow();
        assertEquals(
                List.of("A: Rest"),
                Arrays.stream(text.getStyleRanges())
                        .map(bold -> text.getTextRange(bold.start, bold.length))
                        .toList());
        click(place(model().getInitial()));
        followLink("Whole term");
        assertTrue(view().details().endsWith("\n" + model().getInitial().getTerm()));
    }

    @Test
    void aDoubleClickOnAnEdgeSelectsItsPrefixInTheEditor() throws Exception {
        showRetry();
        doubleClick(trying().getTransitions().stream()
                .filter(transition -> "out".equals(transition.getAction()))
                .findFirst()
                .orElseThrow());
        var editor = (ITextEditor) TestProject.page().getActiveEditor();
        assertEquals("out", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
    }

    @Test
    void zoomsPansAndFits() throws Exception {
        showRetry();
        double fitted = canvas().viewport().zoom();
        send(SWT.MouseVerticalWheel, place(trying()), event -> {
            event.stateMask = SWT.MOD1;
            event.count = 60;
        });
        assertTrue(canvas().viewport().zoom() > 3 * fitted);

        var before = place(trying());
        send(SWT.MouseDown, new Point(50, 50), event -> event.button = 1);
        send(SWT.MouseMove, new Point(70, 40), event -> event.stateMask = SWT.BUTTON1);
        send(SWT.MouseUp, new Point(70, 40), event -> event.button = 1);
        assertEquals(0, before.plus(20, -10).distanceTo(place(trying())), 0.01);

        choose("Fit");
        var window = canvas().getClientArea();
        var corner = canvas().viewport()
                .toWindow(new Point(scene().layout().width(), scene().layout().height()));
        assertTrue(canvas().viewport().origin().x() >= 0 && corner.x() <= window.width + 1);
        assertTrue(canvas().viewport().origin().y() >= 0 && corner.y() <= window.height + 1);
    }

    @Test
    void pipeWithNineCellsIsAnExcerptThatExpands() throws Exception {
        show(project.example("buffers.pafas"), "Pipe", Map.of("N", 7L));
        int shown = model().getStates().size();
        assertTrue(view().status().contains("Showing " + shown + " of 17,672 states"), view().status());
        var partial = model().getStates().stream()
                .filter(state -> state.getHiddenTransitions() > 0)
                .findFirst()
                .orElseThrow();
        doubleClick(partial);
        assertEquals(partial.getNumber(), selectedState().getNumber());
        assertEquals(0, selectedState().getHiddenTransitions());
        followLink("Show more");
        assertTrue(model().getStates().size() > shown + 20);
    }

    @Test
    void exportsTheCommandLinesSvgAndTheSameAsPng(@TempDir Path folder) throws Exception {
        var file = showRetry().getLocation().toPath();
        Fase.load(file).export("Retry", GraphKind.RTS, false, folder.resolve("expected.svg"));
        FigureExport.save(file.resolveSibling("retry.svg"), () -> Drawing.figure(scene().layout()));
        FigureExport.save(folder.resolve("retry.png"), () -> Drawing.figure(scene().layout()));
        settle();
        assertTrue(project.get().getFile("retry.svg").exists());
        assertEquals(
                Files.readString(folder.resolve("expected.svg")), Files.readString(file.resolveSibling("retry.svg")));

        var image = new ImageData(folder.resolve("retry.png").toString());
        var inside = scene().position(trying()).plus(-10, 0);
        int pixel = image.getPixel((int) (3 * inside.x()), (int) (3 * inside.y()));
        assertEquals(new RGB(0xB3, 0x26, 0x1E), image.palette.getRGB(pixel), "a state of the catastrophic cycle");
    }

    @Test
    void theFacadeDrawsChartsInsideOsgiToo(@TempDir Path folder) throws Exception {
        var model = Fase.load(project.example("buffers.pafas").getLocation().toPath());

        Fase.chart(List.of(model.analyze("Pipe", List.of(BigInteger.TWO), List.of())), folder.resolve("chart.svg"));

        assertTrue(Files.readString(folder.resolve("chart.svg")).contains(">Pipe: 2n + 4<"));
    }

    @Test
    void theCycleIsInSightAndTheOverviewLeadsToTheRest() throws Exception {
        show(project.example("buffers.pafas"), "Pipe", Map.of("N", 3L));
        followLink("Show more");
        var area = canvas().getClientArea();
        var window = new Box(0, 0, area.width, area.height);
        assertTrue(model().getStates().stream()
                .filter(state -> state.getHighlight() == Highlight.CYCLE)
                .allMatch(state -> window.contains(place(state))));

        type('1');
        area = canvas().getClientArea();
        var layout = scene().layout();
        boolean top = layout.highlighted().orElseThrow().centre().y() > layout.height() / 2;
        click(new Point(area.width - 6, top ? 6 : area.height - 6));
        var corner = canvas().viewport().toWindow(new Point(layout.width(), top ? 0 : layout.height()));
        assertTrue(window.grown(1).contains(corner), corner + " is outside " + window);

        choose("Only the Highlighted Run");
        assertEquals(8, model().getStates().size());
    }

    private IFile showRetry() throws CoreException {
        var file = project.write("retry.pafas", "Retry = in.Try;\nTry = tau.Try + out.Retry;\n");
        show(file, "Retry", Map.of());
        return file;
    }

    private static State trying() {
        return scene().state(1).orElseThrow();
    }
}
