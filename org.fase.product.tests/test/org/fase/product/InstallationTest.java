package org.fase.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The zipped update site, and nothing else, takes an Eclipse to a working FASE and leaves the rest as it was. */
class InstallationTest {
    private static final String PROBE = "probe.run";

    @TempDir
    Path folder;

    static Stream<Arguments> matrix() {
        return Stream.of(EclipseRelease.values())
                .flatMap(release -> Stream.of(EclipsePackage.values()).map(kind -> Arguments.of(release, kind)));
    }

    @ParameterizedTest
    @MethodSource("matrix")
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void faseWorksAndRewiresNothing(EclipseRelease release, EclipsePackage kind) throws Exception {
        var eclipse = release.install(kind, folder.resolve("my eclipse"));
        // With -clean every bundle is resolved afresh, as may happen after any later update.
        var before = starting("bundle ", eclipse.run(PROBE, "-clean"));
        assertTrue(before.stream().anyMatch(line -> line.matches("bundle org.eclipse.ui.ide/.* gets .*")));
        assertEquals(List.of(), starting("bundle org.fase", before));

        eclipse.install(site(), "org.fase.feature", "org.fase.sirius.feature");
        var model = Folders.CHECKOUT.resolve("examples/buffers.pafas");
        var diagram = folder.resolve("fifo.svg");
        var after = eclipse.run(PROBE, "-clean", model.toString(), diagram.toString());

        assertEquals(List.of("rp(n) = 2n + 4"), starting("rp(", after));
        assertTrue(Files.readString(diagram).contains("<svg"));
        var owner = kind == EclipsePackage.MODELING ? "org.eclipse.elk.graph" : "unknown";
        assertEquals(List.of("ELK's graphs are " + owner), starting("ELK", after));
        assertEquals(List.of(), starting("!", after), "the error log");
        assertEquals(List.of(), matching(".* unresolved", after));
        assertEquals(names(Folders.find(Folders.SITE_BUNDLES, "org\\.fase.*")), faseBundles(after));
        assertEquals(
                List.of(), before.stream().filter(line -> !after.contains(line)).toList(), "wires that went");
        var old = before.stream().map(InstallationTest::bundle).collect(Collectors.toSet());
        var added = starting("bundle ", after).stream().filter(line -> !before.contains(line));
        assertEquals(List.of(), added.filter(line -> old.contains(bundle(line))).toList(), "wires that came");
    }

    @Test
    void theSiteInstallsIntoTheWorkbenchOfTheLauncher() throws Exception {
        var plugins = Folders.find(Folders.CHECKOUT.resolve("org.fase.workbench/target/products"), "plugins");
        var eclipse = new Eclipse(plugins.get(0).getParent(), Path.of(System.getProperty("java.home")))
                .copyTo(folder.resolve("workbench"));

        eclipse.install(site(), "org.fase.feature");

        var installed = eclipse.home().resolve("plugins");
        assertEquals(1, Folders.find(installed, "org\\.fase\\.diagram\\.ui_.*").size());
        assertEquals(List.of(), Folders.find(installed, "org\\.fase\\.sirius_.*"));
    }

    @Test
    void theSiteCarriesNothingThatPackagesPinInOtherVersions() {
        assertEquals(List.of(), Folders.find(Folders.SITE_BUNDLES, ".*(lsp4j|elk|gson|branding).*"));
    }

    @Test
    void selectAllInTheWizardTakesOnlyTheFeatures() throws IOException {
        try (var zip = FileSystems.newFileSystem(zip())) {
            var units = Files.readString(zip.getPath("content.xml")).split("</unit>");
            var offered = Stream.of(units)
                    .filter(unit -> unit.contains("p2.type.category"))
                    .flatMap(unit -> Pattern.compile("<required [^>]*name='([^']*)'")
                            .matcher(unit)
                            .results())
                    .map(requirement -> requirement.group(1))
                    .collect(Collectors.toSet());
            assertEquals(Set.of("org.fase.feature.feature.group", "org.fase.sirius.feature.feature.group"), offered);
        }
    }

    /** A copy in a folder with a space, so that this is tried wherever the checkout is. */
    private String site() throws IOException {
        var copy = Folders.copy(zip(), folder.resolve("my downloads").resolve(zip().getFileName()));
        return "jar:" + Eclipse.location(copy) + "!/";
    }

    private static Path zip() {
        return Folders.find(Folders.CHECKOUT.resolve("org.fase.updatesite/target"), "fase-updatesite-.*\\.zip")
                .get(0);
    }

    private static Set<String> names(List<Path> jars) {
        return jars.stream().map(EclipseRelease::symbolicName).collect(Collectors.toSet());
    }

    private static Set<String> faseBundles(List<String> lines) {
        return starting("bundle org.fase", lines).stream()
                .map(line -> bundle(line).split("/")[0])
                .collect(Collectors.toSet());
    }

    private static String bundle(String line) {
        return line.split(" ")[1];
    }

    private static List<String> starting(String prefix, List<String> lines) {
        return lines.stream().filter(line -> line.startsWith(prefix)).toList();
    }

    private static List<String> matching(String pattern, List<String> lines) {
        return lines.stream().filter(line -> line.matches(pattern)).toList();
    }
}
