package org.fase.dsl.ui.commands;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ide.text.LineComments;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.OpenDocument;

/** Comments the selected lines out, or back in. */
public final class ToggleCommentHandler extends EditorHandler {
    @Override
    protected void execute(ITextEditor editor, OpenDocument open) {
        ITextSelection selection = Editors.selection(editor);
        String text = open.document().get();
        Editors.replace(
                editor, open, LineComments.toggle(text, new Span(selection.getOffset(), selection.getLength())));
    }
}
