package org.fase.analysis.ui.widgets;

import java.util.Optional;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.statushandlers.StatusManager;

/** Finds the window that the user works in, and opens views there. Call on the UI thread. */
public final class Windows {
    private Windows() {}

    /** A job can end while no window is active. */
    public static IWorkbenchWindow current() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        return active != null ? active : workbench.getWorkbenchWindows()[0];
    }

    /** Makes FASE's keys work while the view is active. */
    public static void bindKeys(IViewPart view) {
        view.getSite().getService(IContextService.class).activateContext("org.fase.analysis.ui.inView");
    }

    /** Brings a view to the front, with or without the keyboard; empty, after telling the user, if it cannot open. */
    public static <T extends IViewPart> Optional<T> show(String id, Class<T> type, boolean activate) {
        try {
            IWorkbenchPage page = current().getActivePage();
            IViewPart view =
                    page.showView(id, null, activate ? IWorkbenchPage.VIEW_ACTIVATE : IWorkbenchPage.VIEW_VISIBLE);
            // VIEW_VISIBLE leaves a view behind the active one of its stack.
            page.bringToTop(view);
            return Optional.of(view).filter(type::isInstance).map(type::cast);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
            return Optional.empty();
        }
    }
}
