package org.fase.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive as a user has it: unpacked outside the checkout, and run as a process. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class ArchiveIT {
    private static Path launcher;
    private static String buffers;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path temporary) throws IOException {
        var home = temporary.resolve("mes modèles");
        try (var zip = FileSystems.newFileSystem(Path.of(System.getProperty("fase.archive")));
                var entries = Files.walk(zip.getPath("/"))) {
            for (var entry : entries.filter(Files::isRegularFile).toList()) {
                var file = home.resolve(entry.subpath(1, entry.getNameCount()).toString());
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
            }
        }
        assertTrue(Files.readString(home.resolve("bin/fase.cmd")).contains("\r\n"));
        launcher = Files.createSymbolicLink(temporary.resolve("fase"), home.resolve("bin/fase"));
        buffers = home.resolve("examples/buffers.pafas").toString();
    }

    @Test
    void analysesTheBuffers() throws Exception {
        var run = finish(command("analyze", buffers)).exits(0).prints("rp(n) = 2n + 4");
        assertEquals("", run.err());
    }

    @Test
    void readsAccentsInAnAsciiLocale() throws Exception {
        Files.writeString(folder.resolve("café.pafas"), "Crème = in.out.Crème;");
        var command = command("analyze", "café.pafas", "Crème");
        command.environment().put("LC_ALL", "C");
        finish(command).exits(0).prints("Crème: rp(n) = 2n");
    }

    @Test
    void printsTheSameInAnyLanguage() throws Exception {
        var command = command("rts", buffers, "Pipe", "-D", "N=7");
        command.environment().put("FASE_JAVA_OPTS", "-Duser.language=tr -Duser.country=TR -XX:+UseG1GC");
        finish(command).exits(0).prints("17,672 states");
    }

    @Test
    void leavesTheCollectorToTheUser() throws Exception {
        var command = command("analyze", buffers, "Fifo");
        command.environment().put("_JAVA_OPTIONS", "-XX:+UseG1GC");
        finish(command).exits(0).prints("rp(n) = 2n");
    }

    @Test
    void aJavaThatDoesNotRunFaseGivesNoVerdict() throws Exception {
        for (var options : List.of("-XX:+NoSuchOption", "-Xmx1k", "-version")) {
            var command = command("analyze", buffers);
            command.environment().put("FASE_JAVA_OPTS", options);
            finish(command).exits(2).says("Java did not run FASE");
        }
    }

    @Test
    void passesOnStandardInputAndTheVerdict() throws Exception {
        var model = Files.writeString(folder.resolve("stuck.pafas"), "P = in.Q; Q = tau.Q + out.P;");
        finish(command("analyze", "-").redirectInput(model.toFile())).exits(1).prints("may never come");
    }

    @Test
    void runningOutOfMemoryIsExitThree() throws Exception {
        var command = command("rts", buffers, "Pipe", "-D", "N=20", "--engine", "explicit");
        command.environment().put("FASE_JAVA_OPTS", "-Xmx64m");
        finish(command).exits(3).says("memory").says("FASE_JAVA_OPTS=-Xmx");
    }

    @Test
    void neovimEditsAndVerifiesThroughTheLanguageServer() throws Exception {
        var neovim = Stream.of(System.getenv("PATH").split(":"))
                .map(bin -> Path.of(bin, "nvim"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(neovim.isPresent(), "Neovim is not installed");
        var script = Path.of("test-resources/neovim/session.lua").toAbsolutePath();
        var command = command()
                .command(neovim.get().toString(), "--headless", "--clean", "-n", "-S", script.toString())
                .directory(Path.of(buffers).getParent().toFile());
        command.environment().put("FASE", launcher.toString());
        command.environment().put("XDG_CACHE_HOME", folder.toString());
        command.environment().put("XDG_STATE_HOME", folder.toString());
        finish(command).exits(0).prints("the session is complete");
    }

    @Test
    void aClosedPipeEndsQuietly() throws Exception {
        var process = command("traces", buffers, "Pipe", "--depth", "1000").start();
        try (var lines = process.inputReader()) {
            assertEquals("1", lines.readLine());
        }
        assertEquals(0, process.waitFor());
        assertEquals("", Files.readString(errors()));
    }

    @Test
    void anInterruptedExportLeavesTheOldFileAndNothingElse() throws Exception {
        var exports = Files.createDirectory(folder.resolve("exports"));
        var file = Files.writeString(exports.resolve("pipe.rts"), "old");
        var process = command("rts", buffers, "Pipe", "-D", "N=11", "-o", file.toString())
                .start();
        while (process.isAlive() && exports.toFile().list().length == 1) {
            Thread.sleep(5);
        }
        // Java ends in the same way on SIGTERM as on Ctrl-C, which a background build would ignore.
        process.destroy();
        assertEquals(143, process.waitFor());
        assertEquals(List.of("pipe.rts"), List.of(exports.toFile().list()));
        assertEquals("old", Files.readString(file));
    }

    @Test
    void anInterruptedSweepPrintsItsFinishedRows() throws Exception {
        var csv = interruptedSweep("--csv").exits(143).says("interrupted");
        assertEquals(
                List.of("N", "1", "2"),
                csv.out().lines().map(line -> line.split(",")[0]).toList());
        var json = interruptedSweep("--json").exits(143);
        assertEquals(1, json.results().size());
        assertTrue(json.json().get("errors").toString().contains("interrupted"), json::toString);
    }

    /** The second value is an error, whose message tells that the third, which takes minutes, has begun. */
    private Run interruptedSweep(String format) throws Exception {
        Files.writeString(folder.resolve("farm.pafas"), "const N = 1; Farm = par(i : 1..N + 0 / (N - 2)) a.b.c;");
        var out = folder.resolve("out.txt");
        var process = command("rts", "farm.pafas", "-D", "N=1,2,40", "--engine", "explicit", format)
                .redirectOutput(out.toFile())
                .start();
        while (process.isAlive() && !Files.readString(errors()).contains("(N = 2): stopped")) {
            Thread.sleep(5);
        }
        process.destroy();
        return new Run(process.waitFor(), Files.readString(out), Files.readString(errors()));
    }

    private ProcessBuilder command(String... arguments) {
        var words = new ArrayList<>(List.of("sh", launcher.toString()));
        words.addAll(List.of(arguments));
        var command = new ProcessBuilder(words).directory(folder.toFile()).redirectError(errors().toFile());
        // Java announces these on standard error.
        command.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return command;
    }

    private Run finish(ProcessBuilder command) throws Exception {
        var out = folder.resolve("out.txt");
        int exit = command.redirectOutput(out.toFile()).start().waitFor();
        return new Run(exit, Files.readString(out), Files.readString(errors()));
    }

    private Path errors() {
        return folder.resolve("errors.txt");
    }
}
