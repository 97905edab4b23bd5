package org.fase.dsl.ui.rename;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.help.HelpTopic;

/** Asks for the new name, and objects to a bad one as it is typed. */
final class RenameWizard extends RefactoringWizard {
    private static final int NAME_WIDTH = 420;

    private final RenameRefactoring refactoring;
    private final String proposed;

    private RenameWizard(RenameRefactoring refactoring, String proposed) {
        super(refactoring, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        this.refactoring = refactoring;
        this.proposed = proposed;
        setDefaultPageTitle(refactoring.getName());
    }

    static void open(ITextEditor editor, RenameRefactoring refactoring, String proposed) {
        try {
            new RefactoringWizardOpenOperation(new RenameWizard(refactoring, proposed))
                    .run(editor.getSite().getShell(), refactoring.getName());
        } catch (InterruptedException cancelled) {
            // The user has called the renaming off, and nothing has changed.
        }
    }

    @Override
    protected void addUserInputPages() {
        addPage(new NamePage());
    }

    private final class NamePage extends UserInputWizardPage {
        NamePage() {
            super("name");
        }

        @Override
        public void createControl(Composite parent) {
            Composite page = new Composite(parent, SWT.NONE);
            page.setLayout(new GridLayout(2, false));
            new Label(page, SWT.NONE).setText("New &name:");
            Text name = new Text(page, SWT.BORDER);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(NAME_WIDTH, SWT.DEFAULT)
                    .applyTo(name);
            name.addModifyListener(event -> {
                refactoring.setNewName(name.getText().strip());
                setPageComplete(refactoring.checkFinalConditions(new NullProgressMonitor()));
                setPageComplete(isPageComplete() && !name.getText().strip().equals(refactoring.oldName()));
            });
            name.setText(proposed);
            name.selectAll();
            setControl(page);
            HelpTopic.REFERENCES.explain(page);
        }
    }
}
