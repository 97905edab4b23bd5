package org.fase.cli;

import java.io.InputStream;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import org.fase.cli.lsp.PafasLanguageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "lsp",
        customSynopsis = "fase lsp [OPTION...]",
        description = "Be the language server of an editor, on standard input and output.",
        footer = "docs/language-server.md shows how to set up Neovim, Helix and Emacs.")
final class LspCommand {
    @Spec
    CommandSpec spec;

    @Option(names = "--stdio", hidden = true, description = "Some editors pass this; there is no other transport.")
    boolean stdio;

    /** Returns the exit code, which the protocol wants to be 1 unless the editor asked for a shutdown. */
    int execute(InputStream input, Output output, Messages messages) {
        messages.progress("Waiting for an editor on standard input. See 'fase lsp --help'.");
        logTo(messages);
        PafasLanguageServer server = new PafasLanguageServer(
                LimitOptions.chosenIn(spec), failure -> EarlyExit.of(failure).text());
        return server.serve(input, output.bytes()) ? ExitCode.DONE : ExitCode.FAILED;
    }

    /** LSP4J would log a malformed message with a stack trace. */
    private static void logTo(Messages messages) {
        Logger root = Logger.getLogger("");
        Stream.of(root.getHandlers()).forEach(root::removeHandler);
        root.addHandler(new StreamHandler() {
            @Override
            public synchronized void publish(LogRecord entry) {
                messages.line("warning: " + entry.getMessage());
            }
        });
    }
}
