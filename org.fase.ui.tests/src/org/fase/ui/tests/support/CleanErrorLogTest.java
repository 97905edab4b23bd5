package org.fase.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.junit.jupiter.api.Test;

class CleanErrorLogTest {
    @Test
    void failsOnAnEntryOfFase() {
        assertThrows(AssertionError.class, () -> runTestThatLogsAs("org.fase.dsl.ui"));
    }

    @Test
    void ignoresEntriesOfOtherPlugins() {
        assertDoesNotThrow(() -> runTestThatLogsAs("org.example"));
    }

    private static void runTestThatLogsAs(String plugin) {
        var extension = new CleanErrorLog();
        extension.beforeEach(null);
        ILog.of(CleanErrorLogTest.class).log(new Status(IStatus.INFO, plugin, "Logged on purpose by a test."));
        extension.afterEach(null);
    }
}
