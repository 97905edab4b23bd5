package org.fase.analysis.graph.io;

import java.nio.file.Path;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.SourceRange;

/** A line and column of a .rts file. An element's place is the end of its start tag. */
record Place(Path file, int line, int column) {
    private static final int MAX_QUOTED_LENGTH = 60;

    InputException error(String message) {
        return new InputException(message, new SourceRange(file, Math.max(1, line), Math.max(1, column), 0, 0));
    }

    /** Text from the file, kept to one short line for a message. */
    static String quote(String text) {
        String shown = text.length() > MAX_QUOTED_LENGTH ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }
}
