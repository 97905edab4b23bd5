package org.fase.analysis.ui.results;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.Destination.KnownRun;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.analysis.ui.outcome.Statement.Line;
import org.fase.analysis.ui.widgets.Colors;
import org.fase.analysis.ui.widgets.Controls;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Phrases;
import org.fase.presentation.report.WitnessText;

/** The verdicts in large type, then what supports each. The text can be selected, and its links followed. */
final class VerdictPane {
    /** A long sweep is read in its table, and wrapping many more lines would hold up the UI thread. */
    private static final int MOST_STATEMENTS = 30;

    /** Of more verdicts than this, only those that the user opens show their details. */
    private static final int MOST_UNFOLDED = 6;

    private static final int MOST_CONTINUATIONS = 12;
    /** A run with more characters would push the other facts out of sight, so it is summed up. */
    private static final int LONGEST_RUN = 72;

    private static final int MARGIN = 8;
    private static final int INDENT = 24;
    private static final int LEADING = 3;
    private static final int GAP = 14;
    private static final int LEAST_FACT_WIDTH = 280;
    private static final int LARGER_BY = 2;
    private static final int LONGEST_LARGE_SUBJECT = 24;

    private final StyledText text;
    private final List<Statement> statements;
    private final Font large;
    private final Font largeBold;
    private final Font bold;
    private final List<Row> rows = new ArrayList<>();
    private final StringBuilder content = new StringBuilder();
    private final Map<String, Integer> titleWidths = new HashMap<>();
    private final BitSet opened = new BitSet();
    private int titleWidth;
    private boolean roomy;
    private boolean dimmed;

    /** How one line of the text is set. */
    private record Row(Optional<Icon> icon, boolean titled, List<StyleRange> styles) {
        Row(Optional<Icon> icon, boolean titled) {
            this(icon, titled, new ArrayList<>());
        }
    }

    /** @param prominent whether the verdicts may be larger than the rest */
    VerdictPane(Composite parent, List<Statement> statements, boolean prominent, Consumer<Destination> onLink) {
        this.statements = statements;
        IntStream.range(0, statements.size())
                .filter(index -> !statements.get(index).lines().isEmpty())
                .filter(index -> statements.get(index).tone() == Tone.BAD
                        || statements.get(index).tone() == Tone.DOUBTFUL)
                .findFirst()
                .ifPresent(opened::set);
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setFont(JFaceResources.getDialogFont());
        text.setMargins(MARGIN, MARGIN, MARGIN, 0);
        text.setLineSpacing(LEADING);
        ResourceManager fonts = JFaceResources.managerFor(text);
        FontDescriptor normal = FontDescriptor.createFrom(text.getFont());
        boolean wordy =
                statements.stream().anyMatch(statement -> statement.subject().length() > LONGEST_LARGE_SUBJECT);
        FontDescriptor headline = normal.increaseHeight(prominent && !wordy ? LARGER_BY : 0);
        large = fonts.create(headline);
        largeBold = fonts.create(headline.setStyle(SWT.BOLD));
        bold = fonts.create(normal.setStyle(SWT.BOLD));
        text.addLineStyleListener(this::style);
        text.addListener(SWT.Paint, event -> paintIcons(event.gc));
        text.addListener(SWT.Resize, event -> {
            if (roomy != hasRoomForTitles()) {
                write();
            }
        });
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(
                        linkAt(event).isPresent() ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null));
        text.addListener(
                SWT.MouseUp,
                event -> linkAt(event)
                        .filter(link -> event.button == 1 && text.getSelectionCount() == 0)
                        .ifPresent(onLink));
        text.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                linkOnLine(text.getLineAtOffset(text.getCaretOffset())).ifPresent(onLink);
            }
        });
        Colors.whenThemed(text, this::write);
        write();
    }

    StyledText control() {
        return text;
    }

    void setDimmed(boolean now) {
        if (dimmed != now) {
            dimmed = now;
            write();
        }
    }

    private void write() {
        content.setLength(0);
        rows.clear();
        List<Statement> shown = statements.subList(0, Math.min(MOST_STATEMENTS, statements.size()));
        titleWidth = shown.stream()
                .flatMap(statement -> statement.lines().stream())
                .mapToInt(line -> widthOf(line.title()))
                .max()
                .orElse(0);
        roomy = hasRoomForTitles();
        boolean folded = shown.size() > MOST_UNFOLDED;
        for (int index = 0; index < shown.size(); index++) {
            writeVerdict(shown.get(index));
            if (folded && !shown.get(index).lines().isEmpty()) {
                writeFold(index);
            }
        }
        if (shown.size() < statements.size()) {
            startRow(new Row(Optional.empty(), false));
            append(
                    "and " + (statements.size() - shown.size()) + " more, which Copy as Text includes",
                    null,
                    Colors.muted(text),
                    null);
        }
        for (Statement statement : folded ? List.<Statement>of() : shown) {
            if (shown.size() > 1 && !statement.lines().isEmpty()) {
                startRow(new Row(Optional.empty(), false));
                startRow(new Row(Optional.empty(), false));
                append(
                        statement.subject().length() > LONGEST_LARGE_SUBJECT
                                ? statement.subject()
                                : prefix(statement) + verdict(statement),
                        bold,
                        null,
                        null);
            }
            statement.abridged(MOST_CONTINUATIONS).forEach(this::writeLine);
        }
        // Setting the text scrolls to its top, which would put another link under the pointer.
        int top = text.getTopPixel();
        int caret = text.getCaretOffset();
        text.setText(content.toString());
        text.setCaretOffset(caret);
        text.setTopPixel(top);
    }

    private void writeFold(int index) {
        append("  ", null, null, null);
        append(opened.get(index) ? "less" : "details", null, Colors.link(), new Destination.Command(() -> {
            opened.flip(index);
            write();
        }));
        if (opened.get(index)) {
            statements.get(index).abridged(MOST_CONTINUATIONS).forEach(this::writeLine);
        }
    }

    /** Setting a line through the widget instead would measure the text again each time. */
    private void style(LineStyleEvent event) {
        int line = text.getLineAtOffset(event.lineOffset);
        if (line < rows.size()) {
            Row row = rows.get(line);
            event.styles = row.styles().toArray(StyleRange[]::new);
            event.indent = INDENT;

            event.wrapIndent = INDENT + (row.titled() ? GAP + (roomy ? titleWidth : 0) : 0);
        }
    }

    private void writeVerdict(Statement statement) {
        startRow(new Row(Optional.of(Icon.of(statement.tone())), false));
        append(prefix(statement), large, null, null);
        append(
                verdict(statement),
                largeBold,
                statement.tone() == Tone.NEUTRAL ? null : Colors.of(statement.tone(), text),
                null);
    }

    private static String prefix(Statement statement) {
        return statement.subject().isEmpty() ? "" : statement.subject() + ": ";
    }

    private static String verdict(Statement statement) {
        return typeset(
                statement.subject().isEmpty() && !statement.verbatim()
                        ? Phrases.sentence(statement.verdict())
                        : statement.verdict());
    }

    /** The shared wording is ASCII for the sake of terminals. */
    private static String typeset(String words) {
        return words.replace(" n <= ", " n \u2264 ").replace(" n >= ", " n \u2265 ");
    }

    private void writeLine(Line line) {
        startRow(new Row(Optional.empty(), true));
        Destination link = line.link().orElse(null);
        boolean onTitle = link instanceof Destination.Source;
        append(line.title(), null, onTitle ? Colors.link() : Colors.muted(text), onTitle ? link : null);
        // A stretched space, because the platforms measure tab stops from different edges.
        append(" ", null, null, null).metrics =
                new GlyphMetrics(0, 0, GAP + (roomy ? titleWidth - widthOf(line.title()) : 0));
        append(
                link instanceof KnownRun run && line.text().length() > LONGEST_RUN
                        ? summary(run.witness())
                        : typeset(line.text()),
                null,
                link == null || onTitle ? null : Colors.link(),
                onTitle ? null : link);
    }

    /** As {@code 8 steps, ending in enter(1)}, or {@code 2 steps, then a cycle of 9 steps for ever}. */
    private static String summary(Witness run) {
        List<Step> steps = run.steps();
        if (run.cycle().isEmpty()) {
            Step last = steps.get(steps.size() - 1);
            return Phrases.count(steps.size(), "step")
                    + (last.label().isTimeStep() ? "" : ", ending in " + WitnessText.label(last));
        }
        return (run.prefix().isEmpty() ? "" : Phrases.count(run.prefix().size(), "step") + ", then ")
                + "a cycle of " + Phrases.count(run.cycle().size(), "step")
                + (run.repetitions().isInfinite() ? " for ever" : " for " + Phrases.count(run.repetitions(), "round"))
                + (run.suffix().isEmpty() ? "" : ", then " + run.suffix().size() + " more");
    }

    private void startRow(Row row) {
        content.append(rows.isEmpty() ? "" : "\n");
        rows.add(row);
    }

    private StyleRange append(String words, Font font, Color color, Destination link) {
        String piece = Controls.withWholeOperators(words);
        StyleRange style = new StyleRange(
                content.length(), piece.length(), dimmed && link == null ? Colors.muted(text) : color, null);
        style.font = font;
        style.data = link;
        rows.get(rows.size() - 1).styles().add(style);
        content.append(piece.replaceAll("\\p{Cc}", " "));
        return style;
    }

    /** Titles get a column of their own only while that leaves room for the facts. */
    private boolean hasRoomForTitles() {
        return text.getSize().x - titleWidth - GAP >= LEAST_FACT_WIDTH;
    }

    private int widthOf(String title) {
        return titleWidths.computeIfAbsent(title, measured -> {
            GC gc = new GC(text);
            int width = gc.stringExtent(measured).x;
            gc.dispose();
            return width;
        });
    }

    private void paintIcons(GC gc) {
        gc.setClipping(0, MARGIN, INDENT + MARGIN, text.getClientArea().height);
        gc.setFont(largeBold);
        int lineHeight = gc.getFontMetrics().getHeight();
        int last = text.getLineIndex(text.getClientArea().height);
        for (int line = text.getLineIndex(0); line <= last && line < rows.size(); line++) {
            int top = text.getLinePixel(line);
            rows.get(line)
                    .icon()
                    .map(icon -> icon.image(dimmed))
                    .ifPresent(image -> gc.drawImage(image, MARGIN, top + (lineHeight - image.getBounds().height) / 2));
        }
    }

    private Optional<Destination> linkAt(Event mouse) {
        int offset = text.getOffsetAtPoint(new Point(mouse.x, mouse.y));
        return offset < 0 ? Optional.empty() : linkIn(offset, offset);
    }

    private Optional<Destination> linkOnLine(int line) {
        int start = text.getOffsetAtLine(line);
        return linkIn(start, start + text.getLine(line).length());
    }

    private Optional<Destination> linkIn(int from, int to) {
        return rows.stream()
                .flatMap(row -> row.styles().stream())
                .filter(style -> style.data != null && style.start <= to && from <= style.start + style.length)
                .map(style -> (Destination) style.data)
                .findFirst();
    }
}
