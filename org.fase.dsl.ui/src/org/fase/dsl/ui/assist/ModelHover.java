package org.fase.dsl.ui.assist;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.AnnotationPreference;
import org.fase.dsl.ide.assist.HoverText;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.ui.editor.ViewerFeature;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.files.OpenDocuments;

/**
 * Shows the problems at a place, their fixes, and what the name or keyword there means. It takes the place of the
 * Generic Editor's own hover, which cannot wrap a message and cuts it off when it shares a box with another hover.
 */
public final class ModelHover extends ViewerFeature implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    /** The editor sets its own hover after it has installed this feature, but before the first index arrives. */
    @Override
    protected void show(FileIndex index) {
        if (viewer() instanceof ITextViewerExtension2 hovers) {
            hovers.setTextHover(this, IDocument.DEFAULT_CONTENT_TYPE, ITextViewerExtension2.DEFAULT_HOVER_STATE_MASK);
        }
    }

    /** The stretch around the offset that its word and all its annotations cover. */
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        Stream<Span> word = wordAt(viewer, offset).map(HoverText.Hovered::span).stream();
        return Stream.concat(word, annotationsOver(viewer, new Span(offset, 0)).values().stream())
                .reduce((a, b) -> Span.between(Math.max(a.offset(), b.offset()), Math.min(a.end(), b.end())))
                .map(span -> new Region(span.offset(), span.length()))
                .orElse(null);
    }

    @Override
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        Span place = new Span(region.getOffset(), region.getLength());
        HoverContent text = new HoverContent(
                annotationsOver(viewer, place).keySet().stream()
                        .map(Annotation::getText)
                        .distinct()
                        .sorted()
                        .toList(),
                viewOf(viewer)
                        .map(each -> QuickFix.of(each, span -> covers(span, place)))
                        .orElse(List.of()),
                wordAt(viewer, place.offset())
                        .filter(word -> covers(word.span(), place))
                        .map(HoverText.Hovered::text));
        return text.isEmpty() ? null : text;
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return Objects.toString(getHoverInfo2(viewer, region), null);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return HoverControl::new;
    }

    private static Optional<HoverText.Hovered> wordAt(ITextViewer viewer, int offset) {
        String text = viewer.getDocument().get();
        return viewOf(viewer).filter(view -> offset <= text.length()).flatMap(view -> HoverText.at(view, text, offset));
    }

    private static Optional<IndexView> viewOf(ITextViewer viewer) {
        return OpenDocuments.shared().of(viewer.getDocument()).map(OpenDocument::view);
    }

    private static Map<Annotation, Span> annotationsOver(ITextViewer viewer, Span place) {
        Map<Annotation, Span> found = new HashMap<>();
        if (viewer instanceof ISourceViewer source && source.getAnnotationModel() != null) {
            IAnnotationModel model = source.getAnnotationModel();
            model.getAnnotationIterator().forEachRemaining(annotation -> {
                Position at = model.getPosition(annotation);
                if (at != null && covers(new Span(at.offset, at.length), place) && speaksInText(annotation)) {
                    found.put(annotation, new Span(at.offset, at.length));
                }
            });
        }
        return found;
    }

    private static boolean covers(Span outer, Span inner) {
        return outer.touches(inner.offset()) && outer.touches(inner.end());
    }

    /** Others, such as the changes since the last commit, belong to a ruler. */
    private static boolean speaksInText(Annotation annotation) {
        AnnotationPreference preference =
                EditorsUI.getAnnotationPreferenceLookup().getAnnotationPreference(annotation);
        return preference != null
                && annotation.getText() != null
                && !annotation.isMarkedDeleted()
                && Stream.of(preference.getTextPreferenceKey(), preference.getHighlightPreferenceKey())
                        .anyMatch(key ->
                                key != null && EditorsUI.getPreferenceStore().getBoolean(key));
    }
}
