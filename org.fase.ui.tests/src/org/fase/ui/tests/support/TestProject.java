package org.fase.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A new, plain project for each test, which also fails if FASE writes to the error log meanwhile, or leaves a dialog
 * open. Declare it as {@code @RegisterExtension final TestProject project = new TestProject();}.
 */
public final class TestProject implements BeforeEachCallback, AfterEachCallback {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final CleanErrorLog errorLog = new CleanErrorLog();
    private final Dialogs dialogs = new Dialogs(Wait.PATIENCE);
    private IProject project;

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    @Override
    public void beforeEach(ExtensionContext context) throws CoreException {
        errorLog.beforeEach(context);
        dialogs.watch();
        // The space in the name catches code that confuses paths with URIs.
        project = ResourcesPlugin.getWorkspace().getRoot().getProject("test " + COUNT.incrementAndGet());
        project.create(null);
        project.open(null);
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        try {
            page().closeAllEditors(false);
            Wait.events();
            project.delete(true, true, null);
        } finally {
            assertAll(() -> errorLog.afterEach(context), dialogs::assertAllAnswered);
        }
    }

    public IProject get() {
        return project;
    }

    /** Creates or replaces a file, and the folders on its path. */
    public IFile write(String path, String text) throws CoreException {
        return write(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public IFile write(String path, byte[] content) throws CoreException {
        IFile file = project.getFile(path);
        createFolders(file.getParent());
        if (file.exists()) {
            file.setContents(new ByteArrayInputStream(content), true, false, null);
        } else {
            file.create(new ByteArrayInputStream(content), true, null);
        }
        return file;
    }

    /** Copies a file from the repository's examples folder. */
    public IFile example(String name) throws CoreException, IOException {
        return write(name, Files.readAllBytes(Path.of("..", "examples", name)));
    }

    /** Opens the file in its default editor. */
    public IEditorPart open(IFile file) throws CoreException {
        IEditorPart editor = IDE.openEditor(page(), file, true);
        Wait.events();
        return editor;
    }

    private static void createFolders(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            createFolders(folder.getParent());
            folder.create(true, true, null);
        }
    }
}
