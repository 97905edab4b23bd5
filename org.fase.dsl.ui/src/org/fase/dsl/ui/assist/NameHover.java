package org.fase.dsl.ui.assist;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.files.OpenDocuments;

/** Shows a name's definition, its comment and a constant's value. */
public final class NameHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return viewOf(viewer)
                .flatMap(view -> view.occurrenceAt(offset))
                .map(name -> new Region(name.span().offset(), name.span().length()))
                .orElse(null);
    }

    @Override
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        return viewOf(viewer)
                .flatMap(view ->
                        view.occurrenceAt(region.getOffset()).map(name -> Explanation.of(name.symbol(), view.index())))
                .orElse(null);
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return Objects.toString(getHoverInfo2(viewer, region), null);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return ExplanationControl::new;
    }

    private static Optional<IndexView> viewOf(ITextViewer viewer) {
        return OpenDocuments.shared().of(viewer.getDocument()).map(OpenDocument::view);
    }
}
