package org.fase.dsl.source;

import java.nio.file.Path;

/** A stretch of a file. Lines and columns count from 1; the offset counts chars of the decoded text from 0. */
public record Position(Path file, int line, int column, int offset, int length) {
    /** Where a problem with a file as a whole is shown. */
    public static Position startOf(Path file) {
        return new Position(file, 1, 1, 0, 0);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
