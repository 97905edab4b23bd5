package org.fase.analysis.semantics.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.Fase;
import org.fase.analysis.Model;
import org.fase.analysis.Texts;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WitnessMatchTest {
    /** The two states after {@code go} differ only beyond where their text is cut, and only the second is stuck. */
    private static final String ALIKE = """
            P = go.(((sum(i : 0..600) b(i).nil) ||{b(*)} nil) ||| L) + go.(((sum(i : 0..600) b(i).nil) ||{b(*)} nil) ||| nil);
            L = a.L;
            """;

    @TempDir
    Path folder;

    @Test
    void statesWhoseTextsAreCutAlikeAreToldApartForEitherEngine() {
        for (var engine : List.of(EngineChoice.EXPLICIT, EngineChoice.SYMBOLIC)) {
            var model = Texts.model(ALIKE).withEngine(engine);
            var simulation = model.simulate("P");
            var offered = simulation.possibleSteps();
            assertEquals(offered.get(0).term(), offered.get(1).term());

            assertEndsInTheDeadlock(model, deadlock(model));
        }
    }

    @Test
    void statesOfASavedGraphWithoutTermsAreToldApart() throws IOException {
        var file = saved(Texts.model("P = go.L + go.nil; L = a.L;"));
        Files.writeString(file, Files.readString(file).replaceAll(" term=\"[^\"]*\"", ""));
        var witness = deadlock(Fase.load(file));
        assertEquals("", witness.steps().get(0).term());

        assertEndsInTheDeadlock(Fase.load(file), witness);
    }

    @Test
    void aWitnessPassesBetweenAModelAndItsSavedGraph() {
        var model = Texts.model("P = go.L + go.nil; L = a.L;");
        var saved = Fase.load(saved(model));

        assertEndsInTheDeadlock(saved, deadlock(model));
        assertEndsInTheDeadlock(model, deadlock(saved));
    }

    @Test
    void aWitnessMadeFromTextIsFoundByItsTerms() {
        var go = new Step(Label.visible("go"), "nil", List.of());

        assertEndsInTheDeadlock(
                Texts.model("P = go.L + go.nil; L = a.L;"),
                new Witness("P", List.of(go), List.of(), Count.ZERO, List.of()));
    }

    @Test
    void aStateIsFoundWhateverItIsCalledAndWhereverItsStepIsWritten() {
        var witness = deadlock(Texts.model("P = go.L + go.Stuck; L = a.L; Stuck = b ||{b} nil;"));

        assertEndsInTheDeadlock(Texts.model("P = go.Blocked + go.L; L = a.L; Blocked = b ||{b} nil;"), witness);
    }

    @Test
    void aWitnessFromAGraphWithDroppedMarksIsARunOfThePapersRts() {
        var model = Texts.model("C = in.out.C; P = (C[out -> m] ||{m} C[in -> m]) / {m}")
                .withEngine(EngineChoice.EXPLICIT);
        var performance = Texts.performance(model, 1000);
        var graph = model.graphs().whole("P", Optional.empty(), GraphKind.RTS, false);
        assertTrue(performance.explored().states() < graph.rts().stateCount());
        var witness = performance.worstPaths().get(BigInteger.valueOf(1000));

        var run = graph.locate(witness, RunContext.unwatched()).run();

        assertEquals(witness, graph.rts().witness(run));
    }

    private Path saved(Model model) {
        var file = folder.resolve("saved.rts");
        model.export("P", GraphKind.RTS, false, file);
        return file;
    }

    private static Witness deadlock(Model model) {
        return model.summarize("P", GraphKind.RTS, false)
                .deadlock()
                .orElseThrow()
                .witness();
    }

    private static void assertEndsInTheDeadlock(Model model, Witness witness) {
        var simulation = model.simulate("P");
        simulation.load(witness);
        assertEquals("1", Texts.labels(simulation.possibleSteps()));

        var graph = model.graphs().whole("P", Optional.empty(), GraphKind.RTS, false);
        var rts = graph.rts();
        int[] path = graph.locate(witness, RunContext.unwatched()).run().prefix();
        assertFalse(rts.hasTransition(rts.target(path[path.length - 1]), rts.actions()));
    }
}
