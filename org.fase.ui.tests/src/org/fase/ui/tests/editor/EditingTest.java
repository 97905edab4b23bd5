package org.fase.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IDE;
import org.fase.dsl.ui.check.Checks;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.Sources;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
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
