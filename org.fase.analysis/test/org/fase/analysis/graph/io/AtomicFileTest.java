package org.fase.analysis.graph.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.runtime.RunContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeOldFile() throws IOException {
        file = Files.writeString(folder.resolve("my export.rts"), "old");
    }

    @Test
    void theOldFileStaysUntilTheNewOneIsWhole() throws IOException {
        AtomicFile.writeText(file, out -> {
            out.write("n\u00e9w");
            out.close();
            assertEquals("old", Files.readString(file));
        });
        assertOnlyFileHolds("n\u00e9w");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNamesTheCause() throws IOException {
        var failure = assertThrows(
                IOException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("cannot write " + file + ": No space left on device", failure.getMessage());
        assertOnlyFileHolds("old");
    }

    @Test
    void aCancelledExportLeavesTheOldFile() throws IOException {
        var context = new RunContext(Limits.DEFAULT, new Monitor() {
            private long written;

            @Override
            public void progress(String activity, long done, String unit) {
                written = done;
            }

            @Override
            public boolean isCancelled() {
                return written > 0;
            }
        });
        assertThrows(
                CancellationException.class,
                () -> Samples.write(
                        file, Samples.header(GraphKind.RTS), Samples.random(1, 3000), state -> -1, context));
        assertOnlyFileHolds("old");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot signal a process there")
    void aSignalLeavesTheOldFileAndNoDraft() throws Exception {
        var java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        var classPath = location(AtomicFile.class) + File.pathSeparator + location(EndlessExport.class);
        var export = new ProcessBuilder(java, "-cp", classPath, EndlessExport.class.getName(), file.toString()).start();
        try {
            assertEquals("writing", export.inputReader().readLine());
            assertEquals(2, files().size());
        } finally {
            export.destroy();
            export.waitFor();
        }
        assertOnlyFileHolds("old");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksAndPermissions() throws IOException {
        var permissions = PosixFilePermissions.fromString("rw-r-----");
        Files.setPosixFilePermissions(file, permissions);
        var link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
        AtomicFile.writeText(link, out -> out.write("new"));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(file));
        assertEquals(permissions, Files.getPosixFilePermissions(file));
    }

    @Test
    void saysWhyAPlaceCannotBeWritten() {
        assertTrue(failureAt(folder).endsWith(": it is a folder"));
        assertTrue(failureAt(folder.resolve("missing/a.rts")).endsWith(": its folder does not exist"));
    }

    private static String failureAt(Path place) {
        return assertThrows(IOException.class, () -> AtomicFile.write(place, out -> out.write(0)))
                .getMessage();
    }

    private static Path location(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private List<Path> files() throws IOException {
        try (var files = Files.list(folder)) {
            return files.toList();
        }
    }

    private void assertOnlyFileHolds(String content) throws IOException {
        assertEquals(List.of(file), files());
        assertEquals(content, Files.readString(file));
    }

    static final class EndlessExport {
        public static void main(String[] arguments) throws IOException {
            AtomicFile.write(Path.of(arguments[0]), out -> {
                out.write(new byte[1 << 20]);
                System.out.println("writing");
                while (true) {
                    LockSupport.park();
                }
            });
        }
    }
}
