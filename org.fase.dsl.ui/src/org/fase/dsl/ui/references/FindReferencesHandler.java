package org.fase.dsl.ui.references;

import java.util.List;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ide.index.Symbol;
import org.fase.dsl.ui.commands.EditorHandler;
import org.fase.dsl.ui.commands.WorkspaceSearch;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.files.Sources;
import org.fase.dsl.ui.platform.UserInterface;

/** Lists the uses of the name at the caret in the References view. */
public final class FindReferencesHandler extends EditorHandler {
    private record Uses(Symbol symbol, List<Reference> references) {}

    @Override
    protected void execute(ITextEditor editor, OpenDocument open) {
        int caret = Editors.caret(editor);
        inBackground(
                "Finding references",
                editor,
                open,
                (text, monitor) -> WorkspaceSearch.at(open.file(), caret, Sources.unsavedTexts(), monitor)
                        .map(search -> new Uses(search.symbol(), Reference.of(search))),
                found -> found.ifPresentOrElse(
                        uses -> show(editor, uses), () -> Editors.explain(editor, "Put the caret on a name first.")));
    }

    private static void show(ITextEditor editor, Uses uses) {
        try {
            ReferencesView view = (ReferencesView) editor.getSite().getPage().showView(ReferencesView.ID);
            view.show(uses.symbol(), uses.references());
        } catch (PartInitException e) {
            UserInterface.showFailure("The References view could not be opened.", e);
        }
    }
}
