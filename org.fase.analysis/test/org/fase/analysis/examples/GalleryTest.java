package org.fase.analysis.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.result.Assertion;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Computes every figure of the manual's gallery. Each file has a section there, whose text and whose columns in capitals give
 * the constants. Any other cell is the answer to the assertion that is named after its row and its column.
 */
class GalleryTest {
    private static final Path PAGE = Path.of("..", "docs", "gallery.md");
    private static final Pattern CONSTANT = Pattern.compile("`([A-Z]+) = (\\d+)`");

    static List<Path> files() throws IOException {
        try (var files = Files.list(Examples.FOLDER.resolve("gallery"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void theTableHasTheAnswerToEveryAssertion(Path file) throws IOException {
        String section = Stream.of(Files.readString(PAGE).split("\n## "))
                .filter(text -> text.contains("(../examples/gallery/" + file.getFileName() + ")"))
                .findFirst()
                .orElseThrow();
        var table = section.lines()
                .filter(line -> line.startsWith("|"))
                .map(GalleryTest::cells)
                .toList();
        Map<String, Long> stated = new HashMap<>();
        CONSTANT.matcher(section).results().forEach(found -> stated.put(found.group(1), Long.valueOf(found.group(2))));
        Model model = Fase.load(file);
        Set<String> unlisted =
                new TreeSet<>(model.assertions().stream().map(Assertion::title).toList());

        List<String> columns = table.get(0);
        for (List<String> row : table.subList(2, table.size())) {
            Map<String, Long> constants = new HashMap<>(stated);
            List<String> computed = new ArrayList<>(row);
            for (int index = 1; index < columns.size(); index++) {
                String column = columns.get(index);
                if (!model.constants().containsKey(column)) {
                    String name = row.get(0) + ": " + column;
                    computed.set(index, answer(model.withConstants(constants), name));
                    unlisted.remove(name);
                } else if (!row.get(index).isEmpty()) {
                    constants.put(column, Long.valueOf(row.get(index)));
                }
            }
            assertEquals(computed, row);
        }
        assertEquals(Set.of(), unlisted);
    }

    private static List<String> cells(String line) {
        return Stream.of(line.substring(1).split("\\|")).map(String::strip).toList();
    }

    /** Empty if the file does not ask that. */
    private static String answer(Model model, String name) {
        for (Assertion assertion : model.assertions()) {
            if (assertion.title().equals(name)) {
                var result = model.verify(assertion);
                assertTrue(result.holds(), name);
                assertEquals(List.of(), result.warnings(), name);
                return switch (assertion.kind()) {
                    case LEAVES, PERFORMS -> result.value().orElseThrow().toString();
                    default -> assertion.negated() ? "no" : "yes";
                };
            }
        }
        return "";
    }
}
