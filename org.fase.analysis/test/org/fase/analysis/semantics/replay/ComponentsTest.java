package org.fase.analysis.semantics.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.fase.analysis.Simulation;
import org.fase.analysis.Texts;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Offer;
import org.fase.analysis.result.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComponentsTest {
    private static final String PIPE = """
            Cell = in.out.Cell;
            Stage(i) = if (i == 0) Cell[in -> move] else Cell[out -> move];
            P = (Stage(0) ||{move} Stage(1)) / {move}""";

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            P = par(i : 0..1) Phil(i, 1 - i, 7); Phil(i, j, k) = a(i) # Phil(0); Phil(1)
            P = Q(0, 1, 5) ||| Q(0, 2, 5) ||| Lock(0); Q(i, j, k) = a(i, j); Lock(n) = b # Q(0, 1); Q(0, 2); Lock
            P = R ||| R; R = a.R # "R #1; R #2"
            P = par(i : 4..5) C[a -> put(i)]; C = a.C # "C #4; C #5"
            P = a.b ||| Q; Q = c # P; Q
            P = nil # nil
            """)
    void componentsHaveShortNamesFromTheModel(String model, String names) {
        var components = Texts.model(model).simulate("P").components();
        assertEquals(names, components.stream().map(ComponentState::name).collect(Collectors.joining("; ")));
    }

    @Test
    void aStepTellsWhoTookPartWithWhichOwnAction() {
        var handOver = take(Texts.model(PIPE).simulate("P"), "in", "tau[move]");
        assertEquals("0:in 1:out", participants(handOver));
        assertEquals(List.of(0, 1), handOver.changed());
        assertEquals(List.of("out.Cell", "Cell"), terms(handOver.components()));
    }

    @Test
    void aUnitOfTimeIsPutDownToThePrefixesThatHadMostLeft() {
        var simulation = Texts.model("P = a<3> ||{a, c} (a + c) ||| _b ||| d").simulate("P");
        assertEquals("0:a 3:d", participants(take(simulation, "1-{b}")));
        assertEquals("0:a", participants(take(simulation, "1-{b,d}")));
    }

    @Test
    void aMarkedActionWithoutAPartnerWaitsAndIsNotUrgent() {
        var simulation = Texts.model(PIPE).simulate("P");
        take(simulation, "1", "in");
        var offer = simulation.components().get(0).offers().get(0);
        assertEquals(List.of("in", "move", 0L), List.of(offer.action(), offer.sharedAs(), offer.bound()));
        assertEquals(Offer.Status.ENABLED, offer.status());
        assertEquals(List.of(), simulation.urgentActions());
        assertEquals(List.of("move"), simulation.waitingActions());

        take(simulation, "1");
        assertEquals(List.of("tau"), simulation.urgentActions());
        assertEquals(List.of(), simulation.waitingActions());
    }

    @Test
    void theOperandsOfAForkAppearInLanesOfTheirOwn() {
        var simulation = Texts.model("P = go.(A ||| B); A = a; B = b").simulate("P");
        assertEquals(List.of("P", "", ""), terms(simulation.components()));
        var fork = take(simulation, "go");
        assertEquals(List.of("", "A", "B"), terms(fork.components()));
        assertEquals(List.of(0, 1, 2), fork.changed());
        assertEquals(List.of("", "nil", "B"), terms(take(simulation, "a").components()));
        assertEquals(fork.components(), simulation.run().componentsAfter(1));
    }

    @Test
    void aWitnessHasTheSameStepsAsItsSimulation() {
        var model = Texts.model(PIPE);
        var witness = Texts.performance(model).badCycle().orElseThrow().witness();
        var simulation = model.simulate("P");
        simulation.load(witness);
        assertEquals(witness.steps(), simulation.history());
        assertEquals(witness.initialComponents(), simulation.run().initialComponents());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            S[ask(*) -> in, reply -> out] # in[ask(1)] out[reply]
            (S ||| nil)[ask(1) -> q][q -> in, reply -> out] # in[q] out[reply]
            (S[ask(*) -> in] ||{in} rec X. in.X)[reply -> out] # in[ask(1)] out[reply]
            """)
    void aWitnessKeepsTheActionThatWasRelabelledToInOrOut(String process, String labels) {
        var model = Texts.model("S = _ask(1).reply.S; P = " + process);
        var steps = Texts.performance(model).badCycle().orElseThrow().witness().cycle().stream()
                .filter(step -> step.label().equals(Label.IN) || step.label().equals(Label.OUT))
                .map(step -> step.label().detailed())
                .sorted();
        assertEquals(labels, steps.collect(Collectors.joining(" ")));
    }

    /** Returns the last step. */
    private static Step take(Simulation simulation, String... labels) {
        for (String label : labels) {
            simulation.take(
                    List.of(Texts.labels(simulation.possibleSteps()).split(" ")).indexOf(label));
        }
        return simulation.history().get(simulation.history().size() - 1);
    }

    private static String participants(Step step) {
        return step.participants().stream()
                .map(part -> part.component() + ":" + part.action())
                .collect(Collectors.joining(" "));
    }

    private static List<String> terms(List<ComponentState> components) {
        return components.stream().map(ComponentState::term).toList();
    }
}
