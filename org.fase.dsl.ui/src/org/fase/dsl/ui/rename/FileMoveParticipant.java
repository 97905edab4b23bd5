package org.fase.dsl.ui.rename;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.MoveArguments;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.fase.dsl.ui.files.WorkspacePaths;

/** Updates imports when files and folders are moved. One instance sees all that move together. */
public final class FileMoveParticipant extends MoveParticipant implements ISharableParticipant {
    private final ImportUpdate imports = new ImportUpdate();

    @Override
    protected boolean initialize(Object element) {
        addElement(element, getArguments());
        return getArguments().getUpdateReferences();
    }

    @Override
    public void addElement(Object element, RefactoringArguments arguments) {
        if (element instanceof IResource resource
                && arguments instanceof MoveArguments move
                && move.getDestination() instanceof IContainer folder) {
            imports.add(resource, WorkspacePaths.locationOf(folder).map(to -> to.resolve(resource.getName())));
        }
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
