package org.fase.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.fase.analysis.control.InputException;

/** Catches a slip in the name of an output file before minutes of work, not after. */
final class OutputFiles {
    private OutputFiles() {}

    static void requireFolder(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new InputException("cannot write " + file + ": its folder does not exist");
        }
    }

    static void requireSvg(String option, Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new InputException(option + " draws SVG, but " + file + " does not end in .svg");
        }
        requireFolder(file);
    }
}
