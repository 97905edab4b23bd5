package org.fase.analysis.graph.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fase.analysis.GraphOutput;
import org.fase.analysis.control.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportFormatsTest {
    @TempDir
    Path folder;

    @Test
    void autListsEveryTransition() throws IOException {
        assertEquals("""
                des (0,6,4)
                (0,"in",1)
                (0,"1",2)
                (1,"tau",3)
                (2,"in",1)
                (2,"1-{in}",2)
                (3,"out",0)
                """, Files.readString(Samples.writeCell(folder.resolve("a.aut"))));
    }

    @Test
    void autLabelsAreAsciiAndStayVisibleInCadp() throws IOException {
        assertEquals("(0,\"caf%C3%A9%22%0A\",0)", autLine("caf\u00e9\"\n"));
        assertEquals("(0,\"i()\",0)", autLine("i"));
    }

    @Test
    void dotEscapesNames() throws IOException {
        var dot = Files.readString(Samples.write(folder.resolve("a.dot"), Samples.loop("a\"];\\N&lt;")));
        assertTrue(dot.contains("  0 -> 0 [label=\"a\\\"];\\\\N&amp;lt;\"];\n"), dot);
    }

    @Test
    void graphvizDrawsEveryStateAndTransition() throws Exception {
        var texts = textsDrawnByGraphviz(Samples.writeCell(folder.resolve("a.dot")));
        assertEquals(List.of("0", "1", "1", "1-{in}", "2", "3", "in", "in", "out", "tau[caf\u00e9(1,2)]"), texts);
    }

    @Test
    void graphvizShowsNamesAsTextHoweverLong() throws Exception {
        for (var name : List.of("a\"];b->c[\\N<b>&amp;\\", "\u00e9".repeat(9_000))) {
            var texts = textsDrawnByGraphviz(Samples.write(folder.resolve("a.dot"), Samples.loop(name)));
            assertEquals(List.of("0", name), texts);
        }
    }

    @Test
    void anUnknownExtensionIsRefused() {
        var refusal = assertThrows(InputException.class, () -> GraphOutput.toFile(folder.resolve("a.xml")));
        assertTrue(refusal.getMessage().endsWith("does not end in .rts, .dot, .aut or .svg"), refusal.getMessage());
    }

    private String autLine(String action) throws IOException {
        return Files.readAllLines(Samples.write(folder.resolve("a.aut"), Samples.loop(action)))
                .get(1);
    }

    private List<String> textsDrawnByGraphviz(Path dot) throws Exception {
        var svg = folder.resolve("drawn.svg");
        Process graphviz;
        try {
            graphviz = new ProcessBuilder("dot", "-Tsvg", "-o" + svg, dot.toString())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            return abort("Graphviz is not installed");
        }
        var messages = new String(graphviz.getInputStream().readAllBytes());
        assertEquals(0, graphviz.waitFor(), messages);
        var parser = DocumentBuilderFactory.newDefaultInstance();
        parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        var texts = parser.newDocumentBuilder().parse(svg.toFile()).getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .sorted()
                .toList();
    }
}
