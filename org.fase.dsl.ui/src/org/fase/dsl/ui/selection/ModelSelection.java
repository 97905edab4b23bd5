package org.fase.dsl.ui.selection;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ide.text.DefinitionHead;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.files.WorkspacePaths;
import org.fase.dsl.ui.outline.OutlineRow;

/**
 * What a command is to work on.
 *
 * @param file the model, in or outside the workspace
 * @param process the process named or defined at the caret, or selected in the outline
 * @param parameters the names of that process's parameters
 */
public record ModelSelection(Path file, Optional<String> process, List<String> parameters) {
    public static Optional<ModelSelection> of(ExecutionEvent event) {
        ISelection inMenu = HandlerUtil.getActiveMenuSelection(event);
        return of(HandlerUtil.getActivePart(event), inMenu != null ? inMenu : HandlerUtil.getCurrentSelection(event));
    }

    /** Reads an editor's caret, or a view's selected outline row or file. Call on the UI thread. */
    public static Optional<ModelSelection> of(IWorkbenchPart part, ISelection selection) {
        if (part instanceof ITextEditor editor) {
            return Editors.document(editor).map(open -> atCaret(open, Editors.caret(editor)));
        }
        if (selection instanceof IStructuredSelection rows && !rows.isEmpty()) {
            return ofElement(rows.getFirstElement());
        }
        return Optional.empty();
    }

    static Optional<ModelSelection> ofElement(Object element) {
        if (element instanceof OutlineRow row) {
            return Optional.of(row.declared()
                    .filter(declared -> declared.symbol().kind().isProcess())
                    .map(declared -> ofProcess(row.file(), declared.symbol().name(), declared.parameters()))
                    .orElse(ofFile(row.file())));
        }
        return Optional.ofNullable(Adapters.adapt(element, IResource.class))
                .flatMap(WorkspacePaths::modelAt)
                .map(ModelSelection::ofFile);
    }

    private static ModelSelection atCaret(OpenDocument open, int caret) {
        IndexView view = open.view();
        Optional<ModelSelection> named = view.occurrenceAt(caret)
                .filter(occurrence -> occurrence.symbol().kind().isProcess())
                .flatMap(occurrence -> view.index().declarationOf(occurrence.symbol()))
                .filter(declared -> declared.parameters().isEmpty())
                .map(declared -> ofProcess(open.file(), declared.symbol().name(), List.of()));
        // The index lags behind typing, so the enclosing definition is read from the text itself.
        return named.or(() -> DefinitionHead.around(open.document().get(), caret)
                        .map(head -> ofProcess(open.file(), head.name(), head.parameters())))
                .orElse(ofFile(open.file()));
    }

    private static ModelSelection ofProcess(Path file, String name, List<String> parameters) {
        return new ModelSelection(file, Optional.of(name), parameters);
    }

    private static ModelSelection ofFile(Path file) {
        return new ModelSelection(file, Optional.empty(), List.of());
    }
}
