package org.fase.ui.tests.support;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test during which FASE wrote to the error log, or made the Platform write to it. */
public final class CleanErrorLog implements BeforeEachCallback, AfterEachCallback {
    private final Queue<IStatus> entries = new ConcurrentLinkedQueue<>();
    private final ILogListener listener = (status, plugin) -> {
        if (concernsFase(status)) {
            entries.add(status);
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        entries.clear();
        Platform.addLogListener(listener);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Wait.events();
        Platform.removeLogListener(listener);
        IStatus first = entries.peek();
        if (first != null) {
            fail("the error log has " + entries, first.getException());
        }
    }

    private static boolean concernsFase(IStatus status) {
        StringWriter text = new StringWriter();
        text.append(status.getPlugin()).append(' ').append(status.getMessage()).append('\n');
        if (status.getException() != null) {
            status.getException().printStackTrace(new PrintWriter(text));
        }
        // Tests drive the event loop, so their frames are under the Platform's own entries too.
        return text.toString().replace("org.fase.ui.tests", "").contains("org.fase.")
                || Arrays.stream(status.getChildren()).anyMatch(CleanErrorLog::concernsFase);
    }
}
