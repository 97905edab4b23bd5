package org.fase.analysis.ui;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.fase.analysis.ui.results.ResultsView;
import org.fase.analysis.ui.simulator.SimulatorView;

/** Files and outline on the left, results and simulator below the editor, and the diagram beside it once opened. */
public final class FasePerspective implements IPerspectiveFactory {
    private static final String DIAGRAM_VIEW = "org.fase.diagram.ui.view";
    private static final String FILES = "org.fase.files";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        IFolderLayout results = layout.createFolder("org.fase.results", IPageLayout.BOTTOM, 0.5f, editor);
        results.addView(ResultsView.ID);
        results.addView(SimulatorView.ID);
        results.addView(IPageLayout.ID_PROBLEM_VIEW);
        results.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        results.addPlaceholder(IPageLayout.ID_PROP_SHEET);
        results.addPlaceholder("org.fase.dsl.ui.references");
        layout.createFolder(FILES, IPageLayout.LEFT, 0.17f, editor).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("org.fase.outline", IPageLayout.BOTTOM, 0.56f, FILES)
                .addView(IPageLayout.ID_OUTLINE);
        layout.createPlaceholderFolder("org.fase.diagram", IPageLayout.RIGHT, 0.52f, editor)
                .addPlaceholder(DIAGRAM_VIEW);

        List.of(
                        ResultsView.ID,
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
}
