package org.fase.dsl.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.Models;
import org.fase.dsl.problem.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportsTest {
    @TempDir
    private Path folder;

    /** Writes a file in which single quotes stand for double ones. */
    private Path write(String name, String text) throws IOException {
        var file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text.replace('\'', '"'));
    }

    private void assertOnly(Path root, String code, String line) {
        var problem = Models.onlyProblem(ModelLoader.load(root));
        assertEquals(
                line, problem.toString().replace(folder + folder.getFileSystem().getSeparator(), ""));
        assertEquals(code, problem.code());
    }

    @Test
    void importsAreTransitiveRelativeAndReadOnce() throws IOException {
        var base = write("my lib/base.pafas", "const N = 2; set S = {a}; Base = a.Base;");
        var middle = write("my lib/middle.pafas", "import 'base.pafas'; Middle = Base;");
        var root = write("models/root.pafas", """
                Root = b(N).Middle / {S};
                import '../my lib/middle.pafas';
                import “..\\my lib\\.\\base.pafas”;
                """);
        var model = ModelLoader.load(root);
        assertEquals(List.of(), model.problems());
        assertEquals(
                List.of("Base", "Middle", "Root"),
                List.copyOf(model.definitions().keySet()));
        assertEquals(Set.of(root, middle, base), model.files());
        assertEquals(3, model.resource().getResourceSet().getResources().size());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileReachedThroughALinkIsTheSameFile() throws IOException {
        Files.createSymbolicLink(folder.resolve("link.pafas"), write("base.pafas", "Base = a;"));
        var model = ModelLoader.load(write("root.pafas", "import 'base.pafas'; import 'link.pafas';"));
        assertEquals(List.of(), model.problems());
        assertEquals(2, model.models().size());
    }

    @Test
    void aMissingImportIsOneErrorAndStillADependency() throws IOException {
        write("middle.pafas", "import 'gone.pafas'; Q = Cell;");
        var root = write("root.pafas", "import 'middle.pafas'; P = Cell(N) ||{x} Q;");
        assertOnly(
                root,
                Codes.UNREADABLE_FILE,
                "middle.pafas:1:8: error: Cannot read 'gone.pafas': there is no such file.");
        assertEquals(
                Set.of(root, folder.resolve("middle.pafas"), folder.resolve("gone.pafas")),
                ModelLoader.load(root).files());
    }

    @Test
    void aCycleIsAWarningAndItsFilesSeeEachOther() throws IOException {
        write("b.pafas", "import 'a.pafas'; Pong = pong.Ping;");
        assertOnly(
                write("a.pafas", "import 'b.pafas'; Ping = ping.Pong;"),
                Codes.CYCLIC_IMPORT,
                "a.pafas:1:8: warning: The imports form a cycle: a.pafas -> b.pafas -> a.pafas. Each file is read only once.");
    }

    @Test
    void anImportedFileDoesNotSeeItsImporter() throws IOException {
        write("lib.pafas", "Lib = a(N);");
        assertOnly(
                write("root.pafas", "import 'lib.pafas'; const N = 1;"),
                Codes.UNKNOWN_VARIABLE,
                "lib.pafas:1:9: error: There is no constant or parameter 'N'. It is declared in root.pafas, which this"
                        + " file does not import.");
    }

    @Test
    void aDuplicateIsShownInTheFileThatCausesIt() throws IOException {
        write("one.pafas", "\nCell = a;");
        write("two.pafas", "Cell = b;");
        assertOnly(
                write("root.pafas", "Cell = c; import 'one.pafas';"),
                Codes.DUPLICATE_NAME,
                "root.pafas:1:1: error: The process 'Cell' is already defined in line 2 of one.pafas.");
        assertOnly(
                write("root.pafas", "import 'one.pafas';\nimport 'two.pafas';"),
                Codes.DUPLICATE_NAME,
                "root.pafas:2:8: error: The process 'Cell' in line 1 of two.pafas is already defined in line 2 of one.pafas.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://example.invalid/a.pafas", "platform:/plugin/a.pafas", "file:///a.pafas"})
    void refusesAddresses(String address) {
        Models.assertError(
                "import «\"" + address + "\"»;",
                Codes.NON_LOCAL_IMPORT,
                "Cannot read '" + address + "': only local files can be imported, by a path relative to this one.");
    }

    @Test
    void unsavedTextsTakeThePlaceOfFiles() throws IOException {
        var lib = write("lib.pafas", "Old = a;");
        var root = write("root.pafas", "import 'lib.pafas'; P = New;");
        var model = ModelLoader.load(root, Map.of(lib, "New = a;"), InputLimits.DEFAULT, CancelIndicator.NullImpl);
        assertFalse(model.hasErrors());
        assertEquals(Set.of("New", "P"), model.definitions().keySet());
    }
}
