package org.fase.sirius;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.command.AbstractCommand;

/** Runs a change inside a session's transaction. A command stack only logs failures, so this keeps them. */
final class ChangeCommand extends AbstractCommand {
    private final Sirius.Change change;
    private CoreException failure;

    ChangeCommand(Sirius.Change change) {
        super("Show Diagram");
        this.change = change;
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        try {
            change.apply();
        } catch (CoreException e) {
            failure = e;
        } catch (RuntimeException e) {
            failure = new CoreException(Status.error("The Sirius diagram could not be built: " + e, e));
        }
    }

    @Override
    public boolean canUndo() {
        return false;
    }

    @Override
    public void redo() {
        execute();
    }

    void rethrow() throws CoreException {
        if (failure != null) {
            throw failure;
        }
    }
}
