package org.fase.dsl.ui.editor;

import java.util.Map;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.fase.dsl.ide.text.Span;

/** A feature's annotations in a viewer, which it replaces all at once. */
public final class ShownAnnotations {
    public static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
    public static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

    private Map<Annotation, Position> shown = Map.of();
    private IAnnotationModelExtension model;

    static Position positionOf(Span span) {
        return new Position(span.offset(), span.length());
    }

    public void replace(ITextViewer viewer, Map<Annotation, Position> annotations) {
        if (viewer instanceof ISourceViewer source
                && source.getAnnotationModel() instanceof IAnnotationModelExtension current) {
            if (current != model) {
                clear();
            }
            current.replaceAnnotations(shown.keySet().toArray(Annotation[]::new), annotations);
            model = current;
            shown = annotations;
        }
    }

    /** The model belongs to the document, which may stay open in another editor. */
    public void clear() {
        if (!shown.isEmpty()) {
            model.replaceAnnotations(shown.keySet().toArray(Annotation[]::new), Map.of());
            shown = Map.of();
        }
    }
}
