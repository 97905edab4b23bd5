package org.fase.analysis.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.analysis.ui.analyses.Analyses;
import org.fase.dsl.ui.files.Editors;

/** Verify This Assertion: the one at the caret. The caret follows the outline, so it serves there too. */
public final class VerifyOneHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
            Editors.document(editor)
                    .ifPresent(open -> Analyses.VERIFICATION.startAt(open.file(), Editors.selection(editor)));
        }
        return null;
    }
}
