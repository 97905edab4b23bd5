package org.fase.analysis;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.io.AtomicFile;

/** Where {@link Model#export(String, org.fase.analysis.result.GraphKind, boolean, GraphOutput)} writes, and how. */
public final class GraphOutput {
    /** The formats, which are also the usual extensions. */
    public static final List<String> FORMATS = List.of("rts", "dot", "aut", "svg");

    private final String format;
    private final Path file;
    private final Optional<Writer> stream;
    private final Optional<Path> mcrl2Actions;

    private GraphOutput(String format, Path file, Optional<Writer> stream, Optional<Path> mcrl2Actions) {
        if (!FORMATS.contains(format)) {
            throw new InputException("the format must be rts, dot, aut or svg, not '" + format + "'");
        }
        this.format = format;
        this.file = file;
        this.stream = stream;
        this.mcrl2Actions = mcrl2Actions;
    }

    /** A file in the format that its extension names. It is replaced whole or not at all. */
    public static GraphOutput toFile(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return FORMATS.stream()
                .filter(format -> name.endsWith("." + format))
                .findFirst()
                .map(format -> toFile(file, format))
                .orElseThrow(() -> new InputException(
                        "cannot tell which format to write: " + file + " does not end in .rts, .dot, .aut or .svg"));
    }

    public static GraphOutput toFile(Path file, String format) {
        return new GraphOutput(format, file, Optional.empty(), Optional.empty());
    }

    /** A stream, which is flushed but not closed. A .rts written there names its source from the working folder. */
    public static GraphOutput toStream(Writer stream, String format) {
        return new GraphOutput(format, Path.of("graph." + format), Optional.of(stream), Optional.empty());
    }

    /** The same .aut with labels that are actions of mCRL2, whose declarations go to a file of their own. */
    public GraphOutput forMcrl2(Path declarations) {
        if (!format.equals("aut")) {
            throw new InputException("labels for mCRL2 go with the format aut, not " + format);
        }
        return new GraphOutput(format, file, stream, Optional.of(declarations));
    }

    String format() {
        return format;
    }

    Path file() {
        return file;
    }

    Optional<Path> mcrl2Actions() {
        return mcrl2Actions;
    }

    void write(AtomicFile.Content<Writer> content) throws IOException {
        if (stream.isPresent()) {
            content.writeTo(stream.get());
            stream.get().flush();
        } else {
            AtomicFile.writeText(file, content);
        }
    }
}
