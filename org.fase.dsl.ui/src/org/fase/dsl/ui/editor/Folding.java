package org.fase.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.graphics.Point;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.text.Span;

/** Lets declarations, blocks and comments of several lines be folded. A fold that stays the same stays collapsed. */
public final class Folding extends ViewerFeature {
    /** The platform's folding slows down with the square of the number of folds. */
    private static final int MOST_FOLDS = 1000;

    @Override
    protected void show(FileIndex index) {
        if (viewer() instanceof ProjectionViewer viewer && viewer.getProjectionAnnotationModel() != null) {
            update(viewer.getProjectionAnnotationModel(), index.folds());
            // Folds move with their text, but the platform does not draw their handles anew when lines come or go.
            Point size = viewer.getControl().getSize();
            viewer.getControl().redraw(0, 0, size.x, size.y, true);
        }
    }

    private static void update(ProjectionAnnotationModel model, List<Span> folds) {
        Set<Span> missing = new HashSet<>(folds.size() <= MOST_FOLDS ? folds : List.of());
        List<Annotation> obsolete = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            Position position = model.getPosition(fold);
            if (position == null || !missing.remove(new Span(position.getOffset(), position.getLength()))) {
                obsolete.add(fold);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        missing.forEach(span -> added.put(new ProjectionAnnotation(), ShownAnnotations.positionOf(span)));
        if (!obsolete.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(obsolete.toArray(Annotation[]::new), added, null);
        }
    }
}
