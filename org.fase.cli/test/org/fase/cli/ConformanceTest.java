package org.fase.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cases whose values come from an independent implementation of the definitions. */
class ConformanceTest {
    private static final Path FOLDER = Path.of("test-resources", "conformance");

    /**
     * @param expect values that the JSON output must contain, or null
     * @param mentions words that the messages must contain, or null
     * @param omits words that they must not contain, or null
     */
    record Case(List<String> args, List<Integer> exit, JsonElement expect, List<String> mentions, List<String> omits) {
        Case forcing(String engine) {
            var arguments = new ArrayList<>(args);
            arguments.addAll(List.of("--engine", engine));
            return new Case(arguments, exit, expect, mentions, omits);
        }

        @Override
        public String toString() {
            return String.join(" ", args);
        }
    }

    static List<Case> cases() throws IOException {
        var cases = new ArrayList<Case>();
        try (var files = Files.list(FOLDER)) {
            for (var file : files.filter(Files::isRegularFile).sorted().toList()) {
                cases.addAll(casesIn(file));
            }
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void conforms(Case given) {
        var arguments = new ArrayList<Object>();
        given.args.forEach(word -> arguments.add(word.endsWith(".pafas") ? FOLDER.resolve(word) : word));
        if (given.expect != null) {
            arguments.add("--json");
        }
        var run = Run.fase(arguments.toArray());

        var said = (run.out() + run.err()).replace(FOLDER.toString(), "").toLowerCase(Locale.ROOT);
        assertTrue(given.exit.contains(run.exit()), run::toString);
        assertFalse(said.contains("\tat "), said);
        for (var word : given.mentions == null ? List.<String>of() : given.mentions) {
            assertTrue(said.contains(word.toLowerCase(Locale.ROOT)), () -> "expected '" + word + "' in " + said);
        }
        for (var word : given.omits == null ? List.<String>of() : given.omits) {
            assertFalse(said.contains(word.toLowerCase(Locale.ROOT)), () -> "did not expect '" + word + "' in " + said);
        }
        if (given.expect != null) {
            assertContains(given.expect, run.json(), "output");
        }
    }

    static List<Case> casesForTheSymbolicEngine() throws IOException {
        return casesOpenToAnyEngine(List.of("analyze", "compare", "test", "verify", "rts"));
    }

    @ParameterizedTest
    @MethodSource("casesForTheSymbolicEngine")
    void conformsWithTheSymbolicEngine(Case given) {
        conforms(given.forcing("symbolic"));
    }

    static List<Case> casesForTheLatestRunEngine() throws IOException {
        return casesOpenToAnyEngine(List.of("analyze", "compare", "test", "verify"));
    }

    @ParameterizedTest
    @MethodSource("casesForTheLatestRunEngine")
    void conformsWithTheLatestRunEngine(Case given) {
        conforms(given.forcing("latest"));
    }

    /** The groups about engines are left out, as each of their models is beyond some engine. So are the larger locks. */
    private static List<Case> casesOpenToAnyEngine(List<String> commands) throws IOException {
        var cases = cases();
        for (var group : List.of("engines.json", "symbolic.json", "latest.json")) {
            cases.removeAll(casesIn(FOLDER.resolve(group)));
        }
        cases.removeIf(given -> given.args.contains("models/algorithms.pafas") && !given.args.contains("N=2"));
        cases.removeIf(given -> !commands.contains(given.args.get(0)) || given.args.contains("--engine"));
        return cases;
    }

    private static List<Case> casesIn(Path group) throws IOException {
        return List.of(new Gson().fromJson(Files.readString(group), Case[].class));
    }

    private static void assertContains(JsonElement expected, JsonElement actual, String where) {
        if (expected.equals(new JsonPrimitive("<some>"))) {
            assertFalse(actual == null || List.of("null", "[]", "{}", "\"\"").contains(actual.toString()), where);
        } else if (expected.isJsonObject() && actual != null && actual.isJsonObject()) {
            expected.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) ->
                            assertContains(value, actual.getAsJsonObject().get(key), where + "." + key));
        } else if (expected.isJsonArray() && actual != null && actual.isJsonArray()) {
            var items = expected.getAsJsonArray();
            assertEquals(items.size(), actual.getAsJsonArray().size(), where);
            for (int i = 0; i < items.size(); i++) {
                assertContains(items.get(i), actual.getAsJsonArray().get(i), where + "[" + i + "]");
            }
        } else {
            assertEquals(expected, actual, where);
        }
    }
}
