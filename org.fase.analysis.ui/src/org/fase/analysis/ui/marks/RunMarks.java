package org.fase.analysis.ui.marks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.ui.widgets.Colors;
import org.fase.analysis.ui.witness.CurrentRun;
import org.fase.analysis.ui.witness.Whereabouts;
import org.fase.analysis.ui.workspace.Provenance;
import org.fase.dsl.ui.editor.ShownAnnotations;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.files.OpenDocuments;
import org.fase.presentation.report.Finding.Tone;

/**
 * Shows the step of the {@link CurrentRun} in an editor, as a debugger does. What the step executed is framed, and the
 * line that each process of an algorithm stands at is shaded and named. The colours follow the editor's, so they suit every
 * theme. Used on the UI thread only.
 */
public final class RunMarks {
    /** The annotation of what the step executed. */
    public static final String STEP = "org.fase.analysis.ui.step";

    /** The annotation of a line that processes stand at. Its text names them. */
    public static final String PLACE = "org.fase.analysis.ui.place";

    private static final int MOST_NAMED = 4;
    private static final int LINE_ALPHA = 36;
    private static final int STEP_ALPHA = 64;
    private static final int OPAQUE = 255;
    private static final int ROUNDING = 6;
    private static final int TAG_GAP = 14;
    private static final int TAG_PADDING = 5;

    private final ISourceViewer viewer;
    private final StyledText text;
    private final ShownAnnotations shown = new ShownAnnotations();
    private Map<Annotation, Position> marks = Map.of();
    private int scrolledTo;

    private RunMarks(ISourceViewer viewer) {
        this.viewer = viewer;
        text = viewer.getTextWidget();
    }

    /** For as long as the viewer lives. */
    static void showIn(ISourceViewer viewer) {
        RunMarks marks = new RunMarks(viewer);
        CurrentRun.watch(marks.text, () -> {}, marks::update);
        Provenance.watch(marks.text, marks::update);
        marks.text.addListener(SWT.Paint, event -> marks.paint(event.gc));
        marks.text.addListener(SWT.Resize, event -> marks.text.redraw());
        marks.text.addDisposeListener(event -> marks.shown.clear());
        marks.update();
    }

    private void update() {
        Map<Annotation, Position> now = new LinkedHashMap<>();
        OpenDocuments.shared().of(viewer.getDocument()).map(OpenDocument::file).ifPresent(file -> {
            Map<Integer, List<Whereabouts>> byLine = CurrentRun.processes().stream()
                    .filter(place -> place.statement().file().equals(file))
                    .collect(Collectors.groupingBy(place -> place.statement().line()));
            byLine.values()
                    .forEach(here -> now.put(
                            new Annotation(
                                    PLACE,
                                    false,
                                    names(here.stream()
                                            .map(Whereabouts::process)
                                            .distinct()
                                            .toList())),
                            positionOf(here.get(0).statement())));
            CurrentRun.sources().stream()
                    .filter(range -> range.file().equals(file))
                    .forEach(range -> now.put(new Annotation(STEP, false, null), positionOf(range)));
        });
        if (!now.isEmpty() || !marks.isEmpty()) {
            marks = now;
            shown.replace(viewer, now);
            text.redraw();
        }
    }

    private static String names(List<String> here) {
        int named = here.size() <= MOST_NAMED ? here.size() : MOST_NAMED - 1;
        return String.join(", ", here.subList(0, named))
                + (named < here.size() ? " and " + (here.size() - named) + " more" : "");
    }

    private static Position positionOf(SourceRange range) {
        return new Position(range.offset(), range.length());
    }

    private void paint(GC gc) {
        // Scrolling sideways copies the picture, with the tags that should stay at the edge.
        if (scrolledTo != text.getHorizontalPixel() && !marks.isEmpty()) {
            scrolledTo = text.getHorizontalPixel();
            text.redraw();
        }
        marks.forEach((annotation, position) -> {
            int start = viewer instanceof ITextViewerExtension5 folding
                    ? folding.modelOffset2WidgetOffset(position.getOffset())
                    : position.getOffset();
            if (position.isDeleted() || start < 0 || start >= text.getCharCount()) {
                return;
            }
            int line = text.getLineAtOffset(start);
            int last = Math.max(
                    start, text.getOffsetAtLine(line) + text.getLine(line).length() - 1);
            if (annotation.getType().equals(STEP)) {
                paintStep(
                        gc,
                        text.getTextBounds(start, Math.max(start, Math.min(last, start + position.getLength() - 1))));
            } else {
                paintPlace(gc, text.getTextBounds(start, last), annotation.getText());
            }
        });
    }

    private void paintStep(GC gc, Rectangle box) {
        gc.setBackground(Colors.selectedStep(text));
        gc.setAlpha(STEP_ALPHA);
        gc.fillRoundRectangle(box.x - 2, box.y, box.width + 3, box.height - 1, ROUNDING, ROUNDING);
        gc.setAlpha(OPAQUE);
        gc.setForeground(Colors.selectedStep(text));
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setLineWidth(1);
        gc.drawRoundRectangle(box.x - 2, box.y, box.width + 3, box.height - 1, ROUNDING, ROUNDING);
    }

    /** The tag follows the line, or covers its end where the editor is too narrow for both. */
    private void paintPlace(GC gc, Rectangle line, String processes) {
        int width = text.getClientArea().width;
        gc.setBackground(Colors.of(Tone.GOOD, text));
        gc.setAlpha(LINE_ALPHA);
        gc.fillRectangle(0, line.y, width, line.height);
        gc.setAlpha(OPAQUE);
        gc.setFont(text.getFont());
        Point size = gc.stringExtent(processes);
        int tagWidth = size.x + 2 * TAG_PADDING;
        int left = Math.max(TAG_GAP, Math.min(line.x + line.width + TAG_GAP, width - tagWidth - TAG_PADDING));
        int middle = line.y + line.height / 2;
        gc.fillRectangle(left, line.y + 1, tagWidth, line.height - 1);
        gc.fillPolygon(new int[] {left, line.y + 1, left - line.height / 2, middle, left, line.y + line.height});
        gc.setForeground(text.getBackground());
        gc.drawString(processes, left + TAG_PADDING, middle - size.y / 2, true);
    }
}
