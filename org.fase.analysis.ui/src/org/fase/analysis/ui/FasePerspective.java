package org.fase.analysis.ui;

import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.preferences.LimitPreferences;
import org.fase.analysis.ui.results.ResultsView;
import org.fase.analysis.ui.simulator.SimulatorView;
import org.fase.analysis.ui.widgets.Windows;
import org.fase.analysis.ui.witness.CurrentRun;

/**
 * The loop of editing, verifying and understanding: the editor beside the results, and below them the steps of a run
 * beside its timeline. A diagram gets a column of its own once it is opened.
 */
public final class FasePerspective implements IPerspectiveFactory {
    private static final String ID = "org.fase.perspective";
    private static final String DIAGRAM_VIEW = "org.fase.diagram.ui.view";
    private static final String TIMELINE = "org.fase.timeline";

    /** A preference that only the defaults of FASE's own workbench set, so that nobody else's window changes. */
    private static final String FILL_SCREEN = "fillScreen";

    /** A preference that is set once the workspace has a layout with places for the views of a run. */
    private static final String HAS_RUN_VIEWS = "layoutHasRunViews";

    /** Eclipse keeps the layout of an earlier release, in which those views would cover the results. It is reset once. */
    static void renewOldLayout(IWorkbenchWindow window) {
        Runnable renew = () -> {
            IWorkbenchPage page = window.getActivePage();
            if (!LimitPreferences.store().getBoolean(HAS_RUN_VIEWS)
                    && page != null
                    && page.getPerspective() != null
                    && page.getPerspective().getId().equals(ID)) {
                page.resetPerspective();
            }
        };
        window.addPerspectiveListener(new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
                AnalysisJob.later(renew);
            }
        });
        renew.run();
    }

    @Override
    public void createInitialLayout(IPageLayout layout) {
        LimitPreferences.setAndSave(HAS_RUN_VIEWS, true);
        Display.getDefault().asyncExec(FasePerspective::fillScreenOnce);
        String editor = layout.getEditorArea();
        layout.createPlaceholderFolder("org.fase.diagram", IPageLayout.RIGHT, 0.64f, editor)
                .addPlaceholder(DIAGRAM_VIEW);

        IFolderLayout timeline = layout.createFolder(TIMELINE, IPageLayout.BOTTOM, 0.55f, editor);
        timeline.addView(CurrentRun.TIMELINE_VIEW);
        timeline.addView(IPageLayout.ID_PROBLEM_VIEW);
        List.of(IPageLayout.ID_PROGRESS_VIEW, IPageLayout.ID_PROP_SHEET, "org.fase.dsl.ui.references")
                .forEach(timeline::addPlaceholder);
        layout.createFolder("org.fase.run", IPageLayout.LEFT, 0.35f, TIMELINE).addView(CurrentRun.STEPS_VIEW);

        IFolderLayout results = layout.createFolder("org.fase.results", IPageLayout.RIGHT, 0.61f, editor);
        List.of(ResultsView.ID, SimulatorView.ID, IPageLayout.ID_OUTLINE).forEach(results::addView);
        layout.createFolder("org.fase.files", IPageLayout.LEFT, 0.22f, editor).addView(IPageLayout.ID_PROJECT_EXPLORER);

        List.of(
                        ResultsView.ID,
                        CurrentRun.STEPS_VIEW,
                        CurrentRun.TIMELINE_VIEW,
                        SimulatorView.ID,
                        DIAGRAM_VIEW,
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROGRESS_VIEW)
                .forEach(layout::addShowViewShortcut);
        List.of("org.fase.dsl.ui.newFile", "org.fase.dsl.ui.exampleProject", "org.eclipse.ui.wizards.new.folder")
                .forEach(layout::addNewWizardShortcut);
    }

    private static void fillScreenOnce() {
        if (LimitPreferences.store().getBoolean(FILL_SCREEN)) {
            LimitPreferences.setAndSave(FILL_SCREEN, false);
            Shell window = Windows.current().getShell();
            // Without a window manager, maximising does nothing.
            window.setBounds(window.getMonitor().getClientArea());
            window.setMaximized(true);
        }
    }
}
