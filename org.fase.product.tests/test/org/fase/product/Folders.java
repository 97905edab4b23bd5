package org.fase.product;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The checkout, and what the build left in it. */
final class Folders {
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    static final Path SITE_BUNDLES = CHECKOUT.resolve("org.fase.updatesite/target/repository/plugins");

    private Folders() {}

    /** Everything below the folder whose name matches. */
    static List<Path> find(Path folder, String name) {
        try (var files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(name))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Path> jars(Path folder) {
        return find(folder, ".*\\.jar");
    }

    static Path copy(Path original, Path copy) throws IOException {
        for (var file : find(original, ".*")) {
            Files.copy(file, created(copy.resolve(original.relativize(file).toString())));
        }
        return copy;
    }

    static Path write(Path file, String text) throws IOException {
        return Files.writeString(created(file), text);
    }

    private static Path created(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return file;
    }
}
