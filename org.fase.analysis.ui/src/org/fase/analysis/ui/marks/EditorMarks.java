package org.fase.analysis.ui.marks;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.fase.analysis.ui.jobs.AnalysisJob;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.dsl.ui.editor.ProblemAnnotator;
import org.fase.dsl.ui.editor.ShownAnnotations;
import org.fase.dsl.ui.files.OpenDocuments;

/** Puts what analyses have found into an editor. The Generic Editor installs it as a reconciler, but it reconciles nothing. */
public final class EditorMarks implements IReconciler {
    @Override
    public void install(ITextViewer viewer) {
        // The editor is not fully built yet.
        AnalysisJob.later(() -> {
            if (viewer.getTextWidget() != null && viewer instanceof ISourceViewer source) {
                DimmedPrefixes.showIn(source);
                RunMarks.showIn(source);
                showFailuresWithoutMarkers(source);
            }
        });
    }

    /** A file outside the workspace can have no markers. */
    private static void showFailuresWithoutMarkers(ISourceViewer viewer) {
        ShownAnnotations shown = new ShownAnnotations();
        Runnable update = () -> {
            Map<Annotation, Position> annotations = new HashMap<>();
            OpenDocuments.shared()
                    .of(viewer.getDocument())
                    .filter(open -> !ProblemAnnotator.hasMarkers(viewer))
                    .stream()
                    .flatMap(open -> PlacedMarks.of(open.file()).stream())
                    .filter(placed -> !placed.isStale())
                    .flatMap(placed -> VerdictMarkers.Remark.on(placed.mark()))
                    .forEach(remark -> annotations.put(
                            new Annotation(
                                    remark.isFailure() ? ShownAnnotations.ERROR : ShownAnnotations.WARNING,
                                    false,
                                    remark.message()),
                            new Position(remark.range().offset(), VerdictMarkers.MARKED_LENGTH)));
            shown.replace(viewer, annotations);
        };
        PlacedMarks.watch(viewer.getTextWidget(), update);
        Provenance.watch(viewer.getTextWidget(), update);
        viewer.getTextWidget().addDisposeListener(event -> shown.clear());
        update.run();
    }

    @Override
    public void uninstall() {
        // Each part ends with the editor's text widget.
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
