package org.fase.dsl.ui.outline;

import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ui.commands.EditorHandler;
import org.fase.dsl.ui.files.OpenDocument;

/** Ctrl+O: goes to a declaration chosen from a list. */
public final class QuickOutlineHandler extends EditorHandler {
    @Override
    protected void execute(ITextEditor editor, OpenDocument open) {
        new QuickOutline(editor, open).open();
    }
}
