package org.fase.dsl.ide.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.fase.dsl.ide.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextEditsTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void togglingCommentsTwiceRestoresTheText(String lineEnd) {
        String text = String.join(lineEnd, "  P = a", "", "    // b", "Q = c;");
        String commented = toggledUpTo("Q", text);
        assertEquals(String.join(lineEnd, "  // P = a", "", "  //   // b", "Q = c;"), commented);
        assertEquals(text, toggledUpTo("Q", commented));
    }

    private static String toggledUpTo(String end, String text) {
        return Texts.apply(text, LineComments.toggle(text, Span.between(3, text.indexOf(end))));
    }

    @Test
    void respacingTouchesOnlyTheGapsThatDiffer() {
        assertEquals(
                List.of(Replacement.insert(1, " "), new Replacement(new Span(2, 2), " "), Replacement.insert(6, "\n")),
                Respacing.between("P=  a;", "P = a;\n"));
    }

    @ParameterizedTest
    @CsvSource({"P = a, P = a;", "P ≡ a;, P = a;", "'', ' '", "a b, ab", "'a ;x', a;"})
    void respacingAlwaysGivesTheNewText(String before, String after) {
        assertEquals(after, Texts.apply(before, Respacing.between(before, after)));
    }

    @Test
    void respacingAHugeTextIsOneReplacement() {
        assertEquals(
                1, Respacing.between("a+".repeat(5000), "a + ".repeat(5000)).size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            §P = a; Q = b;              # P
            P = a; Q(i, j) = §b;        # Q(i, j)
            P = a;§↵Q = b;              # P
            P = a /* ; */↵ + §b;        # P
            P = a;↵§↵Q = b;             # ''
            P = a; const N = §1;        # ''
            P = a;↵// §About Q.↵Q = b;  # ''
            """)
    void findsTheDefinitionAroundTheCaret(String text, String expected) {
        Texts texts = new Texts(text.replace("↵", "\n"));
        assertEquals(
                expected,
                DefinitionHead.around(texts.main(), texts.caret())
                        .map(head -> Signatures.of(head.name(), head.parameters()))
                        .orElse(""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            algorithm A { process P { a; b§; } } Q = a;  # A
            algorithm A { process P { a; } }↵§Q = a;     # Q
            algorithm A { process P { a;↵} }§↵Q = a;     # A
            algorithm A { }↵assert A §never a;           # ''
            """)
    void anAlgorithmIsTheProcessAtACaretInIt(String text, String name) {
        var texts = new Texts(text.replace('↵', '\n'));
        assertEquals(
                name,
                DefinitionHead.around(texts.main(), texts.caret())
                        .map(DefinitionHead::name)
                        .orElse(""));
    }
}
