package org.fase.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** FASE is compiled against one release of Eclipse, but must use only what all supported ones have. */
class CompatibilityTest {
    @ParameterizedTest
    @EnumSource
    void everyClassAndMemberThatFaseUsesExists(EclipseRelease release) throws IOException {
        var jars = new ArrayList<>(release.platform());
        jars.addAll(release.addOns());
        jars.removeIf(jar -> jar.getFileName().toString().matches(".*(lsp4j|\\.elk\\.).*"));
        jars.add(Folders.CHECKOUT.resolve("org.fase.presentation/lib/elk.jar"));
        var urls = new ArrayList<URL>();
        for (var jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        var original = Thread.currentThread().getContextClassLoader();
        // ArchUnit reads the classes that FASE refers to through the context class loader, without loading them.
        try (var loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            var bundles = Folders.find(Folders.SITE_BUNDLES, "org\\.fase.*").stream()
                    .map(jar -> Location.of(URI.create("jar:" + jar.toUri() + "!/")))
                    .toList();
            var classes = new ClassFileImporter().importLocations(bundles);
            assertFalse(classes.isEmpty());
            var missing = new TreeSet<String>();
            classes.forEach(type -> addMissing(type, loader, missing));
            assertEquals(Set.of(), missing);
        } finally {
            Thread.currentThread().setContextClassLoader(original);
        }
    }

    private static void addMissing(JavaClass type, URLClassLoader loader, Set<String> missing) {
        for (var dependency : type.getDirectDependenciesFromSelf()) {
            var used = dependency.getTargetClass().getBaseComponentType();
            if (isLibrary(used) && loader.getResource(used.getName().replace('.', '/') + ".class") == null) {
                missing.add(type.getName() + " uses " + used.getName());
            }
        }
        for (JavaAccess<?> access : type.getAccessesFromSelf()) {
            var owner = access.getTargetOwner();
            // ArchUnit leaves out the methods that the compiler makes up, whose names have a dollar sign.
            if (!owner.isArray()
                    && !access.getName().contains("$")
                    && !owner.getName().startsWith("java.")
                    && access.getTarget().resolveMember().isEmpty()) {
                missing.add(access.getDescription());
            }
        }
    }

    private static boolean isLibrary(JavaClass type) {
        return !type.isPrimitive() && !type.getName().startsWith("org.fase.");
    }

    /** Eclipse reads SVG icons only from 2025-06. */
    @Test
    void iconsAreBitmapsInBothSizes() throws IOException {
        var svgIcon = Pattern.compile("icons/.*\\.svg\"");
        var faults = new ArrayList<String>();
        for (Path module : SourceTree.modules()) {
            var files = new ArrayList<>(SourceTree.files(module));
            files.add(module.resolve("plugin.xml"));
            for (var file : files) {
                if (Files.exists(file)
                        && svgIcon.matcher(Files.readString(file)).find()) {
                    faults.add(file + " refers to an SVG icon");
                }
            }
            var icons = module.resolve("icons");
            for (var drawing : Files.exists(icons) ? Folders.find(icons, ".*\\.svg") : List.<Path>of()) {
                for (var ending : List.of(".png", "@2x.png")) {
                    if (!Files.exists(Path.of(drawing.toString().replaceFirst("\\.svg$", ending)))) {
                        faults.add(drawing + " has no " + ending + "; run config/render-icons");
                    }
                }
            }
        }
        assertEquals(List.of(), faults);
    }
}
