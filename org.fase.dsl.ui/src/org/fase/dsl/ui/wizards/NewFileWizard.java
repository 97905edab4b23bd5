package org.fase.dsl.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.fase.dsl.ui.files.WorkspacePaths;
import org.fase.dsl.ui.platform.UserInterface;
import org.fase.help.HelpTopic;

/** File > New > PAFAS File. The file starts with a small model that can be analysed at once. */
public final class NewFileWizard extends Wizard implements INewWizard {
    private static final String FIRST_PROJECT = "Models";

    private WizardNewFileCreationPage page;
    private Starter starter = Starter.SERVER;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New PAFAS File");
        page = new WizardNewFileCreationPage("file", folderFor(selection)) {
            @Override
            protected InputStream getInitialContents() {
                return new ByteArrayInputStream(starter.text().getBytes(StandardCharsets.UTF_8));
            }

            @Override
            protected void createAdvancedControls(Composite parent) {
                offerStarters(parent);
                super.createAdvancedControls(parent);
            }
        };
        page.setTitle("PAFAS File");
        page.setDescription("Create a model in a new .pafas file.");
        page.setFileExtension(WorkspacePaths.EXTENSION);
        page.setFileName("model." + WorkspacePaths.EXTENSION);
    }

    private void offerStarters(Composite parent) {
        Group group = new Group(parent, SWT.NONE);
        group.setText("Start with");
        group.setLayout(new GridLayout());
        group.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        for (Starter each : Starter.values()) {
            Button button = new Button(group, SWT.RADIO);
            button.setText(each.label());
            button.setSelection(each == starter);
            button.addListener(SWT.Selection, event -> starter = button.getSelection() ? each : starter);
        }
    }

    /** A file needs a project, so an empty workspace gets one rather than a wizard that cannot finish. */
    private static IStructuredSelection folderFor(IStructuredSelection selection) {
        if (Adapters.adapt(selection.getFirstElement(), IResource.class) != null) {
            return selection;
        }
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        if (root.getProjects().length == 0) {
            try {
                ExampleProject.createEmpty(root.getProject(FIRST_PROJECT), null);
            } catch (CoreException e) {
                UserInterface.showFailure("A project for the file could not be created.", e);
            }
        }
        return new StructuredSelection(Arrays.stream(root.getProjects())
                .filter(IProject::isOpen)
                .limit(1)
                .toList());
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public void createPageControls(Composite container) {
        super.createPageControls(container);
        HelpTopic.NEW_FILES.explain(page.getControl());
    }

    @Override
    public boolean performFinish() {
        IFile file = page.createNewFile();
        if (file == null) {
            return false;
        }
        WorkspacePaths.locationOf(file).ifPresent(ExampleProject::show);
        return true;
    }
}
