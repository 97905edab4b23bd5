package org.fase.analysis.ui.marks;

import java.util.List;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextPresentationListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension4;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.ui.widgets.Colors;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.dsl.ui.files.OpenDocuments;

/** Dims the prefixes that Verify has found to fire in no run, until the text changes. Used on the UI thread only. */
final class DimmedPrefixes implements ITextPresentationListener {
    private final ITextViewer viewer;
    private List<SourceRange> dimmed = List.of();

    private DimmedPrefixes(ITextViewer viewer) {
        this.viewer = viewer;
    }

    /** For as long as the viewer lives. */
    static void showIn(ITextViewer viewer) {
        if (viewer instanceof ITextViewerExtension4 styled) {
            DimmedPrefixes prefixes = new DimmedPrefixes(viewer);
            styled.addTextPresentationListener(prefixes);
            PlacedMarks.watch(viewer.getTextWidget(), prefixes::update);
            Provenance.watch(viewer.getTextWidget(), prefixes::update);
            prefixes.update();
        }
    }

    @Override
    public void applyTextPresentation(TextPresentation presentation) {
        IRegion extent = presentation.getExtent();
        StyledText text = viewer.getTextWidget();
        for (SourceRange range : extent == null ? List.<SourceRange>of() : dimmed) {
            int start = Math.max(range.offset(), extent.getOffset());
            int end = Math.min(range.offset() + range.length(), extent.getOffset() + extent.getLength());
            if (start < end) {
                presentation.replaceStyleRange(new StyleRange(start, end - start, Colors.dimmed(text), null));
            }
        }
    }

    private void update() {
        List<SourceRange> now = OpenDocuments.shared()
                .of(viewer.getDocument())
                .map(open -> PlacedMarks.neverFiring(open.file()))
                .orElse(List.of());
        if (!now.equals(dimmed)) {
            dimmed = now;
            viewer.invalidateTextPresentation();
        }
    }
}
