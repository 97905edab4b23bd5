package org.fase.dsl.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.files.OpenDocuments;
import org.fase.dsl.ui.files.Sources;

/** Go to definition, by F3 or Ctrl+click, on a name or an import's path. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {
    private record Link(Span from, String label, Path file, Span to) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(from.offset(), from.length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return label;
        }

        @Override
        public void open() {
            Span current = OpenDocuments.shared().at(file).stream()
                    .map(OpenDocument::view)
                    .filter(IndexView::hasIndex)
                    .findFirst()
                    .flatMap(view -> view.current(to))
                    .orElse(to);
            Sources.reveal(file, current.offset(), current.length());
        }
    }

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean canShowMultiple) {
        return OpenDocuments.shared()
                .of(viewer.getDocument())
                .map(OpenDocument::view)
                .flatMap(view -> toDefinition(view, region.getOffset()).or(() -> toImport(view, region.getOffset())))
                .map(link -> new IHyperlink[] {link})
                .orElse(null);
    }

    private static Optional<Link> toDefinition(IndexView view, int offset) {
        return view.occurrenceAt(offset)
                .filter(name -> name.symbol().isDeclared())
                .map(name -> new Link(
                        name.span(),
                        "Open Definition",
                        name.symbol().file(),
                        name.symbol().span()));
    }

    private static Optional<Link> toImport(IndexView view, int offset) {
        return view.index().imports().stream()
                .flatMap(link -> view
                        .current(link.span())
                        .filter(span -> span.touches(offset))
                        .flatMap(span -> link.target().map(file -> new Link(span, "Open File", file, new Span(0, 0))))
                        .stream())
                .findFirst();
    }
}
