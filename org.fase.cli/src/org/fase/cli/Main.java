package org.fase.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Connects the command line to the process: its streams, its locale and its end. */
public final class Main {
    /** Set by the launcher, since Java cannot tell whether standard error is a terminal. */
    private static final String TERMINAL_PROPERTY = "fase.terminal";

    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        FileOutputStream standardOutput = new FileOutputStream(FileDescriptor.out);
        String terminal = System.getProperty(TERMINAL_PROPERTY, String.valueOf(System.console() != null));
        Messages messages =
                new Messages(new FileOutputStream(FileDescriptor.err), charset(), Boolean.parseBoolean(terminal));
        // Ctrl-C must not leave half a progress line before the prompt.
        Runtime.getRuntime().addShutdownHook(new Thread(messages::endProgress));
        Output output = new Output(standardOutput, charset(), () -> isPipe(standardOutput), messages);
        System.exit(FaseCommand.run(arguments, output, messages));
    }

    /** A person gets the terminal's encoding; files and pipes get UTF-8 in every locale. */
    private static Charset charset() {
        Charset terminal = System.console() == null ? null : System.console().charset();
        return terminal == null || terminal.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : terminal;
    }

    /** The text of an error depends on the locale, but a pipe is known by having no position. */
    private static boolean isPipe(FileOutputStream stream) {
        try {
            stream.getChannel().position();
            return false;
        } catch (IOException unseekable) {
            return true;
        }
    }
}
