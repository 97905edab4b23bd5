package org.fase.dsl.ui.rename;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.fase.dsl.ui.files.WorkspacePaths;

/** Updates imports when a file, folder or project is renamed. */
public final class FileRenameParticipant extends RenameParticipant {
    private final ImportUpdate imports = new ImportUpdate();

    @Override
    protected boolean initialize(Object element) {
        IResource resource = (IResource) element;
        // The folder of a project keeps its name unless it is the default one, directly in the workspace.
        Optional<Path> parent = WorkspacePaths.locationOf(resource.getParent())
                .filter(folder ->
                        WorkspacePaths.locationOf(resource).equals(Optional.of(folder.resolve(resource.getName()))));
        imports.add(resource, parent.map(folder -> folder.resolve(getArguments().getNewName())));
        return getArguments().getUpdateReferences();
    }

    @Override
    public String getName() {
        return ImportUpdate.NAME;
    }

    @Override
    public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
        return imports.prepare(monitor);
    }

    @Override
    public Change createPreChange(IProgressMonitor monitor) throws CoreException {
        return imports.change();
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return null;
    }
}
