package org.fase.analysis.ui.marks;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.ui.outcome.Mark;
import org.fase.dsl.ui.files.WorkspacePaths;
import org.fase.presentation.report.Finding.Tone;

/** Shows failures and warnings as markers, and so in the ruler and the Problems view. They are not saved with the workspace. */
public final class VerdictMarkers extends Job {
    public static final String TYPE = "org.fase.analysis.ui.verdict";
    private static final VerdictMarkers SHARED = new VerdictMarkers();

    /** Only the keyword is underlined, since the text itself is not wrong. */
    static final int MARKED_LENGTH = "assert".length();

    private volatile List<Remark> wanted = List.of();

    /** What is wrong with an assertion. */
    record Remark(SourceRange range, boolean isFailure, String message) {
        /** The failure, if it is one, and each warning. */
        static Stream<Remark> on(Mark mark) {
            Stream<Remark> failure = Stream.of(new Remark(mark.range(), true, mark.name() + ": " + mark.text()))
                    .filter(remark -> mark.tone() == Tone.BAD);
            return Stream.concat(
                    failure,
                    mark.warnings().stream()
                            .map(warning -> new Remark(mark.range(), false, mark.name() + ": " + warning)));
        }
    }

    private VerdictMarkers() {
        super("Marking verdicts");
        setSystem(true);
    }

    /** Replaces all markers in a job, since that has to wait for the workspace. Call on the UI thread. */
    static void show(List<Mark> marks) {
        List<Remark> remarks = marks.stream().flatMap(Remark::on).toList();
        if (!remarks.equals(SHARED.wanted)) {
            SHARED.wanted = remarks;
            SHARED.schedule();
        }
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            ICoreRunnable update = progress -> replace(wanted);
            ResourcesPlugin.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, monitor);
            return Status.OK_STATUS;
        } catch (CoreException e) {
            // A file that is deleted meanwhile makes its verdicts stale, which runs this job again.
            return e.getStatus().getCode() == IResourceStatus.RESOURCE_NOT_FOUND ? Status.OK_STATUS : e.getStatus();
        }
    }

    private static void replace(List<Remark> remarks) throws CoreException {
        ResourcesPlugin.getWorkspace().getRoot().deleteMarkers(TYPE, false, IResource.DEPTH_INFINITE);
        for (Remark remark : remarks) {
            SourceRange range = remark.range();
            for (IFile file : WorkspacePaths.inWorkspace(range.file())) {
                file.createMarker(
                        TYPE,
                        Map.of(
                                IMarker.MESSAGE, remark.message(),
                                IMarker.SEVERITY,
                                        remark.isFailure() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                                IMarker.LINE_NUMBER, range.line(),
                                IMarker.CHAR_START, range.offset(),
                                IMarker.CHAR_END, range.offset() + MARKED_LENGTH));
            }
        }
    }
}
