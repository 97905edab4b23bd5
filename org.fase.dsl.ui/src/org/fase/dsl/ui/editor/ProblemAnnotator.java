package org.fase.dsl.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.MarkedProblem;

/** Underlines the problems of a file outside the workspace, which can have no markers. */
public final class ProblemAnnotator extends ViewerFeature {
    private final ShownAnnotations problems = new ShownAnnotations();

    public static boolean hasMarkers(ISourceViewer viewer) {
        return viewer.getAnnotationModel() instanceof ResourceMarkerAnnotationModel;
    }

    @Override
    public void uninstall() {
        problems.clear();
        super.uninstall();
    }

    @Override
    protected void show(FileIndex index) {
        Map<Annotation, Position> annotations = new HashMap<>();
        List<MarkedProblem> unmarked = hasMarkers((ISourceViewer) viewer()) ? List.of() : index.problems();
        for (MarkedProblem problem : unmarked) {
            annotations.put(
                    new Annotation(
                            problem.isError() ? ShownAnnotations.ERROR : ShownAnnotations.WARNING,
                            false,
                            problem.message()),
                    ShownAnnotations.positionOf(problem.span()));
        }
        problems.replace(viewer(), annotations);
    }
}
