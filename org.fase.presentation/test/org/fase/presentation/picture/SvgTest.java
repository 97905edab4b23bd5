package org.fase.presentation.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class SvgTest {
    @Test
    void markupInNamesStaysText() throws Exception {
        var name = "</text><b a=\"1\">&é τ 100%s";
        var text = new Shape.Text(name, new Point(1, 2), Shape.Align.START, 12, Ink.TEXT);
        var svg = Svg.text(new Picture(name, 10, 10, List.of(new Shape.Group(name, List.of(text)))));
        var document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
        assertEquals(name, document.getElementsByTagName("text").item(0).getTextContent());
        assertEquals(name, document.getElementsByTagName("title").item(0).getTextContent());
        assertEquals(name, document.getElementsByTagName("title").item(1).getTextContent());
    }

    @Test
    void numbersAreShortAndHaveNoExponent() {
        var line = Shape.Line.between(new Point(0, -1.26), new Point(1e7, 20), Pen.solid(Ink.TEXT, 1));
        assertTrue(Svg.text(new Picture("", 10, 10, List.of(line))).contains("points=\"0,-1.3 10000000,20\""));
    }

    @Test
    void aLongTextIsCutBetweenCharacters() {
        assertEquals("in", Typeface.shortened("in", 12, 40));
        assertEquals("𝛼𝛼…", Typeface.shortened("𝛼".repeat(20), 10, 35));
    }
}
