package org.fase.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.ui.files.Sources;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WizardsTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    private void finish(String id) throws CoreException {
        finish(id, shell -> {});
    }

    private static Stream<Control> controlsIn(Control control) {
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(WizardsTest::controlsIn)
                : Stream.of(control);
    }

    private void finish(String id, Consumer<Shell> fillIn) throws CoreException {
        IWorkbenchWizard wizard =
                PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project.get()));
        WizardDialog dialog =
                new WizardDialog(TestProject.page().getWorkbenchWindow().getShell(), wizard);
        dialog.create();
        try {
            fillIn.accept(dialog.getShell());
            assertTrue(wizard.performFinish());
        } finally {
            dialog.close();
        }
    }

    @Test
    void aNewFileOpensWithAModelWithoutProblems() throws CoreException {
        finish("org.fase.dsl.ui.newFile");
        LoadedModel model =
                Sources.load(project.get().getFile("model.pafas").getLocation().toPath());
        assertEquals(List.of(), model.problems());
        assertEquals(Set.of("Server"), model.definitions().keySet());
        assertEquals(model.text(), ModelEditor.active().text());
    }

    @Test
    void aNewFileCanStartWithAnAlgorithm() throws CoreException {
        finish(
                "org.fase.dsl.ui.newFile",
                shell -> controlsIn(shell).forEach(control -> {
                    if (control instanceof Button choice && choice.getText().startsWith("A lock")) {
                        choice.setSelection(true);
                        choice.notifyListeners(SWT.Selection, new Event());
                    }
                }));
        var model =
                Sources.load(project.get().getFile("model.pafas").getLocation().toPath());
        assertEquals(List.of(), model.problems());
        assertEquals(Set.of("Lock"), model.processes().keySet());
    }

    @Test
    void theExampleProjectHoldsEveryExampleAndOpensTheBuffers() throws Exception {
        IProject examples = project.get().getWorkspace().getRoot().getProject("FASE Examples");
        finish("org.fase.dsl.ui.exampleProject");
        try (Stream<Path> files = Files.walk(Path.of("..", "examples"))) {
            assertEquals(
                    "buffers.pafas",
                    Wait.value("an editor", TestProject.page()::getActiveEditor).getTitle());
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                IFile copy =
                        examples.getFile(file.subpath(2, file.getNameCount()).toString());
                assertArrayEquals(Files.readAllBytes(file), copy.readAllBytes(), file.toString());
            }
        } finally {
            TestProject.page().closeAllEditors(false);
            examples.delete(true, true, null);
        }
    }
}
