package org.fase.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.function.BooleanSupplier;
import org.fase.analysis.control.InputException;

/** Standard output. Unlike a PrintStream, it ends the command when writing fails. */
final class Output {
    private final OutputStream stream;
    private final Charset charset;
    private final BooleanSupplier isPipe;
    private final Messages messages;

    /** The reader has gone, as {@code head} does once it has enough. */
    static final class ClosedException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    Output(OutputStream stream, Charset charset, BooleanSupplier isPipe, Messages messages) {
        this.stream = stream;
        this.charset = charset;
        this.isPipe = isPipe;
        this.messages = messages;
    }

    /** Shows the text at once, so that results stream. */
    void print(String text) {
        messages.clearProgress();
        try {
            stream.write(text.getBytes(charset));
        } catch (IOException e) {
            throw isPipe.getAsBoolean()
                    ? new ClosedException()
                    : new InputException("cannot write the output: " + e.getMessage());
        }
    }
}
