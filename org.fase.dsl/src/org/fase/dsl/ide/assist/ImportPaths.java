package org.fase.dsl.ide.assist;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Proposes the models and folders that continue an import's path. */
final class ImportPaths {
    private ImportPaths() {}

    /** The typed text begins with the opening quote, and so does each proposal. */
    static List<Proposal> continuing(String typed, Path importer) {
        String folder = typed.substring(1, Math.max(1, typed.lastIndexOf('/') + 1));
        try (Stream<Path> entries = Files.list(importer.resolveSibling(folder))) {
            return entries.filter(entry -> !entry.normalize().equals(importer))
                    .map(entry -> entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
                    .filter(name -> !name.startsWith(".") && (name.endsWith("/") || name.endsWith(".pafas")))
                    .sorted()
                    .map(name -> proposal('"' + folder + name, name))
                    .toList();
        } catch (IOException | UncheckedIOException | InvalidPathException noSuchFolder) {
            return List.of();
        }
    }

    private static Proposal proposal(String path, String label) {
        return Proposal.text(path, label, "", path.replace("$", "$$"));
    }
}
