package org.fase.analysis.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** The files that FASE exports. It writes them straight to disk, where Eclipse does not notice them. */
public final class WrittenFiles {
    private WrittenFiles() {}

    /** A process expression as a name that every file system takes, as {@code Queue-2} for {@code Queue(2)}. */
    public static String stemFor(String process) {
        return process.replaceAll("[^\\p{L}\\p{N}_']+", " ").strip().replace(' ', '-');
    }

    /** Asks the user first if the file exists. Call on the UI thread. */
    public static boolean mayWrite(Shell parent, String title, Path file) {
        return !Files.exists(file)
                || MessageDialog.openQuestion(parent, title, file.getFileName() + " exists already. Replace it?");
    }

    /** Makes the file appear in the Project Explorer. Returns at once: a refresh has to wait for builds. */
    public static void refresh(Path file) {
        Job refresh = Job.createSystem("Refreshing " + file.getFileName(), monitor -> {
            for (IFile resource : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
                resource.refreshLocal(IResource.DEPTH_ZERO, monitor);
            }
        });
        refresh.schedule();
    }
}
