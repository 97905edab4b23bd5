package org.fase.ui.tests.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The zipped update site, and nothing else, takes a plain workbench to a working FASE. */
class InstallationTest {
    @Test
    void theSiteInstallsIntoAWorkbenchThatLacksFase(@TempDir Path folder) throws Exception {
        var plain = find("../org.fase.workbench/target/products", "plugins").getParent();
        var workbench = Installation.copyOf(plain, folder.resolve("my eclipse"));
        var zip = Files.copy(
                find("../org.fase.updatesite/target", "fase-updatesite-.*\\.zip"), folder.resolve("site.zip"));
        var site = "jar:" + zip.toUri() + "!/";
        assertFalse(workbench.has("org.fase.dsl"));
        assertFalse(workbench.has("org.eclipse.xtext"));

        workbench.install(site, "org.fase.feature");
        assertTrue(workbench.has("org.fase.dsl"));
        assertFalse(workbench.has("org.fase.sirius"));
        workbench.install(site, "org.fase.sirius.feature");

        assertEquals(
                Set.of(
                        "resolved org.fase.dsl",
                        "resolved org.fase.analysis",
                        "resolved org.fase.dsl.ui",
                        "resolved org.fase.analysis.ui",
                        "resolved org.fase.diagram.ui",
                        "resolved org.fase.sirius",
                        "rp(n) = 2n + 4"),
                Set.copyOf(workbench.probe(Path.of("../examples/buffers.pafas")).stream()
                        .filter(line -> line.startsWith("resolved ") || line.startsWith("rp("))
                        .toList()));
    }

    private static Path find(String folder, String name) throws IOException {
        try (var files = Files.walk(Path.of(folder))) {
            return files.filter(file -> file.getFileName().toString().matches(name))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
