package org.fase.dsl.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IStartup;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.platform.EditorBundle;
import org.fase.dsl.ui.platform.UserInterface;
import org.fase.dsl.ui.wizards.ExampleProject;

/** Starts the checking of closed files with the workbench, and does what the launcher's properties ask for. */
public final class Startup implements IStartup {
    private static final String SHOW_EXAMPLES = "org.fase.examples";
    private static final String OPEN_FILE = "org.fase.open";
    private static final String EXAMPLES_OFFERED = "examplesOffered";

    @Override
    public void earlyStartup() {
        Optional<Path> examples = Boolean.getBoolean(SHOW_EXAMPLES) ? createExamplesOnce() : Optional.empty();
        Optional<Path> requested = Optional.ofNullable(System.getProperty(OPEN_FILE))
                .filter(name -> !name.isBlank())
                .map(Path::of);
        UserInterface.later(() -> {
            examples.ifPresent(ExampleProject::show);
            requested.ifPresent(Editors::open);
        });
    }

    private static Optional<Path> createExamplesOnce() {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(EditorBundle.ID);
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(ExampleProject.DEFAULT_NAME);
        if (project.exists() || preferences.getBoolean(EXAMPLES_OFFERED, false)) {
            return Optional.empty();
        }
        try {
            Optional<Path> first = ExampleProject.create(project, null, new NullProgressMonitor());
            preferences.putBoolean(EXAMPLES_OFFERED, true);
            return first;
        } catch (CoreException e) {
            UserInterface.showFailure("The examples could not be created.", e);
            return Optional.empty();
        }
    }
}
