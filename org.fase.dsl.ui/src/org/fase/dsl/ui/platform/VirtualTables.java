package org.fase.dsl.ui.platform;

import java.util.List;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.widgets.Table;

/**
 * The safe way to drop the rows of a virtual table. When GTK removes the row that has the cursor, it moves the cursor
 * and asks for the next row. SWT then makes an item for a row that is about to be freed, and a later change of theme
 * crashes the JVM on that item.
 */
public final class VirtualTables {
    private VirtualTables() {}

    /** The cursor goes to the first row, and that row is removed last. */
    public static void removeRows(Table table) {
        if (table.getItemCount() > 0) {
            table.setSelection(0);
            table.setItemCount(1);
            table.remove(0);
        }
    }

    public static void setInput(TableViewer viewer, List<?> rows) {
        Table table = viewer.getTable();
        table.setRedraw(false);
        removeRows(table);
        viewer.setInput(rows);
        if (!rows.isEmpty()) {
            // The first image resizes its column, which is not safe in the middle of painting.
            table.getItem(0).getText();
        }
        table.setRedraw(true);
    }
}
