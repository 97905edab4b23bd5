package org.fase.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;

/** Standard error: messages, and on a terminal one line of progress that is written over. */
final class Messages {
    /** A longer line could wrap, and a carriage return would then not get back to its start. */
    private static final int PROGRESS_WIDTH = 72;

    private final PrintStream stream;
    private boolean showsProgress;
    private int shownWidth;

    Messages(OutputStream stream, Charset charset, boolean isTerminal) {
        this.stream = new PrintStream(stream, true, charset);
        this.showsProgress = isTerminal;
    }

    synchronized void line(String text) {
        clearProgress();
        stream.print(text + "\n");
    }

    synchronized void progress(String text) {
        if (showsProgress) {
            String shown = text.length() <= PROGRESS_WIDTH
                    ? text
                    : "..." + text.substring(text.length() - PROGRESS_WIDTH + "...".length());
            stream.print("\r" + shown + " ".repeat(Math.max(0, shownWidth - shown.length())));
            shownWidth = shown.length();
        }
    }

    synchronized void clearProgress() {
        if (shownWidth > 0) {
            stream.print("\r" + " ".repeat(shownWidth) + "\r");
            shownWidth = 0;
        }
    }

    synchronized void endProgress() {
        clearProgress();
        showsProgress = false;
    }
}
