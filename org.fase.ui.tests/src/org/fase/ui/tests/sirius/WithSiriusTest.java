package org.fase.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.diagram.ui.ShowDiagramHandler;
import org.fase.diagram.ui.renderer.DiagramRequest;
import org.fase.sirius.RtsServices;
import org.fase.sirius.SiriusRenderer;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Runs only in a workbench that has Sirius, which the build's own does not. */
class WithSiriusTest {
    private static final String LARGE = "P = par(i : 0..5) C(i); C(i) = a(i).b(i).C(i);";

    @RegisterExtension
    final TestProject project = new TestProject();

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener siriusLog = (status, plugin) -> {
        if (status.getPlugin().matches(".*(sirius|gmf|emf).*")) {
            logged.add(status);
        }
    };

    @BeforeEach
    void requireSirius() {
        assumeTrue(new SiriusRenderer().isAvailable(), "Sirius is not installed");
        Platform.addLogListener(siriusLog);
    }

    @AfterEach
    void siriusLoggedNothing() {
        Platform.removeLogListener(siriusLog);
        assertEquals(List.of(), logged);
    }

    @Test
    void opensASavedDiagramAndRefreshesItWhenTheModelChanges() throws Exception {
        var first = show("P = in.out.P;");
        assertEquals(8 + 1, edges("model-P.aird"), "the transitions and the initial arrow");
        assertSame(first, show("P = in.out.P; // The same graph."));

        show("P = in.Try; Try = tau.Try + out.P;");
        assertEquals(9 + 1, edges("model-P.aird"));
        assertEquals(1, TestProject.page().getEditorReferences().length);
        assertFalse(project.get().getFile("diagrams/model-P-2.aird").exists());
    }

    @Test
    void leavesTheUsersFileAlone() throws Exception {
        var own = project.write("diagrams/model-P.rts", "mine");
        show("P = in.out.P;");
        assertEquals("mine", Files.readString(own.getLocation().toPath()));
        assertEquals(8 + 1, edges("model-P-2.aird"));
    }

    @Test
    void drawsASavedGraphWithoutTouchingIt() throws Exception {
        show("P = in.out.P;");
        var saved = project.get().getFile("diagrams/model-P.rts").getLocation().toPath();
        var before = Files.readString(saved);
        show(saved);
        assertEquals(8 + 1, edges("model-P-P.aird"));
        assertEquals(before, Files.readString(saved));
    }

    @Test
    void expandingKeepsTheFilterAndTheFilesAndShowsTheInitialState() throws Exception {
        var diagram = diagram(show(LARGE));
        int shown = system(diagram).getStates().size();
        var filters = (List<?>) get(get(diagram, "description"), "filters");
        change(diagram, "activatedFilters", filters.subList(0, 1));

        var editor = expand(diagram);

        assertTrue(system(diagram(editor)).getStates().size() > shown);
        assertEquals(List.of("Hide time steps"), names(get(diagram(editor), "activatedFilters")));
        assertFalse(project.get().getFile("diagrams/model-P-2.aird").exists());
        Wait.until("the initial state", () -> showsInitialState(editor));
    }

    @Test
    void expandingLeavesARearrangedDiagramAndKeepsItsLayers() throws Exception {
        var first = show(LARGE);
        var diagram = diagram(first);
        change(diagram, "activatedLayers", List.of(((List<?>) get(diagram, "activatedLayers")).get(0)));
        var node = ((List<?>) get(call(first, "getDiagram"), "children")).get(0);
        change((EObject) get(node, "layoutConstraint"), "x", 777);

        var editor = expand(diagram);

        assertTrue(project.get().getFile("diagrams/model-P-2.aird").exists());
        assertEquals(List.of("Graph"), names(get(diagram(editor), "activatedLayers")));
        assertEquals(777, get(get(node, "layoutConstraint"), "x"));
        first.doSave(new NullProgressMonitor());
    }

    @Test
    void anInfiniteProcessIsDrawnAndExpanded() throws Exception {
        var diagram = diagram(show("P = C(0); C(i) = up.C(i + 1);"));
        assertEquals(31, system(diagram).getStates().size());

        assertEquals(61, system(diagram(expand(diagram))).getStates().size());
    }

    @Test
    void labelsAreInAFontThatExportsHaveToo() throws Exception {
        show("P = in.out.P;");

        var text = Files.readString(
                project.get().getFile("diagrams/model-P.aird").getLocation().toPath());
        var fonts = Pattern.compile("fontName=\"([^\"]*)")
                .matcher(text)
                .results()
                .map(font -> font.group(1))
                .distinct()
                .toList();
        assertEquals(1, fonts.size());
        assertTrue(Display.getCurrent().getFontList(fonts.get(0), true).length > 0, fonts.toString());
    }

    private static IEditorPart expand(EObject diagram) {
        new RtsServices().expandAll(system(diagram));
        Wait.jobs(AnalysisJob.FAMILY);
        Wait.events();
        return TestProject.page().getActiveEditor();
    }

    private static boolean showsInitialState(IEditorPart editor) {
        var canvas = (Control) call(call(editor, "getDiagramGraphicalViewer"), "getControl");
        var corner = call(call(canvas, "getViewport"), "getViewLocation");
        var window =
                new Rectangle((int) call(corner, "x"), (int) call(corner, "y"), canvas.getSize().x, canvas.getSize().y);
        return ((List<?>) get(call(editor, "getDiagram"), "children"))
                .stream()
                        .filter(node -> get(get(node, "element"), "target")
                                == system(diagram(editor)).getInitial())
                        .map(node -> get(node, "layoutConstraint"))
                        .anyMatch(bounds -> window.contains((int) get(bounds, "x"), (int) get(bounds, "y")));
    }

    /** As the user would, in a command of the session. */
    private static void change(EObject object, String feature, Object value) throws Exception {
        var stack =
                (CommandStack) call(call(TestProject.page().getActiveEditor(), "getEditingDomain"), "getCommandStack");
        stack.execute(new IdentityCommand() {
            @Override
            public void execute() {
                object.eSet(object.eClass().getEStructuralFeature(feature), value);
            }
        });
        Wait.events();
    }

    private static EObject diagram(IEditorPart editor) {
        return (EObject) call(editor, "getRepresentation");
    }

    private static TransitionSystem system(EObject diagram) {
        return (TransitionSystem) get(diagram, "target");
    }

    private static List<?> names(Object list) {
        return ((List<?>) list).stream().map(each -> get(each, "name")).toList();
    }

    private static Object get(Object object, String feature) {
        return ((EObject) object).eGet(((EObject) object).eClass().getEStructuralFeature(feature));
    }

    private static Object call(Object receiver, String name) {
        return assertDoesNotThrow(() -> {
            var method = receiver.getClass().getMethod(name);
            method.setAccessible(true);
            return method.invoke(receiver);
        });
    }

    private IEditorPart show(String model) throws Exception {
        return show(project.write("model.pafas", model).getLocation().toPath());
    }

    private IEditorPart show(Path file) {
        ShowDiagramHandler.show(new DiagramRequest(file, "P", Map.of(), GraphKind.RTS, false));
        Wait.jobs(AnalysisJob.FAMILY);
        Wait.events();
        var editor = TestProject.page().getActiveEditor();
        assertTrue(editor.getSite().getId().contains("sirius"));
        assertFalse(editor.isDirty());
        return editor;
    }

    private long edges(String aird) throws Exception {
        var text = Files.readString(
                project.get().getFile("diagrams/" + aird).getLocation().toPath());
        return Pattern.compile("<edges ").matcher(text).results().count();
    }
}
