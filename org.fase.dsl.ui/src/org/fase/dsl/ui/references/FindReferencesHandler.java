package org.fase.dsl.ui.references;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ide.index.Symbol;
import org.fase.dsl.ide.references.SymbolSearch;
import org.fase.dsl.ui.commands.SearchHandler;
import org.fase.dsl.ui.platform.UserInterface;

/** Lists the uses of the name at the caret in the References view. */
public final class FindReferencesHandler extends SearchHandler<Consumer<ReferencesView>> {
    @Override
    protected Consumer<ReferencesView> prepare(SymbolSearch search) {
        Symbol symbol = search.symbol();
        List<Reference> references = Reference.of(search);
        return view -> view.show(symbol, references);
    }

    @Override
    protected void show(ITextEditor editor, Consumer<ReferencesView> fill) {
        try {
            fill.accept((ReferencesView) editor.getSite().getPage().showView(ReferencesView.ID));
        } catch (PartInitException e) {
            UserInterface.showFailure("The References view could not be opened.", e);
        }
    }
}
