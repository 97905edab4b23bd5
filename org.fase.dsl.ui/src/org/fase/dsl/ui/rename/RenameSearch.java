package org.fase.dsl.ui.rename;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ui.commands.WorkspaceSearch;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.Sources;

/** Finds the uses of a name while the user is already typing its new one, in the texts as they were before. */
final class RenameSearch extends Job {
    private final ITextEditor editor;
    private final Path file;
    private final int caret;
    private final Map<Path, String> texts = Sources.unsavedTexts();
    private volatile Optional<RenameRefactoring> found = Optional.empty();

    RenameSearch(ITextEditor editor, Path file) {
        super("Finding references");
        this.editor = editor;
        this.file = file;
        caret = Editors.caret(editor);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            found = WorkspaceSearch.at(file, caret, texts, monitor).map(RenameRefactoring::new);
            return Status.OK_STATUS;
        } catch (CoreException e) {
            return e.getStatus();
        }
    }

    /** None while the search goes on. */
    Optional<RenameRefactoring> soFar() {
        return found;
    }

    /** Waits with a progress dialog. None if the user cancels, or has been told why there is nothing to rename. */
    Optional<RenameRefactoring> await() {
        try {
            if (getState() != NONE) {
                PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> join(0, monitor));
            }
        } catch (InterruptedException | InvocationTargetException cancelled) {
            cancel();
            return Optional.empty();
        }
        Optional<String> obstacle =
                found.isPresent() ? found.get().obstacle() : Optional.of("Put the caret on a name first.");
        if (getResult().isOK()) {
            obstacle.ifPresent(reason -> Editors.explain(editor, reason));
        }
        return found.filter(refactoring -> obstacle.isEmpty());
    }
}
