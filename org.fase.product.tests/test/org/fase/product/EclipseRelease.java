package org.fase.product;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * A supported release of Eclipse, put together from the bundles that its module fetched. They are published as a p2
 * repository, from which a product that pins every bundle of the Platform is installed.
 */
enum EclipseRelease {
    OLDEST,
    NEWEST;

    private static final String PRODUCT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <product uid="plain" id="org.eclipse.platform.ide" application="org.eclipse.ui.ide.workbench"
                version="1.0.0" type="bundles" includeLaunchers="false">
              <vm><linux include="true">org.eclipse.jdt.launching.JRE_CONTAINER/any/JavaSE-%d</linux></vm>
              <plugins>%s<plugin id="probe"/></plugins>
              <configurations>
                <plugin id="org.eclipse.equinox.simpleconfigurator" autoStart="true" startLevel="1"/>
                <plugin id="org.eclipse.equinox.common" autoStart="true" startLevel="2"/>
                <plugin id="org.eclipse.equinox.event" autoStart="true" startLevel="2"/>
                <plugin id="org.apache.felix.scr" autoStart="true" startLevel="2"/>
                <plugin id="org.eclipse.core.runtime" autoStart="true" startLevel="4"/>
              </configurations>
            </product>
            """;

    /** These ask for servlets and for a service loader, which the Platform does not need of them. */
    private static final Map<String, String> NEEDLESS_HEADERS =
            Map.of("org.apache.commons.jxpath", "Import-Package", "com.github.weisj.jsvg", "Require-Capability");

    private final Path target =
            Path.of(name().toLowerCase(Locale.ROOT), "target").toAbsolutePath();
    private Eclipse plain;
    private String repository;

    /** The Platform's bundles. Those that are not bundles on Maven Central are the ones that the build wrapped. */
    List<Path> platform() {
        var wrapped = Folders.find(
                Folders.CHECKOUT.resolve("org.fase.workbench/target/repository/plugins"),
                "org\\.(w3c|apache\\.batik|apache\\.xmlgraphics).*");
        return Stream.concat(Folders.jars(target.resolve("platform")).stream(), wrapped.stream())
                .toList();
    }

    /** Xtext, LSP4J, ELK and their libraries, as this release has them. */
    List<Path> addOns() {
        var wrapped = Folders.find(Folders.SITE_BUNDLES, "org\\.(antlr|aopalliance).*");
        return Stream.concat(Folders.jars(target.resolve("add-ons")).stream(), wrapped.stream())
                .toList();
    }

    /** A new installation of a package of this release. */
    Eclipse install(EclipsePackage kind, Path home) throws IOException, InterruptedException {
        if (plain == null) {
            assemble(Files.createTempDirectory(target, "eclipse"));
        }
        var eclipse = plain.copyTo(home);
        if (kind != EclipsePackage.BARE) {
            eclipse.install(repository, kind.feature());
        }
        return eclipse;
    }

    private int javaVersion() {
        return this == OLDEST ? 17 : 25;
    }

    private Path javaHome() {
        if (Runtime.version().feature() >= javaVersion()) {
            return Path.of(System.getProperty("java.home"));
        }
        var given = System.getProperty("fase.newest.java", "");
        assumeFalse(given.isEmpty(), "this Eclipse needs Java " + javaVersion() + ": give -Dfase.newest.java=FOLDER");
        return Path.of(given);
    }

    private void assemble(Path work) throws IOException, InterruptedException {
        var tools = new Eclipse(work.resolve("tools"), javaHome());
        layOut(tools.home());
        repository = Eclipse.location(work.resolve("repository"));
        publish(tools, "FeaturesAndBundles", "-source", tools.home().toString(), "-publishArtifacts");
        var bundles = platform().stream()
                .map(jar -> "<plugin id=\"" + symbolicName(jar) + "\"/>")
                .collect(joining());
        var product = Folders.write(work.resolve("plain.product"), PRODUCT.formatted(javaVersion(), bundles));
        publish(tools, "Product", "-productFile", product.toString(), "-flavor", "tooling");
        var home = work.resolve("plain");
        var arguments = new ArrayList<>(List.of("-repository", repository, "-destination", home.toString()));
        arguments.addAll(List.of("-installIU plain -profile plain -roaming -p2.os linux -p2.ws gtk".split(" ")));
        arguments.addAll(
                List.of("-p2.arch", "x86_64", "-profileProperties", "org.eclipse.update.install.features=true"));
        tools.run(Eclipse.DIRECTOR, arguments.toArray(String[]::new));
        plain = new Eclipse(home, tools.javaHome());
    }

    /** Makes a folder of everything to publish, which is also an Eclipse that can run the publisher. */
    private void layOut(Path home) throws IOException {
        var plugins = Files.createDirectories(home.resolve("plugins"));
        var started = new ArrayList<String>();
        for (var jar : platform()) {
            var name = symbolicName(jar);
            var copy = Files.copy(jar, plugins.resolve(name + "_1.0.0.jar"));
            if (NEEDLESS_HEADERS.containsKey(name)) {
                dropHeader(copy, NEEDLESS_HEADERS.get(name));
            }
            if (!name.equals("org.eclipse.osgi")) {
                boolean early = name.matches(".*(felix.scr|equinox.common|core.runtime)");
                started.add("reference:file:" + copy.getFileName() + (early ? "@2:start" : ""));
            }
        }
        Folders.write(home.resolve("configuration/config.ini"), "osgi.bundles=" + String.join(",", started));
        for (var jar : addOns()) {
            Files.copy(jar, plugins.resolve(jar.getFileName()));
        }
        compileProbe(Folders.copy(Path.of("probe"), plugins.resolve("probe")));
        for (var kind : List.of(EclipsePackage.JAVA, EclipsePackage.MODELING)) {
            kind.writeStandIn(addOns(), home);
        }
    }

    private static void dropHeader(Path jar, String header) throws IOException {
        try (var content = FileSystems.newFileSystem(jar)) {
            var manifest = content.getPath(JarFile.MANIFEST_NAME);
            Files.writeString(manifest, Files.readString(manifest).replace(header + ":", "X-" + header + ":"));
        }
    }

    private static void compileProbe(Path probe) {
        // This compiler may be too old to read the classes of any other release.
        var classPath = Stream.concat(OLDEST.platform().stream(), Folders.jars(Folders.SITE_BUNDLES).stream());
        String[] arguments = {
            "--release",
            "17",
            "-proc:none",
            "-d",
            probe.toString(),
            "-cp",
            classPath.map(Path::toString).collect(joining(File.pathSeparator)),
            probe.resolve("Probe.java").toString()
        };
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    }

    private void publish(Eclipse tools, String what, String... more) throws IOException, InterruptedException {
        var arguments = new ArrayList<>(List.of("-metadataRepository", repository, "-artifactRepository", repository));
        arguments.addAll(List.of("-append", "-configs", "gtk.linux.x86_64"));
        arguments.addAll(List.of(more));
        tools.run("org.eclipse.equinox.p2.publisher." + what + "Publisher", arguments.toArray(String[]::new));
    }

    static String symbolicName(Path jar) {
        try (var file = new JarFile(jar.toFile(), false)) {
            var header = file.getManifest().getMainAttributes().getValue("Bundle-SymbolicName");
            return header.split(";")[0].strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
