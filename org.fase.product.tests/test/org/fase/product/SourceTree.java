package org.fase.product;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The product's hand-written code, without its tests and without what is generated. */
final class SourceTree {
    private SourceTree() {}

    static List<Path> modules() throws IOException {
        try (var folders = Files.list(Folders.CHECKOUT)) {
            return folders.filter(folder -> Files.isDirectory(folder.resolve("src")))
                    .filter(folder -> !folder.toString().endsWith(".tests"))
                    .filter(folder -> folder.getFileName().toString().startsWith("org.fase."))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> files(Path module) {
        return Folders.find(module.resolve("src"), "[A-Z].*\\.(java|xtend)");
    }

    static JavaClasses classes() throws IOException {
        return new ClassFileImporter().importPaths(classFiles(".java", ".xtend"));
    }

    /** What was compiled from the files that have one of the extensions. */
    static List<Path> classFiles(String... extensions) throws IOException {
        var classFiles = new ArrayList<Path>();
        for (var module : modules()) {
            for (var file : files(module)) {
                if (Stream.of(extensions).noneMatch(file.toString()::endsWith)) {
                    continue;
                }
                var name = file.getFileName().toString().replaceFirst("\\..*", "");
                var folder = module.resolve("src").relativize(file.getParent());
                try (var compiled = Files.newDirectoryStream(
                        module.resolve("target/classes").resolve(folder), "{" + name + "," + name + "$*}.class")) {
                    compiled.forEach(classFiles::add);
                }
            }
        }
        return classFiles;
    }
}
