package org.fase.analysis.agreement;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.reference.Specification;
import org.fase.analysis.result.GraphKind;

/** The product's side of a comparison. */
final class Engine {
    private static final Path FILE = Path.of("generated.pafas").toAbsolutePath();

    private Engine() {}

    static Model load(Specification model) {
        return load(model.text(), Limits.DEFAULT);
    }

    static Model load(String text, Limits limits) {
        return Fase.load(FILE, Map.of(FILE, text), limits, Monitor.NONE);
    }

    /** Reads the file that the graph of P is exported to, which lasts only so long. */
    static <T> T exported(Model model, GraphKind kind, String extension, Function<Path, T> reader) {
        try {
            Path file = Files.createTempFile("generated", extension);
            try {
                model.export("P", kind, false, file);
                return reader.apply(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
