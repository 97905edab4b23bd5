package org.fase.product;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Stands in for an official package, by the add-ons that it has and that FASE could disturb. */
enum EclipsePackage {
    /** The Platform alone. */
    BARE(""),
    /** The XML and Maven editors of the Java package use LSP4J, Gson and Guava. It has no Xtext. */
    JAVA(".*(lsp4j|gson|guava).*"),
    /** The DSL and Modeling packages add Xtext, and Sirius's layouts add ELK. */
    MODELING(".*");

    private final String addOnNames;

    EclipsePackage(String addOnNames) {
        this.addOnNames = addOnNames;
    }

    String feature() {
        return "standin." + name().toLowerCase(Locale.ROOT);
    }

    /** Writes a feature that pins the add-ons, and a bundle that would take any newer version of them. */
    void writeStandIn(List<Path> addOns, Path folder) throws IOException {
        var names = addOns.stream()
                .map(EclipseRelease::symbolicName)
                .filter(name -> name.matches(addOnNames))
                .toList();
        Folders.write(folder.resolve("plugins/" + feature() + "/META-INF/MANIFEST.MF"), """
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: %s
                Bundle-Version: 1.0.0
                Require-Bundle: %s
                """.formatted(
                        feature(), String.join(",\n ", names)));
        Folders.write(folder.resolve("features/" + feature() + "/feature.xml"), """
                <feature id="%1$s" version="1.0.0">
                  <plugin id="%1$s" version="1.0.0"/>
                  %2$s
                </feature>
                """.formatted(
                        feature(),
                        names.stream()
                                .map(name -> "<plugin id=\"" + name + "\" version=\"0.0.0\"/>")
                                .collect(joining())));
    }
}
