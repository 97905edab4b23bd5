package org.fase.presentation.diagram;

import static org.fase.presentation.diagram.Samples.labels;
import static org.fase.presentation.diagram.Samples.transitions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fase.analysis.Model;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Witness;
import org.fase.analysis.rts.CycleKind;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.TransitionSystem;
import org.junit.jupiter.api.Test;

class DiagramTest {
    @Test
    void highlightsTheCatastrophicCycleWhereMinimizingMergedDeadlocks() {
        var model =
                Samples.of("P = in.(out.P + tau.(nil ||| nil) + in.nil)", true).model();

        assertEquals(CycleKind.CATASTROPHIC, model.getCycleKind());
        assertEquals(List.of("1"), Samples.labels(model, Highlight.CYCLE));
        assertEquals(List.of("in", "τ"), Samples.labels(model, Highlight.PATH));
    }

    @Test
    void aSmallGraphIsWholeWithItsBadCycle() {
        var model = Samples.buffer("Fifo", 1, GraphKind.RTS, false).model();
        assertEquals("Fifo (N = 1): RTS", Notation.title(model));
        assertEquals("8 states, 20 transitions. A bad cycle is highlighted.", Notation.summary(model));
        assertEquals(20, transitions(model).size());
        assertEquals(List.of("1", "1", "in", "out"), labels(model, Highlight.CYCLE));
        assertEquals(
                "State 0: initial, 0 pending requests",
                Notation.describe(model.getInitial()).lines().findFirst().get());
    }

    @Test
    void aCatastrophicCycleComesWithThePathToIt() {
        var model = Samples.of("P = in.Try; Try = tau.Try + out.P;").model();
        assertEquals(CycleKind.CATASTROPHIC, model.getCycleKind());
        assertEquals(List.of("in"), labels(model, Highlight.PATH));
        assertEquals(List.of("1", "τ"), labels(model, Highlight.CYCLE));
        assertEquals(Highlight.PATH, model.getInitial().getHighlight());
    }

    @Test
    void theUntimedGraphHasNoBadCycle() {
        var model = Samples.buffer("Fifo", 1, GraphKind.UNTIMED, false).model();

        assertEquals("Fifo (N = 1): untimed graph", Notation.heading(model));
        assertEquals("4 states, 6 transitions.", Notation.summary(model));
    }

    @Test
    void otherProcessesHaveNeitherCycleNorPendingRequests() {
        var model = Samples.of("P = (a.b.P) / {b};").model();
        assertEquals(CycleKind.NONE, model.getCycleKind());
        assertEquals(Set.of("a", "τ[b]", "1", "1−{a}"), Set.copyOf(labels(model, Highlight.NONE)));
        assertFalse(Notation.describe(model.getInitial()).contains("pending"));
    }

    @Test
    void aLargeGraphShowsItsWholeCycleAndCountsTheRest() {
        var diagram = Samples.buffer("Pipe", 7, GraphKind.RTS, false);
        var model = diagram.model();
        assertTrue(model.isExcerpt());
        assertTrue(model.getStates().size() < 80);
        assertEquals(12, labels(model, Highlight.CYCLE).size(), "in, 8 moves, out and 2 time steps");
        assertTrue(
                Notation.size(model).startsWith("Showing " + model.getStates().size() + " of 17,672 states;"));
        var rts = diagram.graph().rts();
        for (var state : model.getStates()) {
            assertEquals(
                    rts.endOfTransitions(state.getNumber()) - rts.firstTransition(state.getNumber()),
                    state.getTransitions().size() + state.getHiddenTransitions());
        }
    }

    @Test
    void expandingAStateShowsItsTransitionsAndCanBeResumed() {
        var diagram = Samples.buffer("Pipe", 3, GraphKind.RTS, false);
        int partial = diagram.model().getStates().stream()
                .filter(state -> state.getHiddenTransitions() > 0)
                .findFirst()
                .orElseThrow()
                .getNumber();
        var larger = diagram.expanded(partial, Monitor.NONE).model();
        assertTrue(numbers(larger).containsAll(numbers(diagram.model())));
        assertTrue(larger.getStates().stream()
                .anyMatch(state -> state.getNumber() == partial && state.getHiddenTransitions() == 0));
        assertEquals(numbers(larger), numbers(diagram.showing(numbers(larger)).model()));
    }

    @Test
    void expandingEndsWithTheWholeGraph() {
        var diagram = Samples.buffer("Pipe", 3, GraphKind.RTS, false);
        for (var model = diagram.model(); model.isExcerpt(); model = diagram.model()) {
            diagram = diagram.expanded(Monitor.NONE);
            assertTrue(transitions(diagram.model()).size() > transitions(model).size());
        }
        assertEquals(
                diagram.graph().rts().stateCount(), diagram.model().getStates().size());
    }

    @Test
    void aStateWithThousandsOfTransitionsIsDrawnInPart() {
        var model = Samples.of("P = sum(i : 1..3000) _a(i).P + _tau.P;").model();
        assertTrue(transitions(model).size() < 300);
        assertEquals(3001, transitions(model).size() + model.getInitial().getHiddenTransitions());
    }

    @Test
    void aLongRunIsDrawnAroundTheStepThatIsAskedFor() {
        var diagram = Samples.of("P = in.Wait(900); Wait(k) = if (k == 0) out.P else _tau.Wait(k - 1);");
        assertTrue(diagram.step(diagram.model(), 700).isEmpty());
        var further = diagram.reaching(700);
        assertEquals("τ", Notation.label(further.step(further.model(), 700).orElseThrow()));
        assertTrue(further.model().getStates().size() <= 200);
        assertTrue(RunRows.of(further.model(), 1).isPresent());
    }

    @Test
    void everyStepOfAnAnalysisWitnessIsFound() {
        var witness = Samples.worstPath("Pipe", 3, 5);
        var diagram = Samples.buffer("Pipe", 3, GraphKind.RTS, false).withWitness(witness, Monitor.NONE);
        var model = diagram.model();
        assertEquals(CycleKind.NONE, model.getCycleKind());
        var state = model.getInitial();
        for (int step = 1; step <= witness.steps().size(); step++) {
            var transition = diagram.step(model, step).orElseThrow();
            assertEquals(state, transition.getSource());
            state = transition.getTarget();
            assertEquals(witness.steps().get(step - 1).term(), state.getTerm());
            assertTrue(transition.getHighlight() != Highlight.NONE);
        }
    }

    @Test
    void theRunOfAnInfiniteProcessKeepsItsOwnActionsAndClaimsNoSize() {
        var model = Samples.model("P = C(0)[ask -> in]; C(i) = ask.work<2>.C(i + 1) + if (i == 3) bad.nil;");
        var witness = model.verify(model.assertion("P never bad")).witness().orElseThrow();

        var system = Diagram.unmarked(model.graphs().around("P", Optional.empty(), witness), Monitor.NONE)
                .withWitness(witness, Monitor.NONE)
                .model();

        assertEquals(
                List.of("bad", "in[ask]", "in[ask]", "in[ask]", "work", "work", "work"),
                labels(system, Highlight.PATH));
        assertEquals("Showing 8 states; only the run's surroundings were explored", Notation.size(system));
    }

    @Test
    void aCycleIsCalledWhatItsResultCallsIt() {
        var text = "P = in.Q; Q = retry.Q + out.P; R = P / {retry}; S = in.out.S;";
        var model = Samples.model(text);
        var catastrophic =
                model.analyze("R", List.of(), List.of()).catastrophicCycle().orElseThrow();
        var bad = model.analyze("S", List.of(), List.of()).badCycle().orElseThrow();
        var starving =
                model.verify(model.assertion("P answers in with out")).witness().orElseThrow();

        assertEquals(CycleKind.CATASTROPHIC, cycleKind(model, "R", catastrophic.witness()));
        assertEquals(CycleKind.BAD, cycleKind(model, "S", bad.witness()));
        assertEquals(CycleKind.NONE, cycleKind(model, "P", starving));
    }

    private static CycleKind cycleKind(Model model, String process, Witness witness) {
        return Diagram.unmarked(model.graphs().around(process, Optional.empty(), witness), Monitor.NONE)
                .withWitness(witness, Monitor.NONE)
                .model()
                .getCycleKind();
    }

    @Test
    void aWitnessOfAnotherProcessIsRefused() {
        var fifo = Samples.buffer("Fifo", 1, GraphKind.RTS, false);
        var witness = Samples.worstPath("Pipe", 1, 1);
        var refusal = assertThrows(InputException.class, () -> fifo.withWitness(witness, Monitor.NONE));
        assertTrue(refusal.getMessage().contains("step 1 of the witness is not in this graph"));
    }

    @Test
    void aHiddenActionLeadsToBothItsPrefixes() throws IOException {
        var diagram = Samples.buffer("Pipe", 1, GraphKind.RTS, false);
        var move = transitions(diagram.model()).stream()
                .filter(transition -> Notation.label(transition).equals("τ[move(0)]"))
                .findFirst()
                .orElseThrow();
        var text = Files.readString(Samples.BUFFERS);
        assertEquals(
                Set.of("in", "out"),
                diagram.sources(move).stream()
                        .map(range -> text.substring(range.offset(), range.offset() + range.length()))
                        .collect(Collectors.toSet()));
    }

    private static List<Integer> numbers(TransitionSystem model) {
        return model.getStates().stream().map(State::getNumber).toList();
    }
}
