package org.fase.analysis.agreement;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.fase.analysis.Model;
import org.fase.analysis.Texts;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.reference.Specification;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.explore.ExplorationMode;
import org.fase.analysis.source.SourceFiles;

/** The product's side of a comparison. */
public final class Engine {
    private static final Path FILE = Path.of("generated.pafas").toAbsolutePath();

    private Engine() {}

    public static Model load(Specification model) {
        return Texts.model(model.text());
    }

    /** The graph of P that the analyses see, without the urgency marks that cannot matter. */
    static Rts analysed(Specification model) {
        RunContext context = RunContext.unwatched();
        return SourceFiles.open(FILE, Map.of(FILE, model.text()), context)
                .process("P")
                .rts(ExplorationMode.BISIMILAR, GraphKind.RTS, context);
    }

    /** Reads the file that the graph of P is exported to, which lasts only so long. */
    static <T> T exported(Model model, GraphKind kind, boolean minimize, Function<Path, T> reader) {
        try {
            Path file = Files.createTempFile("generated", ".rts");
            try {
                model.export("P", kind, minimize, file);
                return reader.apply(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
