package org.fase.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Random;
import org.fase.dsl.Models;
import org.fase.dsl.formatting.PafasFormatter;
import org.fase.dsl.ide.assist.Cursor;
import org.fase.dsl.ide.assist.HoverText;
import org.fase.dsl.ide.assist.ParameterHint;
import org.fase.dsl.ide.assist.Proposals;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ide.references.Rename;
import org.fase.dsl.ide.references.SymbolSearch;
import org.fase.dsl.ide.text.DefinitionHead;
import org.fase.dsl.ide.text.Indentation;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.ide.text.Span;
import org.junit.jupiter.api.Test;

/** No service of the editor may throw on a half-typed algorithm. For a long run, set fase.fuzz.rounds. */
class BrokenAlgorithmsTest {
    private static final int ROUNDS = Integer.getInteger("fase.fuzz.rounds", 60);
    private static final String MODEL = Models.read(Path.of("test-resources/algorithms.pafas"));

    @Test
    void theWholeModelIsFormattedAndEachStatementHasItsSteps() {
        assertEquals(MODEL, PafasFormatter.format(MODEL));
        assertEquals(MODEL, PafasFormatter.format(MODEL.replaceAll("(?m)^ +", "")));
        var statements = new Texts(MODEL).index().statements();
        assertFalse(statements.isEmpty());
        statements.forEach(each -> assertTrue(
                each.steps().startsWith("This statement takes "), each.span().in(MODEL)));
    }

    @Test
    void everyServiceAnswersAtTheEdit() {
        var random = new Random(Long.getLong("fase.fuzz.seed", 1));
        var words = Lexemes.of(MODEL);
        for (int round = 0; round < ROUNDS; round++) {
            int first = random.nextInt(words.size());
            int last =
                    Math.min(words.size() - 1, first + (round % 5 == 0 ? words.size() : random.nextInt(1 + round % 8)));
            var typed = random.nextBoolean()
                    ? ""
                    : words.get(random.nextInt(words.size())).text();
            var start = MODEL.substring(0, words.get(first).offset()) + typed;
            var text = start + MODEL.substring(words.get(last).end());
            try {
                ask(new Texts(text), start.length());
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("Round " + round + " at " + start.length() + ":\n" + text, failure);
            }
        }
    }

    private static void ask(Texts texts, int caret) {
        var text = texts.main();
        var index = texts.index();
        index.occurrences()
                .forEach(each -> assertEquals(each.symbol().name(), each.span().in(text)));
        index.problems().forEach(problem -> problem.fixes().forEach(fix -> Texts.apply(text, fix.replacements())));
        HoverText.at(IndexView.of(index), text, caret);
        Proposals.at(new Cursor(text, caret), index);
        ParameterHint.at(new Cursor(text, caret), index);
        DefinitionHead.around(text, caret);
        Indentation.enter(text, new Span(caret, 0), "\n");
        Indentation.closingBrace(text, new Span(caret, 0));
        SymbolSearch.at(Texts.MAIN, caret, texts.files(), texts::load)
                .ifPresent(search -> new Rename(search).objection("loop"));
        var formatted = PafasFormatter.format(text);
        assertEquals(text.replaceAll("\\s", ""), formatted.replaceAll("\\s", ""));
        assertEquals(formatted, PafasFormatter.format(formatted));
    }
}
