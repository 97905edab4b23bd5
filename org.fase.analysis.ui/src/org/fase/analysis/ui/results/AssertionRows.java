package org.fase.analysis.ui.results;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.fase.analysis.ui.outcome.Checklist;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.analysis.ui.widgets.Colors;
import org.fase.analysis.ui.widgets.Icon;

/** A row for each assertion of a {@link Checklist}: an icon, its name, its verdict and its time. */
final class AssertionRows {
    private static final int NAME = 0;
    private static final int VERDICT = 1;
    private static final int TIME = 2;
    private static final int MEASURED_ROWS = 200;
    private static final int LONGEST_CELL = 200;
    private static final int PADDING = 20;
    private static final int ICON_WIDTH = 26;
    private static final int SCROLL_BAR_ROOM = 8;

    /** Where both are too long, the names get this much of the room. */
    private static final double NAME_SHARE = 0.45;

    private final Table table;
    private final Checklist checklist;
    private final Map<String, Statement> earlier;
    private boolean dimmed;

    /** @param earlier the verdicts of the last verification by name, which stand in until the new ones arrive */
    AssertionRows(Composite parent, Checklist checklist, Map<String, Statement> earlier) {
        this.checklist = checklist;
        this.earlier = earlier;
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE | SWT.NO_SCROLL | SWT.V_SCROLL);
        new TableColumn(table, SWT.LEFT).setText("assertion");
        new TableColumn(table, SWT.LEFT).setText("verdict");
        new TableColumn(table, SWT.LEFT).setText("time");
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.Resize, event -> refresh());
        table.addListener(SWT.MouseMove, this::showTooltip);
        table.addListener(SWT.MouseDown, event -> {
            OptionalInt row = rowAt(event);
            if (event.button == 1 && row.isPresent() && isOnCancelButton(row.getAsInt(), event)) {
                cancel(row.getAsInt());
            }
        });
        table.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.DEL && table.getSelectionIndex() >= 0) {
                cancel(table.getSelectionIndex());
            }
        });
        table.setItemCount(checklist.size());
        // The first image resizes its column, which is better done now than in the middle of painting.
        table.getItem(0).getText();
        Colors.whenThemed(table, this::refresh);
    }

    Table control() {
        return table;
    }

    void setDimmed(boolean now) {
        dimmed = now;
        refresh();
    }

    void refresh() {
        fitColumns();
        table.clearAll();
    }

    boolean canCancel(int row) {
        Checklist.Stage stage = checklist.stage(row);
        return stage == Checklist.Stage.WAITING || stage == Checklist.Stage.RUNNING;
    }

    void cancel(int row) {
        checklist.cancel(row);
        refresh();
    }

    private void fill(TableItem item, int row) {
        Checklist.Stage stage = checklist.stage(row);
        Optional<Statement> verdict = checklist.verdict(row).map(Checklist.Verdict::statement);
        Optional<Statement> standIn = Optional.ofNullable(earlier.get(checklist.name(row)));
        item.setText(NAME, shortened(checklist.name(row), table.getColumn(NAME).getWidth() - ICON_WIDTH));
        item.setText(
                VERDICT, shortened(verdictText(row), table.getColumn(VERDICT).getWidth()));
        item.setText(TIME, timeText(row));
        item.setImage(
                NAME,
                switch (stage) {
                    case WAITING ->
                        standIn.map(old -> Icon.of(old.tone()).image(true)).orElse(Icon.WAITING.image());
                    case RUNNING -> Icon.RUNNING.image();
                    case CANCELLED -> Icon.CANCELLED.image();
                    case ENDED -> Icon.of(verdict.orElseThrow().tone()).image(dimmed);
                });
        item.setImage(TIME, canCancel(row) ? Icon.CANCEL.image(stage == Checklist.Stage.WAITING) : null);
        item.setForeground(NAME, dimmed ? Colors.muted(table) : null);
        item.setForeground(
                VERDICT,
                verdict.filter(found -> !dimmed)
                        .map(found -> Colors.of(found.tone(), table))
                        .orElse(Colors.muted(table)));
        item.setForeground(TIME, Colors.muted(table));
    }

    /** Some platforms cut a cell off without a sign. The tooltip and the details have all of it. */
    private String shortened(String text, int width) {
        GC gc = new GC(table);
        int length = Math.min(text.length(), LONGEST_CELL);
        while (width > PADDING && length > 1 && gc.stringExtent(text.substring(0, length)).x > width - PADDING) {
            length--;
        }
        gc.dispose();
        return length == text.length() ? text : text.substring(0, length).stripTrailing() + "\u2026";
    }

    private String verdictText(int row) {
        Optional<String> standIn =
                Optional.ofNullable(earlier.get(checklist.name(row))).map(old -> "earlier: " + old.verdict());
        return switch (checklist.stage(row)) {
            case WAITING -> standIn.orElse("waiting");
            case RUNNING -> standIn.orElse("checking...");
            case CANCELLED -> "cancelled";
            case ENDED -> checklist.verdict(row).orElseThrow().statement().verdict();
        };
    }

    private String timeText(int row) {
        return checklist.stage(row) == Checklist.Stage.RUNNING
                ? Headline.format(checklist.timeOfRunning())
                : checklist
                        .verdict(row)
                        .map(verdict -> Headline.format(verdict.time()))
                        .orElse("");
    }

    /** The columns share the width, so that no verdict has to be scrolled to. */
    private void fitColumns() {
        GC gc = new GC(table);
        int names = widest(gc, checklist::name) + ICON_WIDTH;
        int verdicts = widest(gc, this::verdictText);
        int time = Math.max(widest(gc, this::timeText), gc.stringExtent("00.0 s").x + PADDING)
                + SCROLL_BAR_ROOM
                + (checklist.isFinished() ? 0 : ICON_WIDTH);
        gc.dispose();
        int room = Math.max(0, table.getClientArea().width - time);
        int name = Math.min(names, Math.max(room - verdicts, (int) (room * NAME_SHARE)));
        table.getColumn(NAME).setWidth(name);
        table.getColumn(VERDICT).setWidth(room - name);
        table.getColumn(TIME).setWidth(time);
    }

    private int widest(GC gc, IntFunction<String> cell) {
        return IntStream.range(0, Math.min(MEASURED_ROWS, checklist.size()))
                        .map(row -> gc.stringExtent(cell.apply(row)).x)
                        .max()
                        .orElse(0)
                + PADDING;
    }

    OptionalInt rowAt(Event mouse) {
        TableItem item = table.getItem(new Point(mouse.x, mouse.y));
        return item == null ? OptionalInt.empty() : OptionalInt.of(table.indexOf(item));
    }

    private boolean isOnCancelButton(int row, Event mouse) {
        return canCancel(row) && table.getItem(row).getBounds(TIME).contains(mouse.x, mouse.y);
    }

    /** A row that is shortened is told in full, unless the details below do that. */
    private void showTooltip(Event mouse) {
        OptionalInt row = rowAt(mouse);
        String tooltip = null;
        if (row.isPresent() && isOnCancelButton(row.getAsInt(), mouse)) {
            tooltip = "Cancel this assertion";
        } else if (row.isPresent() && row.getAsInt() != table.getSelectionIndex()) {
            TableItem item = table.getItem(row.getAsInt());
            String whole = checklist.name(row.getAsInt()) + ": " + verdictText(row.getAsInt());
            tooltip = whole.equals(item.getText(NAME) + ": " + item.getText(VERDICT)) ? null : whole.replace("&", "&&");
        }
        if (!Objects.equals(tooltip, table.getToolTipText())) {
            table.setToolTipText(tooltip);
        }
    }
}
