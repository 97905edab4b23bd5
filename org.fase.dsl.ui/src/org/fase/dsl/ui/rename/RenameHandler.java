package org.fase.dsl.ui.rename;

import java.util.Optional;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ide.references.SymbolSearch;
import org.fase.dsl.ui.commands.SearchHandler;
import org.fase.dsl.ui.files.Editors;

/** Renames the name at the caret wherever it is used. */
public final class RenameHandler extends SearchHandler<RenameRefactoring> {
    @Override
    protected RenameRefactoring prepare(SymbolSearch search) {
        return new RenameRefactoring(search);
    }

    @Override
    protected void show(ITextEditor editor, RenameRefactoring refactoring) {
        Optional<String> obstacle = refactoring.obstacle();
        if (obstacle.isPresent()) {
            Editors.explain(editor, obstacle.get());
            return;
        }
        try {
            new RefactoringWizardOpenOperation(new RenameWizard(refactoring))
                    .run(editor.getSite().getShell(), refactoring.getName());
        } catch (InterruptedException cancelled) {
            // The user has called the renaming off, and nothing has changed.
        }
    }
}
