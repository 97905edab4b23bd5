package org.fase.analysis.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The program in docs/java-api.md is {@link BufferStudy}, and prints what the page says. */
class JavaApiTest {
    @Test
    void thePageShowsTheProgram() throws IOException {
        var source = Files.readAllLines(Path.of("test/org/fase/analysis/examples/BufferStudy.java"));

        assertEquals(source.subList(2, source.size()), block("java"));
    }

    @Test
    void thePageShowsItsOutput() throws IOException {
        var output = new ByteArrayOutputStream();
        PrintStream console = System.out;
        System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
        try {
            BufferStudy.main(
                    new String[] {Examples.FOLDER.resolve("buffers.pafas").toString()});
        } finally {
            System.setOut(console);
        }

        assertEquals(
                block("text"), output.toString(StandardCharsets.UTF_8).lines().toList());
    }

    private static List<String> block(String language) throws IOException {
        return Files.readAllLines(Path.of("..", "docs", "java-api.md")).stream()
                .dropWhile(line -> !line.equals("```" + language))
                .skip(1)
                .takeWhile(line -> !line.equals("```"))
                .toList();
    }
}
