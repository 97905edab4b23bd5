package org.fase.analysis.graph.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.runtime.RunContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every damaged file ends in a graph or a positioned message. The property fase.fuzz.rounds makes the run longer. */
class RtsFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fase.fuzz.rounds", 1_500);
    private static final List<String> VALUES = List.of(
            "", "0", "1", "2", "3", "-1", "4", "99999999999", "in", "out", "tau", "true", "full-step", "reduced");
    private static final List<String> PIECES = List.of(
            "<", ">", "\"", "&", "&#0;", "<!--", "<![CDATA[", "<!DOCTYPE a [", "<?a", "<urgent/>", " excerpt='1'", ":");

    @TempDir
    Path folder;

    @Test
    void everyMutantEndsInAGraphOrAPositionedMessage() throws IOException {
        var file = Samples.writeCell(folder.resolve("mutant.rts"));
        var valid = Files.readString(file).replaceAll(" pending=\"1\"", "");
        int accepted = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            var random = new Random(seed * 0x9E3779B97F4A7C15L);
            var text = new StringBuilder(valid);
            for (int mutations = 1 + random.nextInt(3); mutations > 0 && !text.isEmpty(); mutations--) {
                mutate(text, random);
            }
            Files.writeString(file, text, ISO_8859_1);
            try {
                accepted += isAccepted(file) ? 1 : 0;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("seed " + seed + ":\n" + text, e);
            }
        }
        assertTrue(accepted > 0 && accepted < ROUNDS, "both outcomes are tried");
    }

    private static boolean isAccepted(Path file) {
        try {
            var model = Samples.readModel(file);
            var rts = RtsFiles.read(file, RunContext.unwatched()).rts(GraphKind.FULL_STEPS);
            assertEquals(
                    model.getStateCount() + model.getTransitionCount(),
                    Samples.describe(rts).size());
            return true;
        } catch (InputException e) {
            assertEquals(file, e.problems().get(0).range().orElseThrow().file());
            return false;
        }
    }

    private static void mutate(StringBuilder text, Random random) {
        int at = random.nextInt(text.length());
        int lineStart = text.lastIndexOf("\n", at) + 1;
        int lineEnd = Math.max(lineStart, text.indexOf("\n", lineStart) + 1);
        switch (random.nextInt(8)) {
            case 0 -> text.setCharAt(at, (char) random.nextInt(256));
            case 1 -> text.delete(at, at + random.nextInt(20));
            case 2 -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
            case 3 -> text.delete(lineStart, lineEnd);
            case 4 ->
                text.insert(text.indexOf("\n", random.nextInt(text.length())) + 1, text.substring(lineStart, lineEnd));
            default -> {
                int start = text.indexOf("=\"", at) + 2;
                int end = text.indexOf("\"", start);
                if (end >= start) {
                    text.replace(start, end, VALUES.get(random.nextInt(VALUES.size())));
                }
            }
        }
    }
}
