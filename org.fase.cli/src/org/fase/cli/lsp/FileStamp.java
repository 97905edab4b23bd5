package org.fase.cli.lsp;

import java.nio.file.Path;

/** Enough of a file's attributes to notice that it has changed. Both numbers are 0 for a missing file. */
record FileStamp(Path file, long modified, long size) {
    static FileStamp of(Path file) {
        return new FileStamp(file, file.toFile().lastModified(), file.toFile().length());
    }

    boolean isOutdated() {
        return !equals(of(file));
    }
}
