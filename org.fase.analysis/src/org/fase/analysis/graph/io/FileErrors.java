package org.fase.analysis.graph.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Puts file errors into words: the JDK's own messages are often only a path. */
final class FileErrors {
    private FileErrors() {}

    static String cause(IOException error, String ifMissing) {
        if (error instanceof NoSuchFileException) {
            return ifMissing;
        }
        if (error instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = error instanceof FileSystemException failure ? failure.getReason() : error.getMessage();
        return Objects.requireNonNullElse(reason, "the file system refused");
    }
}
