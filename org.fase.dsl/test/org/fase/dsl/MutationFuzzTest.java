package org.fase.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.formatting.PafasFormatter;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.ide.Texts;
import org.fase.dsl.ide.assist.Cursor;
import org.fase.dsl.ide.assist.HoverText;
import org.fase.dsl.ide.assist.ParameterHint;
import org.fase.dsl.ide.assist.Proposals;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ide.index.Indexer;
import org.fase.dsl.ide.index.MarkedProblems;
import org.fase.dsl.load.ArgumentParser;
import org.fase.dsl.load.InputLimits;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.load.ModelLoader;
import org.fase.dsl.parser.Lexeme;
import org.fase.dsl.parser.Scanner;
import org.fase.dsl.source.Encodings;
import org.fase.dsl.source.Positions;
import org.fase.dsl.source.SourceText;
import org.junit.jupiter.api.Test;

/** Every mutant ends in a linked model or in positioned messages. For a long run, set fase.fuzz.rounds. */
class MutationFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fase.fuzz.rounds", 600);
    private static final long SEED = Long.getLong("fase.fuzz.seed", 1);
    private static final List<String> WORDS =
            List.of(("( ) { } [ ] ; , . .. : = == + - * / % ! && || ||| | -> \\ ' _ \" /* */ // if else rec sum"
                            + " < > |> ? assert not never answers with within takes at most sharing n min range when true"
                            + " algorithm enum count shared channel process var bool any holds := :: ++ while loop for break goto"
                            + " await either select or atomic send receive all some always leaves performs times unless do skip"
                            + " par nil set const import tau omega 0 1 9223372036854775807 99999999999999999999 N i X Cell a τ μ ‖ \ud800 \n \n\n \r /*c*/ //c\n")
                    .split(" "));

    @Test
    void everyMutantEndsInAModelOrAPositionedMessage() {
        var originals = Stream.of(Models.CASE_STUDY, Models.FIXTURE, Models.ALL_FORMS, Models.ALGORITHMS)
                .map(Models::read)
                .toList();
        int accepted = 0;
        for (int round = 0; round < ROUNDS; round++) {
            var random = new Random(SEED * 1_000_003L + round * 7919L);
            var text = originals.get(round % originals.size());
            for (int mutations = 1 + random.nextInt(1 + round % 7); mutations > 0; mutations--) {
                text = random.nextInt(6) == 0 ? mutateBytes(text, random) : mutateWords(text, random);
            }
            try {
                accepted += check(text) ? 1 : 0;
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("Round " + round + " of seed " + SEED + ":\n" + text, failure);
            }
        }
        assertTrue(accepted > ROUNDS / 50 && accepted < ROUNDS / 2, "accepted " + accepted);
    }

    private static boolean check(String text) {
        var model = load(text);
        for (var problem : model.problems()) {
            var at = problem.position();
            var source = model.models().stream()
                    .map(SourceText::of)
                    .filter(s -> s.file().equals(at.file()))
                    .findFirst()
                    .orElseThrow();
            assertTrue(at.line() >= 1 && at.column() >= 1 && at.length() >= 0, problem::toString);
            assertTrue(at.offset() + at.length() <= source.text().length(), problem::toString);
            assertFalse(problem.message().matches("(?s).*(RULE_|EOF|null|Exception|\\n).*"), problem::toString);
        }
        assertEquals(
                model.text(), model.resource().getParseResult().getRootNode().getText());
        askTheEditorServices(model, Math.floorMod(text.hashCode(), model.text().length() + 1));
        var formatted = PafasFormatter.format(text);
        assertEquals(words(text), words(formatted));
        assertEquals(formatted, PafasFormatter.format(formatted));
        if (!model.hasErrors()) {
            assertLinked(model);
            readAsArguments(model);
            assertEquals(Shapes.of(model.root()), Shapes.of(load(formatted).root()));
        }
        return !model.hasErrors();
    }

    private static void askTheEditorServices(LoadedModel model, int caret) {
        var index = Indexer.index(model, MarkedProblems.of(model, ""));
        index.problems()
                .forEach(problem -> problem.fixes().forEach(fix -> Texts.apply(model.text(), fix.replacements())));
        HoverText.at(IndexView.of(index), model.text(), caret);
        var cursor = new Cursor(model.text(), caret);
        Proposals.at(cursor, index);
        ParameterHint.at(cursor, index);
    }

    /** An assertion means the same on the command line as in the file. */
    private static void readAsArguments(LoadedModel model) {
        for (var assertion : model.assertions()) {
            assertEquals(
                    Shapes.of(assertion.getClaim()),
                    Shapes.of(ArgumentParser.claim(Positions.oneLineText(assertion.getClaim()), model)
                            .syntax()));
        }
    }

    private static LoadedModel load(String text) {
        return ModelLoader.load(
                Models.FIXTURE, Map.of(Models.FIXTURE, text), InputLimits.DEFAULT, CancelIndicator.NullImpl);
    }

    private static void assertLinked(LoadedModel model) {
        for (var element : Contents.of(model.root(), EObject.class)) {
            assertTrue(Positions.of(element).length() > 0 || element == model.root());
            var target = element.eClass().getEStructuralFeature("target");
            if (target != null) {
                assertNotNull(element.eGet(target));
            }
        }
    }

    private static List<String> words(String text) {
        return Scanner.scan(text).stream()
                .filter(lexeme -> lexeme.kind() != Lexeme.Kind.SPACE)
                .map(lexeme -> lexeme.text().stripTrailing())
                .toList();
    }

    private static String mutateWords(String text, Random random) {
        var words = new ArrayList<String>(List.of(""));
        Scanner.scan(text).forEach(lexeme -> words.add(text.substring(lexeme.offset(), lexeme.end())));
        int at = random.nextInt(words.size());
        var word = random.nextBoolean()
                ? WORDS.get(random.nextInt(WORDS.size()))
                : words.get(random.nextInt(words.size()));
        var stretch = words.subList(at, Math.min(words.size(), at + 1 + random.nextInt(30)));
        switch (random.nextInt(6)) {
            case 0 -> words.remove(at);
            case 1 -> words.add(at, word);
            case 2 -> stretch.clear();
            case 3 -> words.add(at, String.join("", stretch));
            default -> words.set(at, word);
        }
        return String.join("", words);
    }

    private static String mutateBytes(String text, Random random) {
        var bytes = (text + " ").getBytes(StandardCharsets.UTF_8);
        int at = random.nextInt(bytes.length);
        bytes[at] = (byte) random.nextInt(256);
        return Encodings.decode(random.nextBoolean() ? bytes : Arrays.copyOf(bytes, at));
    }
}
