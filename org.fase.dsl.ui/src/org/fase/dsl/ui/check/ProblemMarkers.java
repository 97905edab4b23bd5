package org.fase.dsl.ui.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.fase.dsl.ide.index.Fix;
import org.fase.dsl.ide.index.MarkedProblem;
import org.fase.dsl.ui.files.WorkspacePaths;
import org.fase.dsl.ui.platform.EditorBundle;

/** Shows problems as markers. They are not saved with the workspace: each session finds them afresh. */
public final class ProblemMarkers {
    public static final String TYPE = EditorBundle.ID + ".problem";

    private record ShownProblems(Path file, Map<Long, MarkedProblem> byMarkerId) {}

    private final Map<IPath, ShownProblems> shown = new ConcurrentHashMap<>();

    public List<Fix> fixesFor(IMarker marker) {
        return Optional.ofNullable(shown.get(marker.getResource().getFullPath()))
                .map(each -> each.byMarkerId().get(marker.getId()))
                .map(MarkedProblem::fixes)
                .orElse(List.of());
    }

    /** Drops what is known of a removed resource, and tells where its file was. */
    Optional<Path> forget(IPath resource) {
        return Optional.ofNullable(shown.remove(resource)).map(ShownProblems::file);
    }

    /** Markers move with their file, even to a name that is no longer a model's. */
    static void removeLater(IResource resource) {
        ICoreRunnable remove = monitor -> {
            if (resource.exists()) {
                resource.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            }
        };
        Job.createSystem("Removing PAFAS markers", remove).schedule();
    }

    void replace(Path file, List<MarkedProblem> problems) {
        for (IFile resource : WorkspacePaths.inWorkspace(file)) {
            try {
                ICoreRunnable update = monitor -> replace(resource, file, problems);
                resource.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
            } catch (CoreException e) {
                if (resource.exists()) {
                    ILog.of(ProblemMarkers.class).log(e.getStatus());
                }
            }
        }
    }

    private void replace(IFile resource, Path file, List<MarkedProblem> problems) throws CoreException {
        Map<Long, MarkedProblem> byMarkerId = new ConcurrentHashMap<>();
        shown.put(resource.getFullPath(), new ShownProblems(file, byMarkerId));
        resource.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        for (MarkedProblem problem : problems) {
            byMarkerId.put(resource.createMarker(TYPE, attributesOf(problem)).getId(), problem);
        }
    }

    private static Map<String, Object> attributesOf(MarkedProblem problem) {
        return Map.of(
                IMarker.MESSAGE, problem.message(),
                IMarker.SEVERITY, problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                IMarker.LINE_NUMBER, problem.line(),
                IMarker.CHAR_START, problem.span().offset(),
                IMarker.CHAR_END, problem.span().end());
    }
}
