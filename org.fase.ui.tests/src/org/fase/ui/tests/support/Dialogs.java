package org.fase.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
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

    /** Hands the next dialog that the work opens to the user, and closes it if they leave it open. */
    public static void answering(Runnable work, Consumer<Shell> user) {
        answering(dialog -> true, work, user);
    }

    /** The same for a dialog with that title, which work that is under way will open. */
    public static void in(String title, Consumer<Shell> user) {
        var shown = new AtomicBoolean();
        answering(
                dialog -> dialog.getText().equals(title),
                () -> Wait.until("the dialog " + title, shown::get),
                dialog -> {
                    shown.set(true);
                    user.accept(dialog);
                });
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

    private static void answering(Predicate<Shell> wanted, Runnable work, Consumer<Shell> user) {
        var display = Display.getCurrent();
        var seen = new AtomicBoolean();
        var failure = new AtomicReference<Throwable>();
        Listener opened = event -> {
            if (event.widget instanceof Shell shell
                    && shell.getData() instanceof Dialog
                    && wanted.test(shell)
                    && !seen.getAndSet(true)) {
                display.asyncExec(() -> {
                    try {
                        user.accept(shell);
                    } catch (RuntimeException | AssertionError e) {
                        failure.set(e);
                    } finally {
                        if (!shell.isDisposed()) {
                            shell.close();
                        }
                    }
                });
            }
        };
        display.addFilter(SWT.Show, opened);
        try {
            work.run();
        } finally {
            display.removeFilter(SWT.Show, opened);
        }
        assertTrue(seen.get(), "no dialog opened");
        if (failure.get() != null) {
            fail("in the dialog", failure.get());
        }
    }
}
