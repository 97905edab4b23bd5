package org.fase.cli;

import java.io.File;
import java.util.Optional;

/** What the scripts {@code bin/fase} and {@code bin/fase.cmd} and the process that they start expect of each other. */
final class StartScript {
    private static final boolean IS_USED = Boolean.getBoolean("fase.launched");

    /** Java itself exits with 0 or 1 when it cannot start, so the scripts are told these two codes with an offset. */
    private static final int VERDICT_OFFSET = 100;

    private static final long WATCH_MILLISECONDS = 300;

    private StartScript() {}

    static int exitStatus(int exitCode) {
        return IS_USED && exitCode <= ExitCode.FAILED ? exitCode + VERDICT_OFFSET : exitCode;
    }

    /** A script that is killed outright cannot pass that on, and would leave the analysis running. */
    static void endWithScript() {
        // On Windows a process keeps the number of its first parent, and shells put short-lived ones in between.
        if (IS_USED && File.separatorChar == '/') {
            Thread watch = new Thread(StartScript::exitWhenOrphaned, "Watch the launcher");
            watch.setDaemon(true);
            watch.start();
        }
    }

    private static void exitWhenOrphaned() {
        Optional<Long> script = parent();
        try {
            while (stillHasParent(script)) {
                Thread.sleep(WATCH_MILLISECONDS);
            }
            System.exit(ExitCode.INTERNAL);
        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean stillHasParent(Optional<Long> script) {
        try {
            return parent().equals(script);
        } catch (OutOfMemoryError reportedByTheAnalysis) {
            return true;
        }
    }

    private static Optional<Long> parent() {
        return ProcessHandle.current().parent().map(ProcessHandle::pid);
    }
}
