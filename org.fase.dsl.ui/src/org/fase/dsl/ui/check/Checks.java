package org.fase.dsl.ui.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.Indexer;
import org.fase.dsl.ide.index.MarkedProblem;
import org.fase.dsl.ide.index.MarkedProblems;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.files.OpenDocuments;
import org.fase.dsl.ui.files.SourceChanges;
import org.fase.dsl.ui.files.Sources;
import org.fase.dsl.ui.files.WorkspacePaths;
import org.fase.dsl.ui.preferences.LanguagePreferences;

/**
 * Keeps the markers of every model, and the index of every open one, in step with its text and that of its imports.
 * It needs no builder or nature, so it works in any project.
 */
public final class Checks {
    /** The family of the jobs that check. */
    public static final Object JOB_FAMILY = new Object();

    private static final Checks SHARED = new Checks(SourceChanges.shared(), OpenDocuments.shared());

    private final SourceChanges changes;
    private final OpenDocuments documents;
    private final ImportGraph imports = new ImportGraph();
    private final ProblemMarkers markers = new ProblemMarkers();
    private final DiskWatch disk;
    // Two queues, so that a huge closed file never delays the one being typed.
    private final CheckQueue openFiles = new CheckQueue(this::check);
    private final CheckQueue closedFiles = new CheckQueue(this::check);
    private final Consumer<Path> onChange = this::changed;
    private final IPropertyChangeListener onNewLimits = event -> requestAll();

    private Checks(SourceChanges changes, OpenDocuments documents) {
        this.changes = changes;
        this.documents = documents;
        disk = new DiskWatch(documents, changes::announce);
    }

    public static Checks shared() {
        return SHARED;
    }

    public void start() {
        changes.addListener(onChange);
        documents.whenOpened(this::request);
        LanguagePreferences.store().addPropertyChangeListener(onNewLimits);
        requestAll();
    }

    public void stop() throws InterruptedException {
        changes.removeListener(onChange);
        LanguagePreferences.store().removePropertyChangeListener(onNewLimits);
        Job.getJobManager().cancel(JOB_FAMILY);
        openFiles.join();
        closedFiles.join();
        disk.cancel();
    }

    public ProblemMarkers markers() {
        return markers;
    }

    boolean isImported(Path file) {
        return !imports.readersOf(file).isEmpty();
    }

    Optional<Path> locationOf(IPath removedResource) {
        return markers.forget(removedResource);
    }

    /** An open file was written. Its text is the editor's still, but replacing a file drops its markers. */
    void saved(Path file) {
        disk.forget(file);
        request(file);
    }

    private void request(Path file) {
        if (WorkspacePaths.isModel(file.toString())) {
            (documents.at(file).isEmpty() ? closedFiles : openFiles).add(file);
        }
    }

    private void requestAll() {
        Job.createSystem("Finding PAFAS files", (ICoreRunnable) monitor -> {
                    documents.files().forEach(this::request);
                    WorkspacePaths.all().forEach(this::request);
                })
                .schedule();
    }

    private void changed(Path file) {
        disk.forget(file);
        imports.change(file).forEach(this::request);
        request(file);
    }

    private void check(Path file, IProgressMonitor monitor) {
        long began = imports.now();
        if (documents.at(file).isEmpty() && WorkspacePaths.inWorkspace(file).isEmpty()) {
            imports.forget(file);
            return;
        }
        try {
            long beganMillis = System.currentTimeMillis();
            LoadedModel model = Sources.load(file, () -> monitor.isCanceled() || imports.changedSince(file, began));
            disk.watch(model.files(), beganMillis);
            publish(file, model, began);
        } catch (CancellationException superseded) {
            // The change that cancelled this check has asked for another.
        }
    }

    private void publish(Path file, LoadedModel model, long began) {
        List<OpenDocument> open = documents.at(file);
        List<MarkedProblem> problems = MarkedProblems.of(model, "Limits are set under Preferences > FASE.");
        FileIndex index = open.isEmpty() ? null : Indexer.index(model, problems);
        // Under the lock, so that an older check on the other queue cannot overwrite a newer one.
        synchronized (markers) {
            if (!imports.record(file, model.files(), began)) {
                request(file);
                return;
            }
            markers.replace(file, problems);
        }
        open.forEach(document -> document.offer(index));
    }
}
