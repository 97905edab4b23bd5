package org.fase.dsl.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextEvent;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.events.PaintListener;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.HighlightStyle;
import org.fase.dsl.ide.index.SymbolKind;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.parser.Lexeme;
import org.fase.dsl.ui.platform.UserInterface;

/** Colours the lines in and near sight, so its work does not grow with the file. */
public final class Highlighter extends ViewerFeature implements IPresentationReconciler {
    private static final int SPARE_LINES = 100;
    /** The platform needs seconds to lay out a very long line with many colours, so such a line is left alone. */
    private static final int LONGEST_COLOURED_LINE = 2000;

    private final ITextListener onText = this::textChanged;
    private final PaintListener onPaint = event -> catchUp();
    private final IPropertyChangeListener onColour = event -> UserInterface.later(this::colour);
    private Palette palette;
    private int firstLine;
    private int lastLine = -1;

    @Override
    public void install(ITextViewer viewer) {
        super.install(viewer);
        viewer.addTextListener(onText);
        viewer.getTextWidget().addPaintListener(onPaint);
        Palette.colours().addListener(onColour);
    }

    @Override
    public void uninstall() {
        Palette.colours().removeListener(onColour);
        if (viewer() != null) {
            viewer().removeTextListener(onText);
        }
        super.uninstall();
    }

    @Override
    protected void show(FileIndex index) {
        colour();
    }

    private void textChanged(TextEvent event) {
        if (event.getViewerRedrawState()) {
            colour();
        }
    }

    /** A paint follows whatever brings other lines into sight or changes the background. */
    private void catchUp() {
        if (isShowing() && !isUpToDate()) {
            UserInterface.later(this::colour);
        }
    }

    private boolean isUpToDate() {
        return firstLine <= viewer().getTopIndex()
                && viewer().getBottomIndex() <= lastLine
                && Palette.on(viewer().getTextWidget().getBackground()).equals(palette);
    }

    private boolean isShowing() {
        return viewer() != null && viewer().getDocument() != null && viewer().getTextWidget() != null;
    }

    private void colour() {
        if (!isShowing()) {
            return;
        }
        IDocument document = viewer().getDocument();
        palette = Palette.on(viewer().getTextWidget().getBackground());
        lastLine = Math.max(viewer().getTopIndex(), viewer().getBottomIndex()) + SPARE_LINES;
        firstLine = Math.min(Math.max(0, viewer().getTopIndex() - SPARE_LINES), document.getNumberOfLines() - 1);
        try {
            colourLines(document, Math.min(lastLine, document.getNumberOfLines() - 1));
        } catch (BadLocationException e) {
            throw new IllegalStateException("The lines in sight are not in the document", e);
        }
    }

    private void colourLines(IDocument document, int last) throws BadLocationException {
        int start = document.getLineOffset(firstLine);
        for (int line = firstLine; line <= last; line++) {
            int end = document.getLineOffset(line) + document.getLineLength(line);
            if (document.getLineLength(line) > LONGEST_COLOURED_LINE) {
                colour(document, Span.between(start, document.getLineOffset(line)));
                start = end;
            } else if (line == last) {
                colour(document, Span.between(start, end));
            }
        }
    }

    private void colour(IDocument document, Span lines) throws BadLocationException {
        int from = startOfDeclaration(document, lines.offset());
        TextPresentation presentation = plain(lines);
        HighlightStyle.assign(document.get(from, lines.end() - from), word -> kindOf(word, from), (span, style) -> {
            int start = Math.max(from + span.offset(), lines.offset());
            if (start < from + span.end()) {
                presentation.addStyleRange(palette.range(style, start, from + span.end() - start));
            }
        });
        apply(presentation);
    }

    /** The words of an algorithm or an assertion are keywords only after its first, which may be on an earlier line. */
    private int startOfDeclaration(IDocument document, int offset) throws BadLocationException {

        int earliest = Math.max(0, offset - LONGEST_COLOURED_LINE);
        int start = offset;
        while (start > earliest && !(document.getChar(start - 1) == ';' && Partitions.isCode(document, start))) {
            start--;
        }
        int found = Partitions.startOfCode(document, start);

        return view().map(view -> view.startOfAlgorithmAt(found).orElse(found)).orElse(found);
    }

    private Optional<SymbolKind> kindOf(Lexeme name, int shift) {
        return view().flatMap(view -> view.kindOf(name.text(), shift + name.offset()));
    }

    private static TextPresentation plain(Span lines) {
        TextPresentation presentation = new TextPresentation(new Region(lines.offset(), lines.length()), 1);
        presentation.setDefaultStyleRange(new StyleRange(lines.offset(), lines.length(), null, null));
        return presentation;
    }

    private void apply(TextPresentation presentation) {
        if (presentation.getExtent().getLength() > 0) {
            viewer().changeTextPresentation(presentation, false);
        }
    }

    @Override
    public IPresentationDamager getDamager(String contentType) {
        return null;
    }

    @Override
    public IPresentationRepairer getRepairer(String contentType) {
        return null;
    }
}
