package org.fase.dsl.ui.wizards;

import java.net.URI;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.fase.dsl.ui.platform.UserInterface;
import org.fase.help.HelpTopic;

/** File > New > FASE Example Project. */
public final class ExampleProjectWizard extends Wizard implements INewWizard {
    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New FASE Example Project");
        page.setTitle("FASE Example Project");
        page.setDescription("Create a project with the paper's buffers and other commented models.");
        page.setInitialProjectName(freeName());
    }

    private static String freeName() {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        String name = ExampleProject.DEFAULT_NAME;
        for (int copy = 2; root.getProject(name).exists(); copy++) {
            name = ExampleProject.DEFAULT_NAME + " " + copy;
        }
        return name;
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
        IProject project = page.getProjectHandle();
        URI location = page.useDefaults() ? null : page.getLocationURI();
        Job create = Job.create("Creating " + project.getName(), (ICoreRunnable)
                monitor -> ExampleProject.create(project, location, monitor)
                        .ifPresent(first -> UserInterface.later(() -> ExampleProject.show(first))));
        create.setUser(true);
        create.schedule();
        return true;
    }
}
