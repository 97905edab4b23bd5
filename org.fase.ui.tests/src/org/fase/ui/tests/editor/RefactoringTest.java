package org.fase.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.action.StatusLineManager;
import org.eclipse.jface.action.SubStatusLineManager;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringDescriptor;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.fase.ui.tests.support.Dialogs;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RefactoringTest {
    private static final String RENAME = "org.fase.dsl.ui.rename";
    private static final String LIBRARY = "Cell = a.Cell; Taken = b;";
    private static final String USER = "import \"lib.pafas\"; P = Cell ||| Cell;";

    @RegisterExtension
    final TestProject project = new TestProject();

    private static ModelEditor startRenaming(ModelEditor editor, String name) throws Exception {
        editor.caretAt(name).run(RENAME);
        assertEquals(name, editor.selected());
        return editor;
    }

    private static Text nameIn(Shell dialog) {
        return Widgets.all(dialog, Text.class).stream()
                .filter(Text::getEditable)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void renamingInPlaceChangesUnsavedAndClosedFilesAndIsOneStepToUndo() throws Exception {
        var library = project.write("lib.pafas", LIBRARY);
        var editor = ModelEditor.open(project, "a.pafas", USER).replace("P =", "Unsaved =");
        startRenaming(editor, "Cell").type("Box");
        assertEquals("import \"lib.pafas\"; Unsaved = Box ||| Box;", editor.text());
        editor.type("\r");
        Wait.until("the other file", () -> library.readString().equals("Box = a.Box; Taken = b;"));
        assertEquals("import \"lib.pafas\"; Unsaved = Box ||| Box;", editor.text());

        Display.getCurrent().asyncExec(() -> editor.viewer().doOperation(ITextOperationTarget.UNDO));
        Dialogs.in("Undo", question -> Widgets.button(question, "OK").notifyListeners(SWT.Selection, new Event()));
        assertEquals(USER.replace("P =", "Unsaved ="), editor.text());
        assertEquals(LIBRARY, library.readString());
    }

    @Test
    void escapeLeavesNoTrace() throws Exception {
        project.write("lib.pafas", LIBRARY);
        var editor = startRenaming(ModelEditor.open(project, "a.pafas", USER), "Cell");
        editor.type("B\b\b\box" + SWT.ESC);
        assertEquals(USER, editor.text());
        assertFalse(editor.editor().isDirty());
    }

    @Test
    void aBuiltInNameStays() throws Exception {
        var editor = startRenaming(ModelEditor.open(project, "a.pafas", "P = tau.P;"), "tau")
                .type("work\r");
        var line = (SubStatusLineManager)
                editor.editor().getEditorSite().getActionBars().getStatusLineManager();
        var shown = ((StatusLineManager) line.getParent()).getControl();
        Wait.until(
                "the reason",
                () -> Widgets.all(shown, CLabel.class).stream()
                        .anyMatch(label -> "tau is built in and cannot be renamed.".equals(label.getText())));
        assertEquals("P = tau.P;", editor.text());
    }

    @Test
    void aClickElsewhereCancels() throws Exception {
        var editor = startRenaming(ModelEditor.open(project, "a.pafas", LIBRARY), "Cell");
        editor.type("Container").caretAt("b;").viewer().getTextWidget().notifyListeners(SWT.MouseUp, new Event());
        assertEquals("Cell = a.Cell; Taken = c.b;", editor.type("c.").text());
    }

    @Test
    void aNameThatIsTakenLeadsToTheDialog() throws Exception {
        var library = project.write("lib.pafas", LIBRARY);
        var editor = startRenaming(ModelEditor.open(project, "a.pafas", USER), "Cell");
        editor.type("Taken\r");
        Dialogs.in("Rename process Cell", dialog -> {
            assertEquals("Taken", nameIn(dialog).getText());
            assertFalse(Widgets.button(dialog, "OK").isEnabled());
            nameIn(dialog).setText("Box");
            Widgets.button(dialog, "OK").notifyListeners(SWT.Selection, new Event());
        });
        assertEquals(USER.replace("Cell", "Box"), editor.text());
        assertEquals("Box = a.Box; Taken = b;", library.readString());
    }

    @Test
    void askingTwiceOpensTheDialog() throws Exception {
        var editor = startRenaming(ModelEditor.open(project, "a.pafas", LIBRARY), "Cell");
        editor.type("Box").run(RENAME);
        Dialogs.in(
                "Rename process Cell",
                dialog -> assertEquals("Box", nameIn(dialog).getText()));
        assertEquals(LIBRARY, editor.text());
    }

    @Test
    void importsFollowARenamedFileInOneUndoableChange() throws Exception {
        var library = project.write("lib/cells.pafas", LIBRARY);
        var text = "// import \"lib/cells.pafas\"\nimport \"./lib/cells.pafas\"; import \"lib/gone.pafas\";";
        var closed = project.write("closed.pafas", text);
        var open = ModelEditor.open(project, "lib/open.pafas", "import \"cells.pafas\"; P = Cell;")
                .replace("P", "Q");

        rename(library, "boxes.pafas");
        assertEquals(text.replace("./lib/cells", "lib/boxes"), closed.readString());
        assertEquals("import \"boxes.pafas\"; Q = Cell;", open.text());

        Display.getCurrent().asyncExec(() -> open.viewer().doOperation(ITextOperationTarget.UNDO));
        Dialogs.in("Undo", question -> Widgets.button(question, "OK").notifyListeners(SWT.Selection, new Event()));
        Wait.until("the old name", library::exists);
        assertEquals(text, closed.readString());
        assertEquals("import \"cells.pafas\"; Q = Cell;", open.text());
    }

    @Test
    void importsIntoARenamedFolderChangeAndThoseWithinItDoNot() throws Exception {
        project.write("lib/cells.pafas", LIBRARY);
        project.write("lib/inner.pafas", "import \"./cells.pafas\";");
        var outer = project.write("outer.pafas", "import \"lib\\cells.pafas\";");
        rename(project.get().getFolder("lib"), "parts");
        assertEquals("import \"parts/cells.pafas\";", outer.readString());
        assertEquals(
                "import \"./cells.pafas\";",
                project.get().getFile("parts/inner.pafas").readString());
    }

    @Test
    void filesThatMoveTogetherKeepTheirImportsAndTheirImporters() throws Exception {
        project.write("deep/down/other.txt", "");
        project.write("stays.pafas", "");
        var first = project.write("first.pafas", "import \"second.pafas\"; import \"stays.pafas\";");
        var second = project.write("second.pafas", "");
        var user = project.write("user.pafas", "import \"first.pafas\"; import \"second.pafas\";");
        var move = new MoveResourcesDescriptor();
        move.setResourcesToMove(new IResource[] {first, second});
        move.setDestination(project.get().getFolder("deep/down"));
        move.setUpdateReferences(true);
        perform(move);
        assertEquals("import \"deep/down/first.pafas\"; import \"deep/down/second.pafas\";", user.readString());
        assertEquals(
                "import \"second.pafas\"; import \"../../stays.pafas\";",
                project.get().getFile("deep/down/first.pafas").readString());
    }

    @Test
    void importsFollowARenamedProject() throws Exception {
        var root = ResourcesPlugin.getWorkspace().getRoot();
        var library = root.getProject("Library");
        library.create(null);
        try {
            library.open(null);
            library.getFile("cells.pafas").create(new ByteArrayInputStream(new byte[0]), true, null);
            var user = project.write("a.pafas", "import \"../Library/cells.pafas\";");
            rename(library, "Parts");
            assertEquals("import \"../Parts/cells.pafas\";", user.readString());
        } finally {
            library.delete(true, null);
            root.getProject("Parts").delete(true, null);
        }
    }

    @Test
    void aNameThatAFileCannotHoldChangesNoFile() throws Exception {
        var bytes = "// 5 €\nCell = a.Cell;".getBytes("windows-1252");
        var library = project.write("lib.pafas", bytes);
        var editor = startRenaming(ModelEditor.open(project, "a.pafas", USER), "Cell")
                .type("Δ\r");
        Dialogs.in("Rename process Cell", dialog -> {
            assertFalse(Widgets.button(dialog, "OK").isEnabled());
            var page = ((IWizardContainer) dialog.getData()).getCurrentPage();
            assertEquals("lib.pafas is in windows-1252, which cannot hold Δ.", page.getErrorMessage());
        });
        assertEquals(USER, editor.text());
        assertArrayEquals(bytes, library.readAllBytes());
    }

    private static void rename(IResource resource, String name) throws CoreException {
        var rename = new RenameResourceDescriptor();
        rename.setResourcePath(resource.getFullPath());
        rename.setNewName(name);
        rename.setUpdateReferences(true);
        perform(rename);
    }

    private static void perform(RefactoringDescriptor descriptor) throws CoreException {
        var operation = new PerformRefactoringOperation(
                descriptor.createRefactoring(new RefactoringStatus()), CheckConditionsOperation.ALL_CONDITIONS);
        ResourcesPlugin.getWorkspace().run(operation, new NullProgressMonitor());
        assertFalse(
                operation.getConditionStatus().hasError(),
                operation.getConditionStatus().toString());
    }
}
