package org.fase.analysis.ui.widgets;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.fase.dsl.ui.platform.VirtualTables;
import org.fase.presentation.report.Table.Content;

/** Shows a table of any length, making only the rows that are in sight. */
public final class Grid {
    /** Native tables crawl with thousands of columns. */
    private static final int MOST_COLUMNS = 100;

    private static final int MEASURED_ROWS = 50;
    private static final int LONGEST_CELL = 2000;
    private static final int WIDEST_COLUMN = 1200;
    private static final int PADDING = 20;
    private static final double BOLD_WIDER_BY = 1.15;
    private static final int ICON_WIDTH = 22;

    private final Table table;
    private List<List<String>> rows = List.of();
    private BiConsumer<TableItem, Integer> decoration = (item, row) -> {};
    private int iconColumn = -1;
    private int contentWidth;

    public Grid(Composite parent) {
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        Colors.whenThemed(table, table::clearAll);
    }

    public Table control() {
        return table;
    }

    /** Tells of each row that the user double-clicks or presses Enter on. */
    public void onOpen(IntConsumer listener) {
        table.addListener(SWT.DefaultSelection, event -> {
            if (table.getSelectionIndex() >= 0) {
                listener.accept(table.getSelectionIndex());
            }
        });
    }

    /** The decoration sets a row's colours, and its image in the given column. */
    public void decorate(int column, BiConsumer<TableItem, Integer> decorator) {
        iconColumn = column;
        decoration = decorator;
    }

    /** The width at which every column shows. */
    public int contentWidth() {
        return contentWidth;
    }

    public void show(org.fase.presentation.report.Table content) {
        table.setRedraw(false);
        VirtualTables.removeRows(table);
        rows = content.rows();
        int count = Math.min(MOST_COLUMNS, content.columns().size());
        while (table.getColumnCount() > count) {
            table.getColumn(count).dispose();
        }
        contentWidth = 0;
        GC gc = new GC(table);
        for (int i = 0; i < count; i++) {
            TableColumn column = i < table.getColumnCount() ? table.getColumn(i) : new TableColumn(table, SWT.NONE);
            column.setText(content.columns().get(i).title().replace("&", "&&"));
            column.setAlignment(content.columns().get(i).content() == Content.NUMBER ? SWT.RIGHT : SWT.LEFT);
            column.setWidth(width(gc, i));
            contentWidth += column.getWidth();
        }
        gc.dispose();
        // GTK stretches the last column, which would push right-aligned numbers far from the others.
        boolean cut = count < content.columns().size();
        if (cut || content.columns().get(count - 1).content() == Content.NUMBER) {
            TableColumn filler = new TableColumn(table, SWT.NONE);
            filler.setText(cut ? "Copy the table to get all its columns" : "");
            filler.pack();
        }
        table.setItemCount(rows.size());
        if (!rows.isEmpty()) {
            // The first image resizes its column, which is better done now than in the middle of painting.
            table.getItem(0).getText();
        }
        table.setRedraw(true);
    }

    /** Numbers grow downwards, so the last row is measured with the first few. */
    private int width(GC gc, int column) {
        int widest =
                (int) (BOLD_WIDER_BY * gc.stringExtent(table.getColumn(column).getText()).x);
        for (int row = 0; row < rows.size(); row = row < MEASURED_ROWS ? row + 1 : Math.max(row + 1, rows.size() - 1)) {
            widest = Math.max(widest, gc.stringExtent(cell(row, column)).x);
        }
        return Math.min(WIDEST_COLUMN, widest) + PADDING + (column == iconColumn ? ICON_WIDTH : 0);
    }

    private void fill(TableItem item, int row) {

        for (int column = 0; column < Math.min(MOST_COLUMNS, rows.get(row).size()); column++) {
            item.setText(column, cell(row, column));
        }
        decoration.accept(item, row);
    }

    private String cell(int row, int column) {
        String text = rows.get(row).get(column);
        return text.length() <= LONGEST_CELL ? text : text.substring(0, LONGEST_CELL) + "...";
    }
}
