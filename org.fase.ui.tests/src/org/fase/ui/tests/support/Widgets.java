package org.fase.ui.tests.support;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;

/** Finds widgets as a user would, by what they say, and operates them. */
public final class Widgets {
    private Widgets() {}

    public static <T extends Control> List<T> all(Control root, Class<T> type) {
        var found = new ArrayList<T>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite composite) {
            Arrays.stream(composite.getChildren()).forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    /** Enters text in the field after a label. */
    public static void enter(Control root, String label, String value) {
        var field = fieldAfter(root, label);
        all(field, Text.class).forEach(text -> text.setText(value));
        all(field, Combo.class).forEach(combo -> combo.setText(value));
    }

    public static String valueOf(Control root, String label) {
        var field = fieldAfter(root, label);
        return field instanceof Combo combo
                ? combo.getText()
                : all(field, Text.class).get(0).getText();
    }

    private static Control fieldAfter(Control root, String text) {
        var label = all(root, Label.class).stream()
                .filter(each -> plain(each.getText()).equals(text))
                .findFirst()
                .orElseGet(() -> fail("no label " + text));
        var siblings = List.of(label.getParent().getChildren());
        return siblings.get(siblings.indexOf(label) + 1);
    }

    public static void tick(Control root, String... items) {
        var table = all(root, Table.class).get(0);
        Arrays.stream(table.getItems())
                .forEach(item -> item.setChecked(List.of(items).contains(item.getText())));
        table.notifyListeners(SWT.Selection, new Event());
    }

    public static Button button(Control root, String text) {
        return all(root, Button.class).stream()
                .filter(button -> plain(button.getText()).equals(text))
                .findFirst()
                .orElseGet(() -> fail("no button " + text));
    }

    public static void pressTool(Control root, String tooltip) {
        var tool = all(root, ToolBar.class).stream()
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> tooltip.equals(item.getToolTipText()) && item.isEnabled())
                .findFirst()
                .orElseGet(() -> fail("no enabled tool " + tooltip));
        tool.setSelection(!tool.getSelection());
        tool.notifyListeners(SWT.Selection, new Event());
    }

    /** What the visible labels say. */
    public static String labels(Control root) {
        return all(root, Label.class).stream()
                .filter(Label::isVisible)
                .map(Label::getText)
                .collect(Collectors.joining("\n"));
    }

    public static void followLink(Control root, String text) {
        all(root, Link.class).stream()
                .filter(link -> link.isVisible() && link.getText().contains(text))
                .findFirst()
                .orElseGet(() -> fail("no link " + text))
                .notifyListeners(SWT.Selection, new Event());
    }

    /** The table in the window whose first row begins with the text, once there is one. */
    public static Table tableStarting(String text) {
        return Wait.value(
                "a table starting with " + text,
                () -> all(TestProject.page().getWorkbenchWindow().getShell(), Table.class).stream()
                        .filter(table -> table.getItemCount() > 0
                                && table.getItem(0).getText().startsWith(text))
                        .findFirst()
                        .orElse(null));
    }

    public static List<String> column(Table table, int column) {
        return IntStream.range(0, table.getItemCount())
                .mapToObj(row -> table.getItem(row).getText(column))
                .toList();
    }

    /** Selects a row, and sends a selection or a default selection. */
    public static void click(Table table, int row, int event) {
        table.setSelection(row);
        var details = new Event();
        details.item = table.getItem(row);
        table.notifyListeners(event, details);
    }

    /** Opens the control's context menu and chooses along the path. */
    public static void chooseFromMenu(Control control, String... path) {
        var menu = control.getMenu();
        MenuItem item = null;
        for (var text : path) {
            menu.notifyListeners(SWT.Show, new Event());
            item = Arrays.stream(menu.getItems())
                    .filter(each -> plain(each.getText()).equals(text) && each.isEnabled())
                    .findFirst()
                    .orElseGet(() -> fail("no enabled menu item " + text));
            menu = item.getMenu();
        }
        item.notifyListeners(SWT.Selection, new Event());
        control.getMenu().notifyListeners(SWT.Hide, new Event());
    }

    private static String plain(String text) {
        return text.replace("&", "").replaceAll("\t.*", "");
    }
}
