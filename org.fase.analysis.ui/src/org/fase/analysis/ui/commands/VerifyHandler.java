package org.fase.analysis.ui.commands;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.analysis.ui.analyses.Analyses;
import org.fase.analysis.ui.workspace.Target;
import org.fase.dsl.ui.files.Editors;

/** Verify: the assertion at the caret, or else all of the file's. */
public final class VerifyHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Target.of(event).ifPresent(target -> Analyses.VERIFICATION.start(target.file(), caret(event, target)));
        return null;
    }

    /** The caret follows the outline, so it serves there too. A selected file stands for all its assertions. */
    private static Optional<ITextSelection> caret(ExecutionEvent event, Target target) {
        Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
        if (!(selected instanceof IResource) && HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
            return Editors.document(editor)
                    .filter(open -> open.file().equals(target.file()))
                    .map(open -> Editors.selection(editor));
        }
        return Optional.empty();
    }
}
