package org.fase.dsl.ui.rename;

import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ide.references.SymbolSearch;
import org.fase.dsl.ui.commands.SearchHandler;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.OpenDocument;

/** Renames the name at the caret wherever it is used: in place, or in a dialog if asked twice. */
public final class RenameHandler extends SearchHandler<RenameRefactoring> {
    @Override
    protected void execute(ITextEditor editor, OpenDocument open) {
        InPlaceRename.underWayIn(open.document())
                .ifPresentOrElse(InPlaceRename::continueInDialog, () -> super.execute(editor, open));
    }

    @Override
    protected RenameRefactoring prepare(SymbolSearch search) {
        return new RenameRefactoring(search);
    }

    @Override
    protected void show(ITextEditor editor, RenameRefactoring refactoring) {
        refactoring
                .obstacle()
                .ifPresentOrElse(
                        obstacle -> Editors.explain(editor, obstacle),
                        () -> new InPlaceRename(editor, refactoring).start());
    }
}
