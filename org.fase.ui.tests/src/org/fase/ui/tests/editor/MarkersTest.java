package org.fase.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.preference.IPreferencePage;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.ide.IDE;
import org.fase.dsl.ui.assist.QuickFixes;
import org.fase.dsl.ui.check.ProblemMarkers;
import org.fase.dsl.ui.preferences.LanguagePreferences;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class MarkersTest {
    private static final String USER = "import \"lib.pafas\";\nP = a.Cell;";

    @RegisterExtension
    final TestProject project = new TestProject();

    static IMarker[] markers(IResource file) throws CoreException {
        return file.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO);
    }

    /** Waits until the file has just one marker, which says this. */
    static IMarker await(IFile file, String message) {
        return Wait.value("the marker " + message + " on " + file.getName(), () -> {
            IMarker[] found = markers(file);
            return found.length == 1
                            && found[0].getAttribute(IMarker.MESSAGE, "").contains(message)
                    ? found[0]
                    : null;
        });
    }

    private static void awaitNone(IFile file) {
        Wait.until("no markers on " + file.getName(), () -> markers(file).length == 0);
    }

    @Test
    void aClosedFileInAPlainProjectGetsPositionedMarkers() throws CoreException {
        IMarker error = await(project.write("a.pafas", "Cell = a;\nP = a.Celll;"), "no process 'Celll'");
        assertEquals(List.of(IMarker.SEVERITY_ERROR, 2, 16, 21), Arrays.asList(error.getAttributes(new String[] {
            IMarker.SEVERITY, IMarker.LINE_NUMBER, IMarker.CHAR_START, IMarker.CHAR_END
        })));
        IMarker warning = await(project.write("a.pafas", "P(unused) = a;"), "unused");
        assertEquals(IMarker.SEVERITY_WARNING, warning.getAttribute(IMarker.SEVERITY));
    }

    @Test
    void markersFollowUnsavedTypingInAnImportAndGoWithIt() throws Exception {
        IFile user = project.write("user.pafas", USER);
        IFile library = project.write("lib.pafas", "Cell = b.Cell;");
        ModelEditor editor = ModelEditor.open(project, library).replace("Cell =", "Box =");
        await(library, "no process 'Cell'");
        Wait.until("errors on the import and on the use", () -> markers(user).length == 2);

        TestProject.page().closeEditor(editor.editor(), false);
        awaitNone(library);
        awaitNone(user);
    }

    @Test
    void markersFollowAnImportThatComesMovesAndGoes() throws CoreException {
        IFile user = project.write("user.pafas", USER);
        await(user, "no such file");
        IFile library = project.write("lib.pafas", "Cell = b;");
        awaitNone(user);
        IFile moved = project.get().getFile("moved.pafas");
        library.move(moved.getFullPath(), true, null);
        await(user, "no such file");
        moved.move(library.getFullPath(), true, null);
        awaitNone(user);
        library.delete(true, null);
        await(user, "no such file");
    }

    @Test
    void anEditorIsStillCheckedAfterItsFileHasMoved() throws Exception {
        IFile file = project.write("a.pafas", "P = a;");
        ModelEditor editor = ModelEditor.open(project, file);
        IFile moved = project.get().getFile("b.pafas");
        file.move(moved.getFullPath(), true, null);
        Wait.until("the editor to follow", () -> editor.editor().getTitle().equals("b.pafas"));
        editor.replace("a;", "Missing;").checked();
        await(moved, "Missing");
        assertEquals(editor.styleAt("P").foreground, editor.styleAt("Missing").foreground);
    }

    @Test
    void markersFollowAnImportFromAProjectThatIsDeleted() throws CoreException {
        IProject other = project.get().getWorkspace().getRoot().getProject("library");
        IFile user = project.write("user.pafas", USER.replace("lib.pafas", "../library/lib.pafas"));
        await(user, "no such file");
        other.create(null);
        try {
            other.open(null);
            other.getFile("lib.pafas").create("Cell = b;".getBytes(StandardCharsets.UTF_8), true, false, null);
            awaitNone(user);
        } finally {
            other.delete(true, true, null);
        }
        await(user, "no such file");
    }

    @Test
    void aFileThatIsNoLongerAModelLosesItsMarkers() throws CoreException {
        IFile file = project.write("a.pafas", "P = Q;");
        await(file, "no process");
        IFile notes = project.get().getFile("a.txt");
        file.move(notes.getFullPath(), true, null);
        awaitNone(notes);
    }

    @Test
    void markersFollowAnImportOutsideTheWorkspace(@TempDir Path folder) throws Exception {
        Path library = folder.resolve("lib.pafas");
        IFile user = project.write("user.pafas", USER.replace("lib.pafas", library.toString()));
        await(user, "no such file");
        Files.writeString(library, "Cell = b;");
        awaitNone(user);
    }

    @Test
    void aFileOutsideTheWorkspaceIsUnderlinedAndFixed(@TempDir Path folder) throws Exception {
        String error = "org.eclipse.ui.workbench.texteditor.error";
        ModelEditor editor =
                ModelEditor.outside(Files.writeString(folder.resolve("my model.pafas"), "Cell = a.Celll;"));
        assertEquals(List.of("Celll"), editor.annotated(error));

        ICompletionProposal[] fixes = new QuickFixes()
                .computeQuickAssistProposals(new TextInvocationContext(editor.viewer(), editor.offsetOf("Celll"), 0));
        fixes[0].apply(editor.viewer().getDocument());
        assertEquals("Cell = a.Cell;", editor.text());
        assertEquals(List.of(), editor.checked().annotated(error));
    }

    @Test
    void aQuickFixOpensAClosedFileAndRepairsIt() throws CoreException {
        IFile file = project.write("a.pafas", "Cell = a.Celll;");
        // A marker can be seen a moment before the check has recorded its fixes.
        IMarker marker = Wait.value(
                "a marker with fixes",
                () -> Arrays.stream(markers(file))
                        .filter(IDE.getMarkerHelpRegistry()::hasResolutions)
                        .findFirst()
                        .orElse(null));
        IMarkerResolution[] fixes = IDE.getMarkerHelpRegistry().getResolutions(marker);
        assertEquals(
                List.of("Change to 'Cell'", "Create process 'Celll'"),
                Arrays.stream(fixes).map(IMarkerResolution::getLabel).toList());
        fixes[1].run(marker);
        fixes[0].run(marker);
        assertEquals("Cell = a.Celll;\nCelll = nil;", ModelEditor.active().text(), "the second fix is out of date");
        awaitNone(file);
    }

    @Test
    void thePreferencePageChangesTheLimitsOfClosedFiles() throws CoreException {
        IFile file = project.write("a.pafas", "P = (((a)));");
        PreferenceDialog dialog =
                PreferencesUtil.createPreferenceDialogOn(null, LanguagePreferences.PAGE_ID, null, null);
        try {
            IPreferencePage page = (IPreferencePage) dialog.getSelectedPage();
            Widgets.all(page.getControl(), Text.class).get(0).setText("2");
            page.performOk();
            await(file, "nest");
        } finally {
            dialog.close();
            LanguagePreferences.store().setToDefault(LanguagePreferences.MAX_NESTING);
        }
        awaitNone(file);
    }
}
