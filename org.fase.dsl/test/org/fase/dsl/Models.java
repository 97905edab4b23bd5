package org.fase.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.load.InputLimits;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.load.ModelLoader;
import org.fase.dsl.problem.ModelProblem;

/** Loads texts and asserts their problems. In a marked text, « and » stand around the expected position. */
public final class Models {
    public static final Path FILE = Path.of("model.pafas");
    public static final Path CASE_STUDY = Path.of("../examples/buffers.pafas");
    public static final Path FIXTURE = Path.of("test-resources/compatibility/version-0.1.pafas");

    public static final Path ALL_FORMS = Path.of("test-resources/all-forms.pafas");
    public static final Path ALGORITHMS = Path.of("test-resources/algorithms.pafas");

    private Models() {}

    public static LoadedModel load(String text) {
        return load(text, InputLimits.DEFAULT);
    }

    public static LoadedModel load(String text, InputLimits limits) {
        return ModelLoader.load(FILE, Map.of(FILE, text), limits, CancelIndicator.NullImpl);
    }

    public static LoadedModel assertClean(String text) {
        var model = load(text);
        assertEquals(List.of(), model.problems());
        return model;
    }

    public static void assertError(String marked, String code, String message, String... data) {
        assertOnly(marked, Severity.ERROR, code, message, data);
    }

    public static void assertWarning(String marked, String code, String message, String... data) {
        assertOnly(marked, Severity.WARNING, code, message, data);
    }

    /** The data of a problem as a table has it: one text, or null for none. */
    public static String[] data(String cell) {
        return cell == null ? new String[0] : new String[] {cell};
    }

    public static ModelProblem onlyProblem(LoadedModel model) {
        assertEquals(1, model.problems().size(), () -> model.problems().toString());
        return model.problems().get(0);
    }

    public static String read(Path file) {
        try {
            return Files.readString(file).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void assertOnly(String marked, Severity severity, String code, String message, String... data) {
        var text = marked.replaceAll("[«»]", "");
        var problem = onlyProblem(load(text));
        int start = problem.position().offset();
        int end = start + problem.position().length();
        assertEquals(message, problem.message());
        assertEquals(marked, text.substring(0, start) + "«" + text.substring(start, end) + "»" + text.substring(end));
        assertEquals(
                List.of(severity, code, List.of(data)), List.of(problem.severity(), problem.code(), problem.data()));
    }
}
