package org.fase.ui.tests.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;

/** Finds and works the controls of views and dialogs. */
final class Widgets {
    private Widgets() {}

    static <T> List<T> all(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite composite) {
            Arrays.stream(composite.getChildren()).forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    /** The table in the window whose first row begins with the text, once there is one. */
    static Table tableStarting(String text) {
        return Wait.value(
                "a table starting with " + text,
                () -> all(TestProject.page().getWorkbenchWindow().getShell(), Table.class).stream()
                        .filter(table -> table.getItemCount() > 0
                                && table.getItem(0).getText().startsWith(text))
                        .findFirst()
                        .orElse(null));
    }

    static List<String> rows(Table table) {
        return Arrays.stream(table.getItems()).map(TableItem::getText).toList();
    }

    static void choose(Table table, int row, int eventType) {
        table.setSelection(row);
        Event event = new Event();
        event.item = table.getItem(row);
        table.notifyListeners(eventType, event);
    }

    static Button button(Shell dialog, String label) {
        return all(dialog, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** Works a modal dialog from within its own event loop, and returns once that is done. */
    static void inDialog(String title, Consumer<Shell> work) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        Display.getCurrent().timerExec(0, () -> whenOpen(title, work, done));
        try {
            Wait.until("the dialog " + title, done::isDone);
            done.join();
        } finally {
            done.cancel(false);
        }
    }

    private static void whenOpen(String title, Consumer<Shell> work, CompletableFuture<Void> done) {
        Optional<Shell> dialog = Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                .findFirst();
        if (dialog.isEmpty() && !done.isDone()) {
            Display.getCurrent().timerExec(20, () -> whenOpen(title, work, done));
        }
        dialog.ifPresent(shell -> {
            try {
                work.accept(shell);
                done.complete(null);
            } catch (RuntimeException | AssertionError failure) {
                done.completeExceptionally(failure);
                shell.close();
            }
        });
    }
}
