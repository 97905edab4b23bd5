package org.fase.dsl.ui.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.Sources;
import org.fase.dsl.ui.files.WorkspacePaths;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** A project holding a copy of the examples that ship in this bundle. */
public final class ExampleProject {
    public static final String DEFAULT_NAME = "FASE Examples";

    private static final String FOLDER = "examples";
    private static final String FIRST_EXAMPLE = "buffers.pafas";

    private ExampleProject() {}

    /**
     * Creates the project and gives the example to read first. Files that its folder holds already are kept.
     *
     * @param location the project's folder, or null for one in the workspace
     */
    public static Optional<Path> create(IProject project, URI location, IProgressMonitor monitor) throws CoreException {
        ICoreRunnable fill = progress -> {
            createEmpty(project, location);
            Bundle bundle = FrameworkUtil.getBundle(ExampleProject.class);
            for (URL entry : Collections.list(bundle.findEntries(FOLDER, "*", true))) {
                copy(entry, project);
            }
        };
        project.getWorkspace().run(fill, monitor);
        return WorkspacePaths.modelAt(project.getFile(FIRST_EXAMPLE));
    }

    static void createEmpty(IProject project, URI location) throws CoreException {
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(location);
        project.create(description, null);
        project.open(null);
        project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
    }

    /** Shows a new file in the explorer and in an editor. Call on the UI thread. */
    public static void show(Path file) {
        Editors.open(file)
                .ifPresent(editor -> Sources.workspaceFile(file)
                        .ifPresent(resource -> BasicNewResourceWizard.selectAndReveal(
                                resource, editor.getSite().getWorkbenchWindow())));
    }

    private static void copy(URL entry, IProject project) throws CoreException {
        IPath path = IPath.forPosix(entry.getPath()).removeFirstSegments(1);
        if (path.hasTrailingSeparator() || project.exists(path)) {
            return;
        }
        for (int depth = 1; depth < path.segmentCount(); depth++) {
            IFolder folder = project.getFolder(path.uptoSegment(depth));
            if (!folder.exists()) {
                folder.create(false, true, null);
            }
        }
        try (InputStream contents = entry.openStream()) {
            project.getFile(path).create(contents, false, null);
        } catch (IOException e) {
            throw new CoreException(Status.error(path + " could not be read: " + e.getMessage(), e));
        }
    }
}
