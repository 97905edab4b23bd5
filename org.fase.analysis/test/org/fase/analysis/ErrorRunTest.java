package org.fase.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.Deadlock;
import org.fase.analysis.result.ErrorRun;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.TraceKind;
import org.fase.analysis.runtime.RunContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An error that is met while exploring comes with a run that leads to it. */
class ErrorRunTest {
    private static final String MODEL = """
            Down(i) = in.out.Down(i - 1) + if (6 / i > 6) nil;
            Idle = tau.Idle;
            P = Idle ||| Down(2);
            Fine = in.out.Fine;
            User = _in._out._in._out._omega;
            """;

    private static final String RUN = "in out in out";

    @ParameterizedTest
    @EnumSource(EngineChoice.class)
    void everyQuestionGivesTheRun(EngineChoice engine) {
        var model = Texts.model(MODEL).withEngine(engine);
        List<Executable> questions = new ArrayList<>(List.of(
                () -> model.analyze("P", List.of(), List.of()),
                () -> model.bottlenecks("P"),
                () -> model.compare(List.of("Fine", "P")),
                () -> model.size("P", GraphKind.RTS, false),
                () -> model.size("P", GraphKind.UNTIMED, true),
                () -> model.traces("P", TraceKind.REFUSAL, 6, trace -> true),
                () -> model.worstPaths("P", 1, path -> true)));
        Stream.of(
                        "P deadlock free",
                        "P never x",
                        "P implements Fine",
                        "Fine implements P",
                        "P faster than P",
                        "P answers in with out",
                        "P takes at most n")
                .forEach(claim -> questions.add(() -> model.verify(model.assertion(claim))));

        for (var question : questions) {
            var run = runOf(question);
            assertEquals("P", run.process());
            assertEquals(RUN, Texts.labels(run.witness().steps()));
        }
    }

    @ParameterizedTest
    @EnumSource(EngineChoice.class)
    void theRunOfATestNamesItsObserverAndDoesNotPassOmega(EngineChoice engine) {
        var model = Texts.model(MODEL + "Late = User + omega.Bad(0); Bad(i) = a(1 / i);")
                .withEngine(engine);

        for (var run : List.of(
                runOf(() -> model.test("P", "Late")),
                runOf(() -> model.verify(model.assertion("P passes Late within 9"))))) {
            assertEquals("P", run.process());
            assertEquals(Optional.of("Late"), run.observer());
            assertEquals(RUN, Texts.labels(run.witness().steps()));
        }
    }

    @Test
    void theSymbolicEngineFindsARunAmongStatesThatCannotBeListed() {
        var model = Texts.model(
                        "C(i) = a(i).go.C(i); D(k) = go.go.D(k - 1) + if (1 / k > 1) nil; P = (par{go}(i : 1..60) C(i)) ||{go} D(1);")
                .withEngine(EngineChoice.SYMBOLIC);

        assertEquals(
                122,
                runOf(() -> model.size("P", GraphKind.RTS, false))
                        .witness()
                        .steps()
                        .size());
    }

    @Test
    void anErrorInTheFirstStateHasNoRun() {
        var error = assertThrows(InputException.class, () -> Texts.model(MODEL).size("Down(0)", GraphKind.RTS, false));

        assertEquals(Optional.empty(), error.run());
    }

    @Test
    void theRunCanBeSimulatedUpToTheStepThatFailsAndDrawn() {
        var model = Texts.model(MODEL);
        var run = runOf(() -> model.size("P", GraphKind.RTS, false)).witness();
        var simulation = model.simulate("P");
        simulation.load(run);

        assertEquals("in out in", Texts.labels(simulation.history()));
        int last = simulation.possibleSteps().stream().map(Step::label).toList().indexOf(Label.OUT);
        assertThrows(InputException.class, () -> simulation.take(last));
        assertEquals(List.of(), Deadlock.waitingAfter(run));

        var graph = model.graphs().around("P", Optional.empty(), run);
        assertEquals(4, graph.locate(run, RunContext.unwatched()).run().prefix().length);
    }

    private static ErrorRun runOf(Executable question) {
        var error = assertThrows(InputException.class, question);
        assertTrue(error.getMessage().contains("Division by zero"), error.getMessage());
        return error.run().orElseThrow();
    }
}
