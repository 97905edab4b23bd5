package org.fase.analysis.ui.marks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.swt.SWT;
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

/**
 * Writes the verdict on each assertion at the end of its line in the editor. One that would be cut off there stands
 * above its assertion instead.
 */
public final class VerdictMinings extends AbstractCodeMiningProvider {
    private static final String GAP = "  ";

    private boolean watching;
    private List<PlacedMark> freshWhenShown = List.of();
    private List<Boolean> shownBeside = List.of();

    /** A verdict, and the lines that its assertion starts and ends in. */
    private record Located(PlacedMark placed, int firstLine, int lastLine, String lastText) {
        Tone tone() {
            return placed.isStale() || placed.isAwaited()
                    ? Tone.NEUTRAL
                    : placed.mark().tone();
        }

        String label() {
            String sign = switch (tone()) {
                case GOOD -> "\u2713 ";
                case DOUBTFUL -> "\u26a0 ";
                case BAD -> "\u2717 ";
                case NEUTRAL -> placed.isAwaited() ? "earlier: " : "";
            };
            return (placed.isStale() ? "stale: " : sign) + placed.mark().text();
        }
    }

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
            watch(viewer, updatable);
        }
        List<Located> verdicts = locate(viewer.getDocument());
        freshWhenShown = verdicts.stream()
                .map(Located::placed)
                .filter(mark -> !mark.isStale())
                .toList();
        shownBeside = fitBeside(verdicts, text);
        List<ICodeMining> minings = new ArrayList<>();
        try {
            for (int index = 0; index < verdicts.size(); index++) {
                Located verdict = verdicts.get(index);
                minings.add(
                        shownBeside.get(index)
                                ? new Beside(verdict, viewer.getDocument())
                                : new Above(verdict, viewer.getDocument()));
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The lines were found in this very text", e);
        }
        return minings;
    }

    private void watch(ITextViewer viewer, ISourceViewerExtension5 updatable) {
        StyledText text = viewer.getTextWidget();
        PlacedMarks.watch(text, updatable::updateCodeMinings);
        Provenance.watch(text, () -> {
            if (freshWhenShown.stream().anyMatch(PlacedMark::isStale)) {
                updatable.updateCodeMinings();
            }
        });
        text.addListener(SWT.Resize, event -> {
            if (!shownBeside.equals(fitBeside(locate(viewer.getDocument()), text))) {
                updatable.updateCodeMinings();
            }
        });
    }

    private static List<Located> locate(IDocument document) {
        return OpenDocuments.shared().of(document).stream()
                .flatMap(open -> PlacedMarks.of(open.file()).stream())
                .flatMap(placed -> placed.in(document).flatMap(position -> locate(placed, document, position)).stream())
                .toList();
    }

    private static Optional<Located> locate(PlacedMark placed, IDocument document, Position position) {
        try {
            int last = document.getLineOfOffset(position.getOffset() + position.getLength() - 1);
            IRegion line = document.getLineInformation(last);
            return Optional.of(new Located(
                    placed,
                    document.getLineOfOffset(position.getOffset()),
                    last,
                    document.get(line.getOffset(), line.getLength())));
        } catch (BadLocationException outsideTheText) {
            return Optional.empty();
        }
    }

    /** It allows for the longest start of a label, so that verdicts do not move when an edit makes them stale. */
    private static List<Boolean> fitBeside(List<Located> verdicts, StyledText text) {
        GC gc = new GC(text);
        gc.setFont(text.getFont());
        List<Boolean> fit = verdicts.stream()
                .map(verdict -> gc.textExtent(verdict.lastText() + GAP + "earlier: "
                                        + verdict.placed().mark().text())
                                .x
                        <= text.getClientArea().width)
                .toList();
        gc.dispose();
        return fit;
    }

    private final class Beside extends LineEndCodeMining {
        private final Located verdict;

        Beside(Located verdict, IDocument document) throws BadLocationException {
            super(document, verdict.lastLine(), VerdictMinings.this);
            this.verdict = verdict;
            setLabel(GAP + verdict.label());
        }

        @Override
        public Consumer<MouseEvent> getAction() {
            return event -> verdict.placed().open();
        }

        @Override
        public Point draw(GC gc, StyledText text, Color color, int x, int y) {
            gc.setForeground(Colors.of(verdict.tone(), text));
            return super.draw(gc, text, gc.getForeground(), x, y);
        }
    }

    private final class Above extends LineHeaderCodeMining {
        private final Located verdict;

        Above(Located verdict, IDocument document) throws BadLocationException {
            super(
                    verdict.firstLine(),
                    document,
                    VerdictMinings.this,
                    event -> verdict.placed().open());
            this.verdict = verdict;
            setLabel(verdict.label() + " \u2193");
        }

        @Override
        public Point draw(GC gc, StyledText text, Color color, int x, int y) {
            gc.setForeground(Colors.of(verdict.tone(), text));
            return super.draw(gc, text, gc.getForeground(), x, y);
        }
    }
}
