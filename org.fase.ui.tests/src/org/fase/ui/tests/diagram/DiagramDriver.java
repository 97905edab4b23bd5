package org.fase.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.handlers.IHandlerService;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.diagram.ui.ShowDiagramHandler;
import org.fase.diagram.ui.renderer.DiagramRequest;
import org.fase.diagram.ui.renderer.Renderers;
import org.fase.diagram.ui.view.DiagramCanvas;
import org.fase.diagram.ui.view.DiagramView;
import org.fase.diagram.ui.view.Scene;
import org.fase.presentation.picture.Point;
import org.fase.ui.tests.analysis.Driver;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Operates the built-in view with the events that a mouse and a keyboard send. */
final class DiagramDriver implements BeforeEachCallback, AfterEachCallback {
    @Override
    public void beforeEach(ExtensionContext context) {
        Renderers.preferences().setValue(Renderers.ALWAYS_BUILT_IN, true);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        TestProject.page().hideView(view());
        Renderers.preferences().setToDefault(Renderers.ALWAYS_BUILT_IN);
    }

    static DiagramView view() {
        return (DiagramView) TestProject.page().findView(DiagramView.ID);
    }

    static DiagramCanvas canvas() {
        return view().canvas();
    }

    static Scene scene() {
        return canvas().scene().orElseThrow();
    }

    static TransitionSystem model() {
        return scene().layout().system();
    }

    static State selectedState() {
        return (State) canvas().selected().orElseThrow();
    }

    static void command() {
        try {
            TestProject.page()
                    .getWorkbenchWindow()
                    .getService(IHandlerService.class)
                    .executeCommand("org.fase.diagram.ui.show", null);
        } catch (CommandException e) {
            fail(e);
        }
        settle();
    }

    static void show(IFile file, String process, Map<String, Long> constants) {
        ShowDiagramHandler.show(
                new DiagramRequest(file.getLocation().toPath(), process, constants, GraphKind.RTS, false));
        settle();
    }

    static void settle() {
        Driver.settle();
        Wait.until("the view", () -> view() == null || !view().isBusy() && canvas().getClientArea().width > 0);
    }

    static void assertStatus(String expected) {
        assertEquals(expected, view().status());
    }

    static Point place(EObject element) {
        return canvas().viewport().toWindow(scene().position(element));
    }

    static void send(int type, Point at, Consumer<Event> details) {
        var event = new Event();
        event.x = (int) Math.round(at.x());
        event.y = (int) Math.round(at.y());
        details.accept(event);
        canvas().notifyListeners(type, event);
    }

    static void click(Point at) {
        send(SWT.MouseDown, at, event -> event.button = 1);
        send(SWT.MouseUp, at, event -> event.button = 1);
    }

    static void doubleClick(EObject element) {
        send(SWT.MouseDoubleClick, place(element), event -> event.button = 1);
        settle();
    }

    static void type(char key) {
        send(SWT.KeyDown, new Point(0, 0), event -> event.character = key);
    }

    static void choose(String item) {
        Widgets.chooseFromMenu(canvas(), item);
        settle();
    }

    static void followLink(String text) {
        Widgets.followLink(canvas().getParent(), text);
        settle();
    }
}
