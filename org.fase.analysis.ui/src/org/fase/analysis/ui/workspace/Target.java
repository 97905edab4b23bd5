package org.fase.analysis.ui.workspace;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.fase.analysis.Fase;
import org.fase.dsl.ui.selection.ModelSelection;

/**
 * What a command was invoked on.
 *
 * @param file a .pafas or .rts file
 * @param process the process at the caret or in the outline
 * @param parameters the names of that process's parameters
 */
public record Target(Path file, Optional<String> process, List<String> parameters) {
    /** The selection, or else the active editor. Call on the UI thread. */
    public static Optional<Target> of(ExecutionEvent event) {
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        return ModelSelection.of(event)
                .map(Target::ofModel)
                .or(() -> savedRts(
                        HandlerUtil.getCurrentStructuredSelection(event).getFirstElement()))
                .or(() -> ModelSelection.of(editor, StructuredSelection.EMPTY).map(Target::ofModel))
                .or(() -> savedRts(editor == null ? null : editor.getEditorInput()));
    }

    /** The process as one could call it, with 0 for each argument. */
    public Optional<String> call() {
        String arguments = String.join(", ", Collections.nCopies(parameters.size(), "0"));
        return process.map(name -> parameters.isEmpty() ? name : name + "(" + arguments + ")");
    }

    private static Target ofModel(ModelSelection selection) {
        return new Target(selection.file(), selection.process(), selection.parameters());
    }

    private static Optional<Target> savedRts(Object element) {
        return Optional.ofNullable(Adapters.adapt(element, IResource.class))
                .filter(resource -> resource.getType() == IResource.FILE && Fase.isSavedGraph(resource.getName()))
                .map(IResource::getLocation)
                .map(location -> new Target(location.toPath(), Optional.empty(), List.of()));
    }
}
