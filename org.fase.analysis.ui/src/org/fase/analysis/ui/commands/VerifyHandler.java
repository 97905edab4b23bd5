package org.fase.analysis.ui.commands;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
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
        Optional<ITextSelection> caret = HandlerUtil.getActivePart(event) instanceof ITextEditor editor
                ? Optional.of(Editors.selection(editor))
                : Optional.empty();
        Target.of(event).ifPresent(target -> Analyses.VERIFICATION.start(target.file(), caret));
        return null;
    }
}
