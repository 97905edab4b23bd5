package org.fase.analysis.result;

import java.nio.file.Path;

/** A piece of a file. Lines and columns count from 1; offset and length count characters of the decoded text. */
public record SourceRange(Path file, int line, int column, int offset, int length) {
    public boolean contains(SourceRange other) {
        return file.equals(other.file) && offset <= other.offset && other.offset + other.length <= offset + length;
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
