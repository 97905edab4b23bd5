package org.fase.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SavedGraphTest {
    /** It can get stuck with one request pending or with two, in states that look alike. */
    private static final String TWO_DEADLOCKS = "P = in.(out.P + tau.(nil ||| nil) + in.nil)";

    /** In the reduced graph, the endless taus look like those that only wait for an urgent out. */
    private static final String TIME_STOPS = "P = in.rec X. (_tau.X + out.P)";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"RTS", "REDUCED"})
    void mergedDeadlocksAreToldApartAgain(GraphKind kind) {
        var model = Texts.model(TWO_DEADLOCKS);
        var saved = Fase.load(export(model, kind, true));

        assertEquals(
                1, Texts.performance(saved).catastrophicCycle().orElseThrow().from());
        assertEquals(model.size("P", kind, true), saved.size("P", kind, false));
        assertEquals(model.size("P", GraphKind.REDUCED, true), saved.size("P", GraphKind.REDUCED, true));
    }

    @Test
    void minimizingMakesNoResponseProcessOfOneThatLosesRequests() {
        var saved = Fase.load(export(Texts.model("P = in.nil + tau.nil"), GraphKind.RTS, true));

        assertThrows(NotAResponseProcessException.class, () -> Texts.performance(saved));
    }

    @Test
    void aFalseClaimOfMergedStatesIsRefused() throws Exception {
        var file = export(Texts.model("P = in.P"), GraphKind.RTS, true);
        Files.writeString(file, Files.readString(file).replace("minimized=", "mergedPending=\"true\" minimized="));

        assertThrows(NotAResponseProcessException.class, () -> Texts.performance(Fase.load(file)));
    }

    @Test
    void aReducedGraphKeepsItsWarningThroughAnotherExport() {
        var saved = Fase.load(export(Texts.model(TIME_STOPS), GraphKind.REDUCED, false));
        var again = Fase.load(export(saved, GraphKind.REDUCED, true));

        for (var model : List.of(saved, again)) {
            assertTrue(Texts.performance(model).warnings().get(0).startsWith("time can stop for ever"));
        }
    }

    @Test
    void tausBesideAnUrgentAnswerRaiseNoWarning() {
        var model = Texts.model("P = in.rec X. (tau.X + _out.P)");

        assertEquals(
                List.of(),
                Texts.performance(Fase.load(export(model, GraphKind.REDUCED, false)))
                        .warnings());
    }

    @Test
    void theSimulatorFollowsAWitnessOfASavedGraph() {
        var saved = Fase.load(export(Texts.model("P = in.tau.out.P"), GraphKind.RTS, false));
        var witness = Texts.performance(saved).badCycle().orElseThrow().witness();
        var simulation = saved.simulate("P");
        simulation.load(witness);

        assertEquals(witness.steps(), simulation.history());
        assertEquals(3, simulation.elapsedTime());
    }

    @Test
    void theSimulatorShowsWhatIsUrgentInASavedGraph() {
        var simulation = Fase.load(export(Texts.model("P = a.tau"), GraphKind.RTS, false))
                .simulate("P");
        simulation.take(1);
        assertEquals(List.of("a"), simulation.urgentActions());
        assertEquals("a 1-{a}", Texts.labels(simulation.possibleSteps()));
        simulation.take(0);
        simulation.take(1);
        assertEquals("_tau.nil", simulation.term());
        assertEquals(List.of("tau"), simulation.urgentActions());
    }

    @Test
    void theSimulatorRefusesAGraphThatLacksTimeSteps() {
        var saved = Fase.load(export(Texts.model("P = in.out.P"), GraphKind.REDUCED, false));

        assertEquals(new GraphSize(4, 6), saved.size("P", GraphKind.REDUCED, false));
        var error = assertThrows(InputException.class, () -> saved.simulate("P"));
        assertTrue(error.getMessage().endsWith("again with --graph rts"), error.getMessage());
    }

    private Path export(Model model, GraphKind kind, boolean minimize) {
        var file = folder.resolve("saved.rts");
        model.export("P", kind, minimize, file);
        return file;
    }
}
