package org.fase.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IDE;
import org.fase.dsl.ui.check.Checks;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.Sources;
import org.fase.ui.tests.support.Dialogs;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EditingTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void formatKeepsCommentsAndIsOneStepToUndo() throws Exception {
        String untidy = "P=a . P+b; // Why.\n";
        ModelEditor editor = ModelEditor.open(project, "a.pafas", untidy);
        editor.run("org.fase.dsl.ui.format");
        Wait.until("the formatted text", () -> !editor.text().equals(untidy));
        assertEquals("P = a.P + b; // Why.\n", editor.text());
        editor.viewer().doOperation(ITextOperationTarget.UNDO);
        assertEquals(untidy, editor.text());
    }

    @Test
    void toggleCommentWorksOnTheCaretsLine() throws Exception {
        ModelEditor editor =
                ModelEditor.open(project, "a.pafas", "P = a;\nQ = b;\n").caretAt("b;");
        editor.run("org.fase.dsl.ui.toggleComment");
        assertEquals("P = a;\n// Q = b;\n", editor.text());
        editor.run("org.fase.dsl.ui.toggleComment");
        assertEquals("P = a;\nQ = b;\n", editor.text());
    }

    @Test
    void theKeysWorkInModelsOnly() throws CoreException {
        IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
        ModelEditor.open(project, "a.pafas", "P = a;");
        Wait.until("the key context", () -> contexts.getActiveContextIds().contains("org.fase.dsl.ui.editing"));
        IDE.openEditor(TestProject.page(), project.write("a.txt", ""), "org.eclipse.ui.genericeditor.GenericEditor");
        Wait.until("no key context", () -> !contexts.getActiveContextIds().contains("org.fase.dsl.ui.editing"));
    }

    @Test
    void renameChangesUnsavedAndClosedFilesAndCanBeUndone() throws Exception {
        IFile library = project.write("lib.pafas", "Cell = a.Cell; Taken = b;");
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "import \"lib.pafas\"; P = Cell;");
        editor.replace("P =", "Unsaved =").caretAt("Cell").run("org.fase.dsl.ui.rename");
        Dialogs.in("Rename process Cell", dialog -> {
            Text name = Widgets.all(dialog, Text.class).stream()
                    .filter(Text::getEditable)
                    .findFirst()
                    .orElseThrow();
            name.setText("Taken");
            assertFalse(Widgets.button(dialog, "OK").isEnabled());
            name.setText("Box");
            Widgets.button(dialog, "OK").notifyListeners(SWT.Selection, new Event());
        });
        assertEquals("import \"lib.pafas\"; Unsaved = Box;", editor.text());
        assertEquals("Box = a.Box; Taken = b;", library.readString());

        Display.getCurrent().asyncExec(() -> editor.viewer().doOperation(ITextOperationTarget.UNDO));
        Dialogs.in("Undo", question -> Widgets.button(question, "OK").notifyListeners(SWT.Selection, new Event()));
        assertEquals("import \"lib.pafas\"; Unsaved = Cell;", editor.text());
        assertEquals("Cell = a.Cell; Taken = b;", library.readString());
    }

    @Test
    void listenersHearOfTypingButNotOfSaving() throws Exception {
        ModelEditor editor = ModelEditor.open(project, "a.pafas", "P = a;");
        Path file = Editors.document(editor.editor()).orElseThrow().file();
        List<Path> heard = new CopyOnWriteArrayList<>();
        Consumer<Path> listener = heard::add;
        Sources.addChangeListener(listener);
        try {
            editor.replace("a", "b");
            assertEquals("P = b;", Sources.load(file).text());
            editor.editor().doSave(new NullProgressMonitor());
            Wait.jobs(Checks.JOB_FAMILY);
            assertEquals(1, Collections.frequency(heard, file));
        } finally {
            Sources.removeChangeListener(listener);
        }
    }
}
