package org.fase.analysis.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.fase.analysis.Fase;
import org.fase.dsl.ui.files.WorkspacePaths;

/** Knows where the files are that have been renamed or moved in the workspace since Eclipse started. */
public final class MovedFiles {
    private static final Map<Path, Path> MOVES = new ConcurrentHashMap<>();

    private MovedFiles() {}

    /** Call once. */
    public static void follow() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(MovedFiles::note, IResourceChangeEvent.POST_CHANGE);
    }

    /** The same path, unless its file has moved and no other has taken its place. */
    public static Path now(Path file) {
        return Files.exists(file) ? file : MOVES.getOrDefault(file, file);
    }

    private static void note(IResourceChangeEvent event) {
        try {
            event.getDelta().accept(delta -> {
                IResource moved = delta.getResource();
                boolean analysable = WorkspacePaths.isModel(moved.getName()) || Fase.isSavedGraph(moved.getName());
                if ((delta.getFlags() & IResourceDelta.MOVED_FROM) != 0 && analysable) {
                    WorkspacePaths.locationOf(moved).ifPresent(to -> add(formerLocation(delta.getMovedFromPath()), to));
                }
                return true;
            });
        } catch (CoreException e) {
            ILog.of(MovedFiles.class).log(e.getStatus());
        }
    }

    /** A project that has been renamed no longer knows where it was, but only one in the workspace's folder moves on disk. */
    private static Path formerLocation(IPath resource) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        return WorkspacePaths.locationOf(root.getFile(resource))
                .orElseGet(() -> root.getLocation().append(resource).toPath());
    }

    private static void add(Path from, Path to) {
        MOVES.replaceAll((first, last) -> last.equals(from) ? to : last);
        MOVES.put(from, to);
    }
}
