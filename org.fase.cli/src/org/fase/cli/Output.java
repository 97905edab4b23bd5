package org.fase.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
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
        byte[] bytes = text.getBytes(charset);
        write(bytes, 0, bytes.length);
    }

    /** For the content of a file, which is UTF-8 even on a terminal. */
    Writer writer() {
        return new BufferedWriter(new OutputStreamWriter(bytes(), StandardCharsets.UTF_8));
    }

    OutputStream bytes() {
        return new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                Output.this.write(bytes, offset, length);
            }
        };
    }

    private void write(byte[] bytes, int offset, int length) {
        messages.clearProgress();
        try {
            stream.write(bytes, offset, length);
        } catch (IOException e) {
            throw isPipe.getAsBoolean()
                    ? new ClosedException()
                    : new InputException("cannot write the output: " + e.getMessage());
        }
    }
}
