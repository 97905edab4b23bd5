package org.fase.analysis.ui.workspace;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;

/**
 * FASE writes its exports straight to disk, where Eclipse does not notice them. This refreshes such a file, so that it
 * appears in the Project Explorer.
 */
public final class WrittenFiles {
    private WrittenFiles() {}

    /** A process expression as a name that every file system takes, as {@code Queue-2} for {@code Queue(2)}. */
    public static String stemFor(String process) {
        return process.replaceAll("[^\\p{L}\\p{N}_']+", " ").strip().replace(' ', '-');
    }

    /** Returns at once: a refresh has to wait for builds. */
    public static void refresh(Path file) {
        Job refresh = Job.createSystem("Refreshing " + file.getFileName(), monitor -> {
            for (IFile resource : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
                resource.refreshLocal(IResource.DEPTH_ZERO, monitor);
            }
        });
        refresh.schedule();
    }
}
