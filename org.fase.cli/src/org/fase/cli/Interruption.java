package org.fase.cli;

import java.time.Duration;

/** Lets a command finish its output when Ctrl-C or a signal ends the JVM. */
final class Interruption {
    /** A reader that has stopped reading must not keep the process alive. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Thread hook;

    private Interruption(Runnable lastWords) {
        hook = new Thread(() -> runForAWhile(lastWords), "Wait for the output");
    }

    /** @param lastWords run on another thread, while the analysis may still be under way */
    static Interruption watch(Runnable lastWords) {
        Interruption interruption = new Interruption(lastWords);
        try {
            Runtime.getRuntime().addShutdownHook(interruption.hook);
        } catch (IllegalStateException exiting) {
            lastWords.run();
        }
        return interruption;
    }

    void stopWatching() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook is running already, and finds that the command has ended.
        }
    }

    private static void runForAWhile(Runnable lastWords) {
        Thread writer = new Thread(lastWords, "Finish the output");
        writer.start();
        try {
            writer.join(PATIENCE.toMillis());
        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
        }
    }
}
