package org.fase.dsl.ide.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.fase.dsl.ide.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndentationTest {
    /** In the tables ↵ is a line end, · a space and § the caret. */
    private static Texts texts(String marked) {
        return new Texts(marked.replace('↵', '\n').replace('·', ' '));
    }

    private static void assertTyped(String expected, Texts before, Indentation.Typed typed) {
        assertEquals(texts(expected).main(), Texts.apply(before.main(), List.of(typed.replacement())));
        assertEquals(texts(expected).caret(), typed.caret());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            ··a;§                # ··a;↵··§
            ··a;§·b;             # ··a;↵··§b;
            ··loop {§            # ··loop {↵····§
            ··loop { // why§     # ··loop { // why↵····§
            ··// loop {§         # ··// loop {↵··§
            ··loop {§}           # ··loop {↵····§↵··}
            algorithm A {↵··a;§} # algorithm A {↵··a;↵§}
            algorithm A {↵··§    # algorithm A {↵··↵··§
            §··a;                # ↵§··a;
            """)
    void enterKeepsTheIndentationAndAddsALevelAfterABrace(String before, String after) {
        var texts = texts(before);
        assertTyped(after, texts, Indentation.enter(texts.main(), new Span(texts.caret(), 0), "\n"));
    }

    @Test
    void aClosingBraceGoesBackIfItBeginsItsLine() {
        var texts = texts("algorithm A {↵··process P {↵····loop { a; } /* { */↵····§");
        assertTyped(
                "algorithm A {↵··process P {↵····loop { a; } /* { */↵··}§",
                texts,
                Indentation.closingBrace(texts.main(), new Span(texts.caret(), 0))
                        .orElseThrow());
        assertEquals(Optional.empty(), Indentation.closingBrace("  P / {a", new Span(8, 0)));
    }
}
