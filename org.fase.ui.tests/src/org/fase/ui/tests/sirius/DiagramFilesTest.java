package org.fase.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.diagram.ui.renderer.DiagramRequest;
import org.fase.sirius.DiagramFiles;
import org.fase.ui.tests.support.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Which files a Sirius diagram is written to. That needs a workspace, but not Sirius. */
class DiagramFilesTest {
    private static final String MODEL = "const N = 1; P(i) = if (i < N) in.P(i + 1) + if (i > 0) out.P(i - 1);";

    @RegisterExtension
    final TestProject project = new TestProject();

    private Path source;
    private boolean unsaved;

    @BeforeEach
    void writeModel() throws Exception {
        source = project.write("models/my queue.pafas", MODEL).getLocation().toPath();
    }

    @Test
    void writesBesideTheSourceAModelThatEmfOpensByItsExtension() throws Exception {
        var files = generate(1);
        assertEquals(
                project.get().getFile("models/diagrams/myqueue-P_0-reduced.rts"),
                files.rts().file());
        var resource = new ResourceSetImpl().getResource(files.rts().uri(), true);
        assertEquals(
                "../my queue.pafas", ((TransitionSystem) resource.getContents().get(0)).getSource());
    }

    @Test
    void replacesItsOwnFilesOnlyWhenTheGraphHasChanged() throws Exception {
        var first = generate(1);
        assertTrue(choose(1).isCurrent());
        assertFalse(choose(2).isCurrent());
        assertEquals(first.rts(), choose(2).rts());
    }

    @Test
    void keepsARearrangedDiagram() throws Exception {
        var first = generate(1);
        Files.writeString(first.aird().path(), "rearranged");
        assertEquals(first.aird(), choose(1).aird());
        assertTrue(choose(1).isCurrent());
        assertIsSecondCopy(choose(2));
    }

    @Test
    void keepsADiagramWithUnsavedChanges() throws Exception {
        generate(1);
        unsaved = true;
        assertIsSecondCopy(choose(2));
    }

    @Test
    void keepsAnEditedModel() throws Exception {
        Files.writeString(generate(1).rts().path(), "edited");
        assertIsSecondCopy(choose(1));
    }

    @Test
    void keepsAFileThatTheWorkspaceHasNotSeenYet() throws Exception {
        var folder = Files.createDirectories(source.resolveSibling("diagrams"));
        Files.writeString(folder.resolve("myqueue-P_0-reduced.aird"), "mine");
        assertIsSecondCopy(choose(1));
    }

    @Test
    void aSourceOutsideTheWorkspaceGetsAProject(@TempDir Path outside) throws Exception {
        source = Files.writeString(outside.resolve("queue.pafas"), MODEL);
        var home = generate(1).rts().file().getProject();
        assertEquals("FASE Diagrams", home.getName());
        assertFalse(Files.exists(outside.resolve("diagrams")));
        home.delete(true, null);
    }

    private static void assertIsSecondCopy(DiagramFiles files) {
        assertEquals("myqueue-P_0-reduced-2.rts", files.rts().file().getName());
        assertEquals("myqueue-P_0-reduced-2.aird", files.aird().file().getName());
    }

    private DiagramFiles choose(long n) throws Exception {
        var request = new DiagramRequest(source, "P(0)", Map.of("N", n), GraphKind.REDUCED, false);
        return DiagramFiles.choose(
                source,
                request.load(Monitor.NONE).model(),
                aird -> !aird.isReplaceable() || unsaved && aird.file().exists());
    }

    private DiagramFiles generate(long n) throws Exception {
        var files = choose(n);
        files.rts().write(files.content());
        files.aird().write(new byte[] {1});
        return files;
    }
}
