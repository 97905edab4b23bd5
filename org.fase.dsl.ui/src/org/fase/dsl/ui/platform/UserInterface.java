package org.fase.dsl.ui.platform;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.SWTException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** The two ways in which background code reaches the user. */
public final class UserInterface {
    private UserInterface() {}

    /** Runs the task on the UI thread soon, unless the workbench has gone. */
    public static void later(Runnable task) {
        if (!PlatformUI.isWorkbenchRunning()) {
            return;
        }
        try {
            PlatformUI.getWorkbench().getDisplay().asyncExec(task);
        } catch (SWTException displayDisposed) {
            // The workbench is closing, so nobody is left to see the result.
        }
    }

    /** Shows in a dialog why something that the user asked for did not happen. */
    public static void showFailure(String message, CoreException cause) {
        StatusManager.getManager().handle(Status.error(message + " " + cause.getMessage()), StatusManager.SHOW);
    }
}
