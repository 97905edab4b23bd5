package org.fase.analysis.graph.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats that a graph can be written in, whatever its size. */
public enum RtsFormat {
    /** XML for rts.ecore; the only one that is read back. */
    RTS,
    /** Graphviz. */
    DOT,
    /** Aldebaran, for mCRL2 and CADP. */
    AUT;

    /** The format that the file's extension names, in either case. */
    public static Optional<RtsFormat> of(Path file) {
        return of(file.toString());
    }

    public static Optional<RtsFormat> of(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.extension()))
                .findFirst();
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }
}
