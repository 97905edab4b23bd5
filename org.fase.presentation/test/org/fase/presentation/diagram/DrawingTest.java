package org.fase.presentation.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fase.analysis.Fase;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.rts.CycleKind;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.RtsFactory;
import org.fase.analysis.rts.TransitionKind;
import org.fase.presentation.picture.Point;
import org.fase.presentation.picture.Shape;
import org.fase.presentation.picture.Typeface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawingTest {
    @Test
    void kindsAndHighlightsDifferWithoutColour() {
        var course = Spline.through(List.of(new Point(0, 0), new Point(80, 0)));
        var looks = new HashSet<Object>();
        for (var kind : TransitionKind.VALUES) {
            for (var highlight : Highlight.VALUES) {
                var shaft = (Shape.Curve) new DiagramStyle(CycleKind.BAD)
                        .arrow(course, kind, highlight)
                        .get(0);
                looks.add(List.of(shaft.pen().dash(), shaft.pen().width()));
            }
        }
        assertEquals(12, looks.size());
    }

    @Test
    void theExportHasLabelsCaptionAndALegendOfWhatOccurs(@TempDir Path folder) throws Exception {
        var file = folder.resolve("fifo.svg");
        Fase.load(Samples.BUFFERS).withConstants(Map.of("N", 1L)).export("Fifo", GraphKind.RTS, false, file);
        var nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName("text");
        var texts = IntStream.range(0, nodes.getLength())
                .mapToObj(index -> nodes.item(index).getTextContent())
                .toList();
        assertTrue(
                texts.containsAll(List.of(
                        "7",
                        "1−{in,out}",
                        "Fifo (N = 1): RTS, with all urgency marks. 8 states, 20 transitions.",
                        "initial state",
                        "bad cycle")),
                texts.toString());
        assertFalse(texts.contains("internal action τ"));
    }

    @Test
    void theTooltipOfALongTermFitsOnAScreen() {
        var state = RtsFactory.eINSTANCE.createState();
        state.setTerm("a(1),".repeat(100) + " ||| in.Cell".repeat(1000));

        var lines = Notation.tooltip(state).lines().toList();

        assertEquals(16, lines.size());
        assertTrue(lines.stream().allMatch(line -> Typeface.width(line, 12) < 500));
        assertTrue(String.join("", lines).contains("a(1),".repeat(100)));
    }

    @Test
    void anAlgorithmIsDrawnInItsOwnWords() {
        var system = Samples.of("algorithm P { shared x : 0..1; process Q { x := 1 - x; } }")
                .model();

        var first = system.getInitial().getTransitions().get(0);

        assertEquals("Q reads x = 0", Notation.label(first));
        assertEquals("From state 0 to state 1: Q reads x = 0", Notation.describe(first));
        assertTrue(Notation.tooltip(system.getInitial()).endsWith("x = 0"));
    }

    @Test
    void theCaptionAndLegendStayOnThePage() {
        var figure = Drawing.figure(DiagramLayout.of(
                Samples.of("P = in.Try; Try = tau.Try + out.P;").model(), Page.LANDSCAPE, Monitor.NONE));
        for (var shape : figure.shapes()) {
            var bounds = shape.bounds();
            assertTrue(bounds.right() <= figure.width() && bounds.bottom() <= figure.height(), shape.toString());
        }
    }
}
