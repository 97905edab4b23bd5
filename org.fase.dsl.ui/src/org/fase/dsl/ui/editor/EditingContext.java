package org.fase.dsl.ui.editor;

import java.util.Arrays;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.platform.EditorBundle;

/** Turns on FASE's keys in each editor that shows a model: the Generic Editor's own key context serves any file. */
final class EditingContext implements IWindowListener, IPartListener2 {
    private static final String ID = EditorBundle.ID + ".editing";

    private IContextActivation activation;

    /** Call on the UI thread. */
    static void follow(IWorkbench workbench) {
        EditingContext context = new EditingContext();
        workbench.addWindowListener(context);
        Arrays.stream(workbench.getWorkbenchWindows()).forEach(context::windowOpened);
    }

    @Override
    public void windowOpened(IWorkbenchWindow window) {
        window.getPartService().addPartListener(this);
        windowActivated(window);
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {
        update(window.getPartService().getActivePart());
    }

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {
        // The next window to be activated decides.
    }

    @Override
    public void windowClosed(IWorkbenchWindow window) {
        window.getPartService().removePartListener(this);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        update(part.getPart(false));
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        update(part.getPage().getActivePart());
    }

    @Override
    public void partDeactivated(IWorkbenchPartReference part) {
        update(null);
    }

    private void update(IWorkbenchPart active) {
        if (activation != null) {
            activation.getContextService().deactivateContext(activation);
            activation = null;
        }
        if (active instanceof ITextEditor editor && Editors.showsModel(editor)) {
            activation = editor.getSite().getService(IContextService.class).activateContext(ID);
        }
    }
}
