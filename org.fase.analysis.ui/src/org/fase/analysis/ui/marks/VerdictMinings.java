package org.fase.analysis.ui.marks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.fase.analysis.ui.widgets.Colors;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.dsl.ui.files.OpenDocuments;
import org.fase.presentation.report.Finding.Tone;

/** Writes the verdict on each assertion at the end of its line in the editor. */
public final class VerdictMinings extends AbstractCodeMiningProvider {
    private boolean watching;
    private List<PlacedMark> freshWhenShown = List.of();

    /** The editor asks from any thread. */
    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        return CompletableFuture.supplyAsync(() -> minings(viewer), Display.getDefault()::asyncExec);
    }

    private List<ICodeMining> minings(ITextViewer viewer) {
        StyledText text = viewer.getTextWidget();
        if (text == null || text.isDisposed()) {
            return List.of();
        }
        if (!watching && viewer instanceof ISourceViewerExtension5 updatable) {
            watching = true;
            DimmedPrefixes.showIn(viewer);
            PlacedMarks.watch(text, updatable::updateCodeMinings);
            Provenance.watch(text, () -> {
                if (freshWhenShown.stream().anyMatch(PlacedMark::isStale)) {
                    updatable.updateCodeMinings();
                }
            });
        }
        IDocument document = viewer.getDocument();
        List<PlacedMark> marks = OpenDocuments.shared()
                .of(document)
                .map(open -> PlacedMarks.of(open.file()))
                .orElse(List.of());
        freshWhenShown = marks.stream().filter(mark -> !mark.isStale()).toList();
        List<ICodeMining> minings = new ArrayList<>();
        marks.forEach(mark -> mark.in(document)
                .flatMap(position -> mining(mark, document, position))
                .ifPresent(minings::add));
        return minings;
    }

    private Optional<ICodeMining> mining(PlacedMark mark, IDocument document, Position position) {
        try {
            return Optional.of(new VerdictMining(
                    mark, document, document.getLineOfOffset(position.getOffset() + position.getLength() - 1)));
        } catch (BadLocationException outsideTheText) {
            return Optional.empty();
        }
    }

    private final class VerdictMining extends LineEndCodeMining {
        private final PlacedMark placed;
        private final Tone tone;

        VerdictMining(PlacedMark placed, IDocument document, int line) throws BadLocationException {
            super(document, line, VerdictMinings.this);
            this.placed = placed;
            tone = placed.isStale() ? Tone.NEUTRAL : placed.mark().tone();
            String sign = switch (tone) {
                case GOOD -> "\u2713 ";
                case DOUBTFUL -> "\u26a0 ";
                case BAD -> "\u2717 ";
                case NEUTRAL -> placed.isStale() ? "stale: " : "";
            };
            setLabel("  " + sign + placed.mark().text());
        }

        @Override
        public Consumer<MouseEvent> getAction() {
            return event -> placed.open();
        }

        @Override
        public Point draw(GC gc, StyledText text, Color color, int x, int y) {
            Color ink = switch (tone) {
                case GOOD -> Colors.good(text);
                case DOUBTFUL -> Colors.doubtful(text);
                case NEUTRAL -> Colors.muted(text);
                case BAD -> Colors.bad(text);
            };
            gc.setForeground(ink);
            return super.draw(gc, text, ink, x, y);
        }
    }
}
