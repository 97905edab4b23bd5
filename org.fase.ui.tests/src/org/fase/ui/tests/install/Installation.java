package org.fase.ui.tests.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A copy of an Eclipse installation, in which applications run as processes of their own. */
record Installation(Path home) {
    private static final String PROBE_MANIFEST = """
            Manifest-Version: 1.0
            Bundle-ManifestVersion: 2
            Bundle-SymbolicName: probe;singleton:=true
            Bundle-Version: 1.0.0
            Bundle-ActivationPolicy: lazy
            Require-Bundle: org.eclipse.core.runtime, org.eclipse.equinox.app, org.fase.analysis
            """;
    private static final String PROBE_EXTENSION = """
            <?eclipse version="3.4"?>
            <plugin>
              <extension id="run" point="org.eclipse.core.runtime.applications">
                <application><run class="%s"/></application>
              </extension>
            </plugin>
            """;

    static Installation copyOf(Path original, Path home) throws IOException {
        try (var files = Files.walk(original)) {
            for (var file : files.toList()) {
                Files.copy(file, home.resolve(original.relativize(file).toString()));
            }
        }
        return new Installation(home);
    }

    boolean has(String bundle) throws IOException {
        return Files.readAllLines(bundleList()).stream().anyMatch(line -> line.startsWith(bundle + ","));
    }

    void install(String site, String feature) throws IOException, InterruptedException {
        run("org.eclipse.equinox.p2.director", "-repository", site, "-installIU", feature + ".feature.group");
    }

    /** Adds the {@link Probe} as a bundle, runs it, and returns the lines it printed. */
    List<String> probe(Path model) throws IOException, InterruptedException {
        var classFile = Probe.class.getName().replace('.', '/') + ".class";
        try (var code = Probe.class.getClassLoader().getResourceAsStream(classFile)) {
            Files.copy(code, probeFile(classFile));
        }
        Files.writeString(probeFile("META-INF/MANIFEST.MF"), PROBE_MANIFEST);
        Files.writeString(probeFile("plugin.xml"), PROBE_EXTENSION.formatted(Probe.class.getName()));
        Files.writeString(bundleList(), "probe,1.0.0,plugins/probe/,4,false\n", StandardOpenOption.APPEND);
        return run("probe.run", model.toAbsolutePath().toString());
    }

    private List<String> run(String application, String... arguments) throws IOException, InterruptedException {
        var java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        var command = new ArrayList<>(
                List.of(java, "-XX:TieredStopAtLevel=1", "-jar", launcher().toString()));
        command.addAll(List.of("-nosplash", "-consoleLog", "-data", "@none", "-application", application));
        command.addAll(List.of(arguments));
        var log = home.resolve("output.txt");
        var process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), application + " did not end");
        } finally {
            process.destroyForcibly();
        }
        assertEquals(0, process.exitValue(), Files.readString(log));
        return Files.readAllLines(log);
    }

    private Path launcher() throws IOException {
        try (var jars = Files.newDirectoryStream(home.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
            return jars.iterator().next();
        }
    }

    private Path bundleList() {
        return home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    }

    private Path probeFile(String name) throws IOException {
        var file = home.resolve("plugins/probe").resolve(name);
        Files.createDirectories(file.getParent());
        return file;
    }
}
