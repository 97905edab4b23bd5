package org.fase.dsl.ui.rename;

import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ide.index.Occurrence;
import org.fase.dsl.ui.commands.EditorHandler;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.OpenDocument;

/** Renames the name at the caret wherever it is used: in place, or in a dialog if asked twice. */
public final class RenameHandler extends EditorHandler {
    @Override
    protected void execute(ITextEditor editor, OpenDocument open) {
        InPlaceRename.underWayIn(open.document())
                .ifPresentOrElse(InPlaceRename::continueInDialog, () -> start(editor, open));
    }

    /** Without returning to the user first, whose next keys would otherwise go into the text. */
    private static void start(ITextEditor editor, OpenDocument open) {
        RenameSearch search = new RenameSearch(editor, open.file());
        search.schedule();
        IndexView view = open.view();
        view.occurrenceAt(Editors.caret(editor))
                .filter(name -> view.isCurrent())
                .map(name -> view.index()
                        .occurrencesOf(name.symbol())
                        .map(Occurrence::span)
                        .toList())
                .or(() -> search.await().map(RenameRefactoring::spansInFirstFile))
                .ifPresent(occurrences -> new InPlaceRename(editor, search).start(occurrences));
    }
}
