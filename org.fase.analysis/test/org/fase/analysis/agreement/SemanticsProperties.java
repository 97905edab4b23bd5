package org.fase.analysis.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.generate.Models;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.io.RtsFiles;
import org.fase.analysis.reference.Bisimilarity;
import org.fase.analysis.reference.Graph;
import org.fase.analysis.reference.Graph.Edge;
import org.fase.analysis.reference.ResponseGraphs;
import org.fase.analysis.reference.Specification;
import org.fase.analysis.reference.Term;
import org.fase.analysis.reference.Traces;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Offer;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.TraceKind;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;

@AddLifecycleHook(Seeded.class)
class SemanticsProperties {
    @Provide
    Arbitrary<Specification> models() {
        return Arbitraries.oneOf(Models.general(), Models.general(), Models.networks(), Models.response());
    }

    @Provide
    Arbitrary<Specification> observedModels() {
        return Models.general();
    }

    @Provide
    Arbitrary<Specification> carelessModels() {
        return Models.careless();
    }

    @Property(tries = 60)
    void graphsHaveTheSizesThatTheRulesGive(@ForAll("models") Specification model) {
        var engine = Engine.load(model);
        for (GraphKind kind : GraphKind.values()) {
            if (kind != GraphKind.REDUCED
                    || ResponseGraphs.pending(model.rts("P")).isPresent()) {
                var graph = ResponseGraphs.of(model.rts("P").numbered(), kind);
                assertEquals(Bisimilarity.minimal(graph).size(), engine.size("P", kind, true), "minimal " + kind);
                assertEquals(graph.size(), engine.size("P", kind, false), kind.toString());
            }
        }
    }

    @Property(tries = 100)
    @StatisticsReport(onFailureOnly = true)
    void droppingMarksLeavesABisimilarGraph(@ForAll("models") Specification model) {
        Rts analysed = Engine.analysed(model);
        Statistics.collect(analysed.stateCount() < model.rts("P").size().states());
        Statistics.coverage(fewerStates -> fewerStates.check(true).percentage(share -> share > 5));

        assertTrue(Bisimilarity.holds(model.rts("P"), Graph.of(analysed)));
    }

    @Property(tries = 40)
    void everyStatePrintsAsATermThatParsesBackToIt(@ForAll("models") Specification model) {
        Rts rts = Engine.exported(
                Engine.load(model),
                GraphKind.RTS,
                false,
                file -> RtsFiles.read(file, RunContext.unwatched()).rts(GraphKind.RTS));
        var printed =
                IntStream.range(0, rts.stateCount()).mapToObj(rts.terms()::term).toList();
        var states = model.parse(printed);

        assertEquals(model.rts("P").initial(), states.get(printed.get(Rts.INITIAL)), printed.get(Rts.INITIAL));
        Graph.of(rts).edges().forEach((state, edges) -> {
            Set<Edge<Term>> steps = edges.stream()
                    .map(edge -> new Edge<>(edge.label(), states.get(printed.get(edge.target()))))
                    .collect(Collectors.toSet());
            assertEquals(model.rts("P").edges(states.get(printed.get(state))), steps, printed.get(state));
        });
    }

    @Property(tries = 40)
    void theSimulatorOffersTheStepsOfTheRules(@ForAll("models") Specification model, @ForAll long seed) {
        var simulation = Engine.load(model).simulate("P");
        var random = new Random(seed);
        String start = simulation.term();
        for (int step = 0; step < 12; step++) {
            simulation.take(random.nextInt(simulation.possibleSteps().size()));
        }
        var offered = simulation.possibleSteps();
        var states = model.parse(
                Stream.concat(Stream.of(simulation.term()), offered.stream().map(Step::term))
                        .toList());

        Replay.assertRuns(
                model,
                model.rts("P"),
                List.of(new Witness(start, simulation.history(), List.of(), Count.ZERO, List.of())));
        assertEquals(
                model.rts("P").edges(states.get(simulation.term())),
                offered.stream()
                        .map(step -> new Edge<>(step.label().observable(), states.get(step.term())))
                        .collect(Collectors.toSet()));
    }

    @Property(tries = 40)
    void componentsAccountForEachStep(@ForAll("models") Specification model, @ForAll long seed) {
        var simulation = Engine.load(model).simulate("P");
        var random = new Random(seed);
        for (int taken = 0; taken < 12; taken++) {
            var before = simulation.components();
            var statuses = before.stream()
                    .flatMap(component -> component.offers().stream())
                    .map(Offer::status)
                    .collect(Collectors.toSet());
            assertEquals(!simulation.urgentActions().isEmpty(), statuses.contains(Offer.Status.URGENT));
            simulation.take(random.nextInt(simulation.possibleSteps().size()));
            Step step = simulation.history().get(taken);
            assertEquals(
                    before.size(),
                    step.components().stream()
                            .map(ComponentState::name)
                            .distinct()
                            .count());
            for (int index = 0; index < before.size(); index++) {
                assertEquals(
                        before.get(index).name(), step.components().get(index).name());
                if (!step.changed().contains(index)) {
                    assertEquals(
                            before.get(index).term(),
                            step.components().get(index).term());
                }
            }
            for (var participant : step.participants()) {
                assertTrue(before.get(participant.component()).offers().stream()
                        .anyMatch(offer ->
                                offer.action().equals(participant.action()) && offer.status() != Offer.Status.BLOCKED));
                assertFalse(participant.read()
                        && !step.label().isTimeStep()
                        && step.changed().contains(participant.component()));
            }
        }
    }

    @Property(tries = 40)
    void tracesAreThoseOfTheRules(@ForAll("models") Specification model, @ForAll TraceKind kind) {
        Set<List<Label>> traces = new HashSet<>();
        Engine.load(model).traces("P", kind, 4, traces::add);

        assertEquals(Traces.upTo(model.rts("P").numbered(), kind, 4), traces);
    }

    @Property(tries = 50)
    void fasterMeansRefusalTraceInclusion(@ForAll("models") Specification model) {
        for (var comparison : Engine.load(model).compare(List.of("P", "Q"))) {
            var left = model.rts(comparison.left());
            var right = Bisimilarity.minimal(model.rts(comparison.right()).numbered());

            assertEquals(
                    Traces.shortestDifference(Bisimilarity.minimal(left.numbered()), right)
                            .orElse(0),
                    comparison.refusalTrace().size());
            assertEquals(comparison.faster(), Traces.hasRefusalTrace(right, comparison.refusalTrace()));
            Replay.assertRuns(model, left, comparison.witness().stream().toList());
        }
    }

    @Property(tries = 50)
    void aTestTakesTheLongestRunBeforeSuccess(@ForAll("observedModels") Specification model) {
        EngineChecks.assertTest(model, Engine.load(model));
    }

    @Property(tries = 40)
    void whatIsNoResponseProcessIsRefusedWithTheReason(@ForAll("carelessModels") Specification model) {
        var engine = Engine.load(model);
        var witnesses = assertThrows(
                        NotAResponseProcessException.class, () -> engine.analyze("P", List.of(), List.of()))
                .witnesses();
        var trace = Replay.labels(witnesses.get(0).steps());

        Replay.assertRuns(model, model.rts("P"), witnesses);
        if (witnesses.size() == 1) {
            assertTrue(ResponseGraphs.isForeign(trace.get(trace.size() - 1)) || ResponseGraphs.pendingAfter(trace) < 0);
            assertEquals(ResponseGraphs.shortestOffence(model.rts("P"), trace.size()), trace.size());
        } else {
            var other = Replay.labels(witnesses.get(1).steps());
            assertFalse(ResponseGraphs.pendingAfter(trace) == ResponseGraphs.pendingAfter(other));
            var ends = witnesses.stream().map(Replay::lastTerm).toList();
            assertEquals(1, Set.copyOf(model.parse(ends).values()).size(), ends::toString);
        }
    }
}
