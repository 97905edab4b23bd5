package org.fase.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

/** Connects the command line to the process: its streams, its locale and its end. */
public final class Main {
    /** Set by the launcher, since Java cannot tell whether standard error is a terminal. */
    private static final String TERMINAL_PROPERTY = "fase.terminal";

    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        StartScript.endWithScript();
        FileOutputStream standardOutput = new FileOutputStream(FileDescriptor.out);
        String terminal =
                System.getProperty(TERMINAL_PROPERTY, String.valueOf(terminal().isPresent()));
        Messages messages =
                new Messages(new FileOutputStream(FileDescriptor.err), charset(), Boolean.parseBoolean(terminal));
        // Ctrl-C must not leave half a progress line before the prompt.
        Runtime.getRuntime().addShutdownHook(new Thread(messages::endProgress));
        Output output = new Output(standardOutput, charset(), () -> isPipe(standardOutput), messages);
        System.exit(StartScript.exitStatus(FaseCommand.run(arguments, System.in, output, messages)));
    }

    /** A person gets the terminal's encoding; files and pipes get UTF-8 in every locale. */
    private static Charset charset() {
        return terminal()
                .map(Console::charset)
                .filter(charset -> !charset.equals(StandardCharsets.US_ASCII))
                .orElse(StandardCharsets.UTF_8);
    }

    /** Java 22 to 24 have a console even for redirected streams. They also have {@code isTerminal}, which 17 lacks. */
    private static Optional<Console> terminal() {
        return Optional.ofNullable(System.console()).filter(console -> {
            try {
                return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
            } catch (ReflectiveOperationException beforeJava22) {
                return true;
            }
        });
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
