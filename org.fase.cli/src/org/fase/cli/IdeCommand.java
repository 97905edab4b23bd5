package org.fase.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The help of a command that the checkout's launcher runs itself. */
@Command(
        name = "ide",
        customSynopsis = "fase ide [FILE]",
        description = "Open an Eclipse workbench with FASE installed; on first start, with the examples.",
        footer = "The workspace is ~/fase-workspace, unless FASE_WORKSPACE names another folder.")
final class IdeCommand {
    static final String NOT_HERE = "error: this archive holds only the command line. Run ./fase ide in a checkout,"
            + " or install the update site into Eclipse.";

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A file to open.")
    Path file;
}
