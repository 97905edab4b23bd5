package org.fase.dsl.ui.check;

import java.nio.file.Path;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.fase.dsl.ui.files.OpenDocuments;
import org.fase.dsl.ui.files.SourceChanges;
import org.fase.dsl.ui.files.WorkspacePaths;

/** Turns Eclipse's resource deltas into announcements of changed texts. */
public final class WorkspaceChanges implements IResourceChangeListener {
    private static final int NEW_TEXT = IResourceDelta.CONTENT | IResourceDelta.REPLACED | IResourceDelta.LOCAL_CHANGED;

    private final SourceChanges changes;
    private final OpenDocuments documents;
    private final Checks checks;

    public WorkspaceChanges(SourceChanges changes, OpenDocuments documents, Checks checks) {
        this.changes = changes;
        this.documents = documents;
        this.checks = checks;
    }

    public void start() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    }

    public void stop() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        try {
            event.getDelta().accept(this::visit);
        } catch (CoreException e) {
            ILog.of(WorkspaceChanges.class).log(e.getStatus());
        }
    }

    private boolean visit(IResourceDelta delta) {
        IResource resource = delta.getResource();
        if (resource.getType() != IResource.FILE) {
            return true;
        }
        if (delta.getKind() == IResourceDelta.REMOVED) {
            // The resource of a deleted project no longer knows where it was.
            checks.locationOf(resource.getFullPath()).ifPresent(changes::announce);
        }
        if ((delta.getFlags() & IResourceDelta.MOVED_FROM) != 0
                && WorkspacePaths.isModel(delta.getMovedFromPath().lastSegment())
                && !WorkspacePaths.isModel(resource.getName())) {
            ProblemMarkers.removeLater(resource);
        }
        boolean exists = delta.getKind() == IResourceDelta.CHANGED;
        if (!exists || (delta.getFlags() & NEW_TEXT) != 0) {
            WorkspacePaths.locationOf(resource)
                    .filter(file -> WorkspacePaths.isModel(resource.getName()) || checks.isImported(file))
                    .ifPresent(file -> changed(file, exists));
        }
        return false;
    }

    private void changed(Path file, boolean contentOnly) {
        if (contentOnly && !documents.at(file).isEmpty()) {
            checks.saved(file);
        } else {
            changes.announce(file);
        }
    }
}
