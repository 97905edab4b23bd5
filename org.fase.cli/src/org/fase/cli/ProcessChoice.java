package org.fase.cli;

import java.util.List;
import org.fase.analysis.Model;
import org.fase.analysis.control.InputException;

/** Which processes a command is about, where the file may leave no choice. */
final class ProcessChoice {
    static final String DESCRIPTION =
            "As Pipe, \"Queue(2)\" or \"Cell ||| Cell\". It may be left out if the file has only one.";

    private static final int MOST_LISTED = 12;

    private ProcessChoice() {}

    static List<String> namedOrOnly(List<String> named, Model model) {
        if (!named.isEmpty()) {
            return named;
        }
        List<String> defined = model.processes();
        if (defined.size() == 1) {
            return defined;
        }
        if (defined.isEmpty()) {
            throw new InputException("name a process after the file, which has none without parameters");
        }
        String listed = String.join(", ", defined.subList(0, Math.min(defined.size(), MOST_LISTED)));
        throw new InputException(
                "name a process after the file, which has " + listed + (defined.size() > MOST_LISTED ? ", ..." : ""));
    }
}
