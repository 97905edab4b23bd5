package org.fase.dsl.load;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.Models;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.source.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    @TempDir
    private Path folder;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("my model.pafas"), bytes);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void everyEncodingGivesTheSameTextAndPositions(String charset, boolean marked) throws IOException {
        var text = "// 5 € – café\nGröße = µX.\u00a0œuf.Große;";
        var file = file(((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
        var model = ModelLoader.load(file);
        assertEquals(text, model.text());
        assertEquals(new Position(file, 2, 17, 30, 5), Models.onlyProblem(model).position());
        assertEquals(List.of("Größe"), Models.onlyProblem(model).data());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void everyLineEndEndsACommentAndCountsOnce(String end) {
        var position = Models.onlyProblem(Models.load("// one\n\nP = a.Missing;".replace("\n", end)))
                .position();
        assertEquals(List.of(3, 7), List.of(position.line(), position.column()));
    }

    @Test
    void anEmptyFileIsAnEmptyModel() throws IOException {
        var model = ModelLoader.load(file(new byte[0]));
        assertEquals(List.of(), model.problems());
        assertEquals(Map.of(), model.definitions());
    }

    @Test
    void saysWhyAFileCannotBeRead() throws IOException {
        assertUnreadable(folder.resolve("missing.pafas"), "there is no such file.");
        assertUnreadable(folder, "it is a folder.");
        assertUnreadable(
                file("P = a;".getBytes(UTF_16LE)),
                "it is binary, or UTF-16 without a byte-order mark. Save it as UTF-8.");
    }

    private static void assertUnreadable(Path file, String reason) {
        var problem = Models.onlyProblem(ModelLoader.load(file));
        assertEquals(Codes.UNREADABLE_FILE, problem.code());
        assertEquals(file + ":1:1: error: Cannot read '" + file + "': " + reason, problem.toString());
    }

    @Test
    void theSizeLimitHoldsOnDiskAndInAnEditor() throws IOException {
        var file = file("P = a.P;".getBytes());
        assertEquals(
                List.of(),
                ModelLoader.load(file, Map.of(), new InputLimits(9, 8), CancelIndicator.NullImpl)
                        .problems());
        for (var unsaved : List.of(Map.<Path, String>of(), Map.of(file, "P = b.P;"))) {
            var problem = Models.onlyProblem(
                    ModelLoader.load(file, unsaved, new InputLimits(9, 7), CancelIndicator.NullImpl));
            assertEquals(Codes.FILE_SIZE_LIMIT, problem.code());
            assertEquals(
                    "Cannot read '" + file
                            + "': it is larger than 7 bytes, which is the limit. Split it into files that"
                            + " import each other, or raise the limit max-file-size.",
                    problem.message());
        }
    }

    @Test
    void loadingCanBeCancelledWithinADeclaration() {
        var asked = new AtomicInteger();
        var text = Map.of(Models.FILE, "P = " + "a.".repeat(1000) + "P;");
        assertThrows(
                CancellationException.class,
                () -> ModelLoader.load(Models.FILE, text, InputLimits.DEFAULT, () -> asked.incrementAndGet() > 100));
    }

    @Test
    void runningOutOfMemoryIsAProblem() {
        var asked = new AtomicInteger();
        CancelIndicator exhausting = () -> {
            if (asked.incrementAndGet() == 5) {
                throw new OutOfMemoryError();
            }
            return false;
        };
        var model = ModelLoader.load(Models.CASE_STUDY, Map.of(), InputLimits.DEFAULT, exhausting);
        assertEquals(Codes.OUT_OF_MEMORY, Models.onlyProblem(model).code());
    }
}
