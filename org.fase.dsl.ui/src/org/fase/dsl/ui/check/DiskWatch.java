package org.fase.dsl.ui.check;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.fase.dsl.ui.files.OpenDocuments;

/**
 * Notices changes that no resource delta reports: to imports outside the workspace, and by other programs. It looks
 * at the size and date of the files that the checks have read.
 */
final class DiskWatch extends Job {
    private static final long INTERVAL_MILLIS = 2000;
    private static final Stamp OUT_OF_DATE = new Stamp(-1, -1);

    private record Stamp(long modified, long length) {
        static Stamp of(Path file) {
            return new Stamp(file.toFile().lastModified(), file.toFile().length());
        }
    }

    private final Map<Path, Stamp> stamps = new ConcurrentHashMap<>();
    private final OpenDocuments documents;
    private final Consumer<Path> changed;

    DiskWatch(OpenDocuments documents, Consumer<Path> changed) {
        super("Watching PAFAS files");
        this.documents = documents;
        this.changed = changed;
        setSystem(true);
        setPriority(DECORATE);
    }

    /** A file written while a check was reading it counts as changed at the next look. */
    void watch(Collection<Path> files, long readFromMillis) {
        for (Path file : files) {
            Stamp stamp = Stamp.of(file);
            boolean raced = readFromMillis < stamp.modified() && stamp.modified() <= System.currentTimeMillis();
            stamps.putIfAbsent(file, raced ? OUT_OF_DATE : stamp);
        }
        schedule(INTERVAL_MILLIS);
    }

    /** The change is known already, and the check that it causes will watch the file anew. */
    void forget(Path file) {
        stamps.remove(file);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Set<Path> open = documents.files();
        stamps.forEach((file, stamp) -> {
            Stamp now = Stamp.of(file);
            if (!now.equals(stamp) && stamps.replace(file, stamp, now) && !open.contains(file)) {
                changed.accept(file);
            }
        });
        if (!stamps.isEmpty() && !monitor.isCanceled()) {
            schedule(INTERVAL_MILLIS);
        }
        return Status.OK_STATUS;
    }
}
