package org.fase.analysis.graph.io;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** How a .rts file names its source: by a relative path with slashes, so that the two can move together. */
public final class SourceLink {
    private SourceLink() {}

    public static String from(Path rtsFile, Path source) {
        Path folder = rtsFile.toAbsolutePath().normalize().getParent();
        Path target = source.toAbsolutePath().normalize();
        Path link = folder != null && Objects.equals(folder.getRoot(), target.getRoot())
                ? folder.relativize(target)
                : target;
        return link.toString().replace(File.separatorChar, '/');
    }

    /** Empty if there is no link, if this system cannot spell it, or if it names another machine. */
    public static Optional<Path> resolve(Path rtsFile, String link) {
        if (link == null || link.isBlank() || link.replace('\\', '/').startsWith("//")) {
            return Optional.empty();
        }
        try {
            return Optional.of(rtsFile.toAbsolutePath().resolveSibling(link).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
