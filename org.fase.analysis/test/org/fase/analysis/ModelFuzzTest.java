package org.fase.analysis;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.dsl.parser.Lexeme;
import org.fase.dsl.parser.Scanner;
import org.junit.jupiter.api.Test;

/**
 * Mutates the examples so that most still parse, and takes them through the engine. For a long run, set
 * fase.fuzz.rounds.
 */
class ModelFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fase.fuzz.rounds", 100);
    private static final long SEED = Long.getLong("fase.fuzz.seed", 1);
    private static final Path FILE = Path.of("mutant.pafas");
    private static final Limits SMALL = Limits.DEFAULT
            .with(Limit.STATES, 500)
            .with(Limit.TERMS, 20_000)
            .with(Limit.UNFOLDING, 200)
            .with(Limit.RANGE, 50)
            .with(Limit.FORMULA, 1);
    private static final List<List<String>> INTERCHANGEABLE = List.of(
            List.of("0", "1", "2", "7", "4294967296", "9223372036854775807"),
            List.of("+", "-", "*", "/", "%"),
            List.of("==", "!=", "<", "<=", ">", ">="),
            List.of("||", "|||"),
            List.of("sum", "par"),
            List.of("in", "out", "_in", "_out", "tau", "omega", "in.in", "out.out"));

    @Test
    void everyMutantEndsInAResultAPositionedErrorOrALimit() throws IOException {
        List<String> originals = new ArrayList<>();
        for (var name : List.of("buffers", "catastrophic", "periodic", "pipeline-and-farm")) {
            originals.add(Files.readString(Path.of("../examples", name + ".pafas")));
        }
        int analysed = 0;
        for (int round = 0; round < ROUNDS; round++) {
            var random = new Random((SEED * 1_000_003L + round) * 0x9E3779B97F4A7C15L);
            var text = mutate(originals.get(round % originals.size()), random);
            try {
                analysed += isAnalysed(text, random) ? 1 : 0;
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("Round " + round + " of seed " + SEED + ":\n" + text, failure);
            }
        }
        assertTrue(analysed > ROUNDS / 20 && analysed < ROUNDS, "analysed " + analysed);
    }

    private static boolean isAnalysed(String text, Random random) {
        try {
            var model = Fase.load(FILE, Map.of(FILE, text), SMALL, Monitor.NONE);
            var process = model.processes().get(random.nextInt(model.processes().size()));
            model.analyze(process, List.of(BigInteger.TWO), List.of(BigInteger.TWO));
            return true;
        } catch (NotAResponseProcessException | LimitException explained) {
            return false;
        } catch (InputException refused) {
            assertTrue(refused.problems().stream().allMatch(p -> p.range().isPresent()), refused::getMessage);
            return false;
        }
    }

    private static String mutate(String text, Random random) {
        var lexemes = Scanner.scan(text).stream().filter(l -> !l.isHidden()).toList();
        var words = new ArrayList<>(lexemes.stream().map(Lexeme::text).toList());
        for (int mutations = 1 + random.nextInt(3); mutations > 0; ) {
            int at = random.nextInt(words.size());
            var choices = replacements(lexemes.get(at), lexemes);
            if (!choices.isEmpty()) {
                words.set(at, choices.get(random.nextInt(choices.size())));
                mutations--;
            }
        }
        return String.join(" ", words).replace(";", ";\n");
    }

    private static List<String> replacements(Lexeme lexeme, List<Lexeme> all) {
        for (var group : INTERCHANGEABLE) {
            if (group.contains(lexeme.text())) {
                return group;
            }
        }
        return all.stream()
                .filter(l -> l.isName() && l.kind() == lexeme.kind())
                .map(Lexeme::text)
                .toList();
    }
}
