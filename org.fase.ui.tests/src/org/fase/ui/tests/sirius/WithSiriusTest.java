package org.fase.ui.tests.sirius;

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
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorPart;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.diagram.ui.ShowDiagramHandler;
import org.fase.diagram.ui.renderer.DiagramRequest;
import org.fase.sirius.SiriusRenderer;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Runs only in a workbench that has Sirius, which the build's own does not. */
class WithSiriusTest {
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
