package org.fase.dsl.ui.commands;

import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.platform.UserInterface;

/** A command on the model in the active editor. */
public abstract class EditorHandler extends AbstractHandler {
    protected abstract void execute(ITextEditor editor, OpenDocument open);

    @Override
    public final Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
            Editors.document(editor).ifPresent(open -> execute(editor, open));
        }
        return null;
    }

    /** Does the task in a job, then gives its result to the UI thread if the editor still shows the same text. */
    protected static <T> void inBackground(
            String name, ITextEditor editor, OpenDocument open, TextTask<T> task, Consumer<T> show) {
        String text = open.document().get();
        ICoreRunnable job = monitor -> {
            T result = task.run(text, monitor);
            UserInterface.later(() -> {
                if (monitor.isCanceled() || Editors.document(editor).isEmpty()) {
                    return;
                }
                if (open.document().get().equals(text)) {
                    show.accept(result);
                } else {
                    Editors.explain(editor, name + " was dropped, because the text changed meanwhile.");
                }
            });
        };
        Job.create(name, job).schedule();
    }

    /** A task on a model's text that may take long. */
    protected interface TextTask<T> {
        T run(String text, IProgressMonitor monitor) throws CoreException;
    }
}
