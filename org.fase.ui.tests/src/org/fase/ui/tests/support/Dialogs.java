package org.fase.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Works modal dialogs. One that nobody answers would hold up all tests for ever, so it is closed and fails its test. */
public final class Dialogs {
    private final Duration patience;
    private final List<String> unanswered = new ArrayList<>();
    private final Listener opened = event -> {
        if (event.widget instanceof Shell shell && shell.getData() instanceof Dialog) {
            closeLater(shell);
        }
    };

    Dialogs(Duration patience) {
        this.patience = patience;
    }

    /** Works a modal dialog from within its own event loop, and returns once that is done. */
    public static void in(String title, Consumer<Shell> work) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        Display.getCurrent().timerExec(0, () -> whenOpen(title, work, done));
        try {
            Wait.until("the dialog " + title, done::isDone);
            done.join();
        } finally {
            done.cancel(false);
        }
    }

    void watch() {
        Display.getCurrent().addFilter(SWT.Show, opened);
    }

    void assertAllAnswered() {
        Display.getCurrent().removeFilter(SWT.Show, opened);
        assertEquals(List.of(), unanswered, "dialogs that nobody answered");
    }

    private void closeLater(Shell dialog) {
        dialog.getDisplay().timerExec((int) patience.toMillis(), () -> {
            if (!dialog.isDisposed()) {
                unanswered.add(dialog.getText());
                dialog.close();
            }
        });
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
