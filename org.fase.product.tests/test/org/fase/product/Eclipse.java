package org.fase.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** An installation of Eclipse, in which applications run as processes of their own. */
record Eclipse(Path home, Path javaHome) {
    static final String DIRECTOR = "org.eclipse.equinox.p2.director";

    /** A file as p2's applications take it. They escape it themselves, so a space must not be {@code %20} already. */
    static String location(Path file) {
        return "file:" + file.toUri().getPath();
    }

    Eclipse copyTo(Path folder) throws IOException {
        return new Eclipse(Folders.copy(home, folder), javaHome);
    }

    void install(String site, String... features) throws IOException, InterruptedException {
        var units = String.join(".feature.group,", features) + ".feature.group";
        run(DIRECTOR, "-repository", site, "-installIU", units);
    }

    /** Returns the lines that the application printed, its error log among them. */
    List<String> run(String application, String... arguments) throws IOException, InterruptedException {
        var launcher = Folders.find(home.resolve("plugins"), "org\\.eclipse\\.equinox\\.launcher[-_].*\\.jar");
        var command = new ArrayList<>(List.of(javaHome.resolve("bin/java").toString()));
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(List.of("-jar", launcher.get(0).toString()));
        command.addAll(List.of("-nosplash", "-consoleLog", "-data", "@none", "-application", application));
        command.addAll(List.of(arguments));
        var log = home.resolve("output.txt");
        var process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), application + " did not end");
        } finally {
            process.destroyForcibly();
        }
        assertEquals(0, process.exitValue(), Files.readString(log));
        return Files.readAllLines(log);
    }
}
