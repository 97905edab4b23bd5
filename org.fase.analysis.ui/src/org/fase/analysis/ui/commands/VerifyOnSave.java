package org.fase.analysis.ui.commands;

import java.util.Map;
import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.analysis.ui.analyses.Analyses;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.preferences.LimitPreferences;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.dsl.ui.files.Editors;

/** Verify on Save: the button that turns it on and off, and what it does. */
public final class VerifyOnSave extends AbstractHandler implements IElementUpdater {
    private static final String COMMAND = "org.fase.analysis.ui.verifyOnSave";
    private static final Set<String> SAVING =
            Set.of(IWorkbenchCommandConstants.FILE_SAVE, IWorkbenchCommandConstants.FILE_SAVE_ALL);

    /** Call once, on the UI thread. */
    public static void install() {
        ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
        LimitPreferences.store()
                .addPropertyChangeListener(event -> AnalysisJob.later(() -> commands.refreshElements(COMMAND, null)));
        commands.refreshElements(COMMAND, null);
        commands.addExecutionListener(new SaveListener());
    }

    @Override
    public Object execute(ExecutionEvent event) {
        LimitPreferences.setAndSave(LimitPreferences.VERIFY_ON_SAVE, !LimitPreferences.verifiesOnSave());
        return null;
    }

    @Override
    public void updateElement(UIElement element, @SuppressWarnings("rawtypes") Map parameters) {
        element.setChecked(LimitPreferences.verifiesOnSave());
    }

    /** Commands tell of files outside the workspace too, and not of files that other programs write. */
    private static final class SaveListener implements IExecutionListener {
        @Override
        public void postExecuteSuccess(String command, Object result) {
            if (SAVING.contains(command)
                    && LimitPreferences.verifiesOnSave()
                    && Windows.current().getActivePage().getActiveEditor() instanceof ITextEditor editor) {
                // An index that lags behind the text may not know a first assertion yet.
                Editors.document(editor)
                        .filter(open -> open.view().isCurrent()
                                ? !open.view().index().assertions().isEmpty()
                                : open.document().get().contains("assert"))
                        .ifPresent(open -> Analyses.VERIFICATION.startAfterSaving(open.file()));
            }
        }

        @Override
        public void preExecute(String command, ExecutionEvent event) {
            // Only a save that has succeeded counts.
        }

        @Override
        public void postExecuteFailure(String command, ExecutionException failure) {
            // Only a save that has succeeded counts.
        }

        @Override
        public void notHandled(String command, NotHandledException failure) {
            // Only a save that has succeeded counts.
        }
    }
}
