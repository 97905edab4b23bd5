package org.fase.analysis.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.fase.analysis.Model;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.generate.Choices;
import org.fase.analysis.generate.Models;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.reference.ResponseGraphs;
import org.fase.analysis.reference.Specification;
import org.fase.analysis.reference.Traces;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.CatastrophicCycle;
import org.fase.analysis.result.Deadlock;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Witness;

/** The symbolic engine against the explicit one and the reference, with every witness replayed. */
@AddLifecycleHook(Seeded.class)
class SymbolicProperties {
    private static final List<BigInteger> REQUESTS = LongStream.of(1, 2, 3, 7, 29, 1_000_001)
            .mapToObj(BigInteger::valueOf)
            .toList();

    @Provide
    Arbitrary<Specification> responseModels() {
        return Arbitraries.oneOf(Models.response(), Models.response(), Models.routes());
    }

    @Provide
    Arbitrary<Specification> models() {
        return Arbitraries.oneOf(Models.general(), Models.networks(), Models.response());
    }

    @Provide
    Arbitrary<Specification> observedModels() {
        return Models.general();
    }

    @Provide
    Arbitrary<Specification> carelessModels() {
        return Models.careless();
    }

    @Provide
    Arbitrary<Specification> servers() {
        return Arbitraries.oneOf(Models.response(), Models.careless(), Models.networks());
    }

    /** Q allows most traces and P has many taus, so violations lie deep, and the fewest steps are not the fewest actions. */
    @Provide
    Arbitrary<Specification> nearMisses() {
        return Choices.arbitrary(choices -> "P = A0 ||{b} B0;\nQ = S0;\n"
                        + automaton("A", 5, 2, choices, "a", "b", "tau", "tau.tau.tau")
                        + automaton("B", 2, 2, choices, "a", "b", "tau.tau.b")
                        + automaton("S", 4, 3, choices, "a", "b", "a", "b", "tau"))
                .map(Specification::new);
    }

    @Property(tries = 80)
    void bothEnginesGiveTheSamePerformance(@ForAll("responseModels") Specification model) {
        var result = symbolic(model).analyze("P", REQUESTS, REQUESTS);
        var rts = model.rts("P");

        assertEquals(EngineKind.SYMBOLIC, result.engine());
        assertEquals(answers(explicit(model).analyze("P", REQUESTS, List.of())), answers(result));
        assertEquals(rts.size(), result.explored());
        EngineChecks.assertPerformanceShown(model, result, REQUESTS);
    }

    @Property(tries = 60)
    void statesAndTransitionsAreCountedExactly(@ForAll("models") Specification model) {
        for (GraphKind kind : GraphKind.values()) {
            if (kind != GraphKind.REDUCED
                    || ResponseGraphs.pending(model.rts("P")).isPresent()) {
                assertEquals(
                        ResponseGraphs.of(model.rts("P"), kind).size(),
                        symbolic(model).size("P", kind, false),
                        kind::toString);
            }
        }
    }

    @Property(tries = 40)
    void whatIsNoResponseProcessIsRefusedWithTracesAsShort(@ForAll("carelessModels") Specification model) {
        EngineChecks.assertRefused(model, symbolic(model), true);
    }

    @Property(tries = 40)
    void aTestTakesTheLongestRunBeforeSuccess(@ForAll("observedModels") Specification model) {
        EngineChecks.assertTest(model, symbolic(model));
    }

    @Property(tries = 60)
    void untimedAssertionsHaveShortestTraces(@ForAll("models") Specification model) {
        for (String claim : List.of("P deadlock free", "P never {out, b}")) {
            var witness = verify(symbolic(model), claim).witness();

            assertEquals(length(verify(explicit(model), claim).witness()), length(witness), claim);
            Replay.assertRuns(
                    model,
                    ResponseGraphs.of(model.rts("P"), GraphKind.UNTIMED),
                    witness.stream().toList());
        }
    }

    @Property(tries = 60)
    void implementsHasTheReferencesVerdictAndFewestVisibleActions(@ForAll("observedModels") Specification model) {
        assertInclusion(model, "P", "Q");
        assertInclusion(model, "Q", "P");
    }

    @Property(tries = 150)
    void deepViolationsOfImplementsAreFoundToo(@ForAll("nearMisses") Specification model) {
        assertInclusion(model, "P", "Q");
    }

    @Property(tries = 40)
    void everyProcessImplementsItself(@ForAll("models") Specification model) {
        assertTrue(verify(symbolic(model), "P implements P").holds());
    }

    @Property(tries = 90)
    void theLatencyIsThatOfTheReference(@ForAll("servers") Specification model) {
        EngineChecks.assertLatency(model, symbolic(model));
    }

    static List<Object> answers(ResponsePerformance result) {
        return List.of(
                result.catastrophicCycle().map(CatastrophicCycle::from),
                result.asymptotic(),
                result.formula(),
                result.values(),
                length(result.timeStop()),
                length(result.deadlock().map(Deadlock::witness)));
    }

    private static String automaton(String name, int states, int moves, Choices choices, String... prefixes) {
        return IntStream.range(0, states)
                .mapToObj(state -> IntStream.range(0, moves)
                        .mapToObj(move -> choices.of(prefixes) + "." + name + choices.below(states))
                        .collect(Collectors.joining(" + ", name + state + " = ", ";\n")))
                .collect(Collectors.joining());
    }

    private static void assertInclusion(Specification model, String process, String specification) {
        var left = ResponseGraphs.of(model.rts(process), GraphKind.UNTIMED);
        var right = ResponseGraphs.of(model.rts(specification), GraphKind.UNTIMED);
        var expected = Traces.shortestDifference(left.numbered(), right.numbered());
        var result = verify(symbolic(model), process + " implements " + specification);

        assertEquals(EngineKind.SYMBOLIC, result.engine());
        assertEquals(expected.isEmpty(), result.holds());
        result.witness().ifPresent(run -> {
            var labels = Replay.labels(run.steps());
            var trace =
                    labels.stream().filter(label -> !label.equals(Label.TAU)).toList();
            assertEquals(expected.getAsInt(), trace.size());
            assertEquals(Label.Kind.VISIBLE, labels.get(labels.size() - 1).kind());
            assertFalse(Traces.hasRefusalTrace(right, trace));
            Replay.assertRuns(model, left, List.of(run));
        });
    }

    private static Optional<Integer> length(Optional<Witness> witness) {
        return witness.map(run -> run.steps().size());
    }

    private static AssertionResult verify(Model model, String claim) {
        return model.verify(model.assertion(claim));
    }

    private static Model explicit(Specification model) {
        return Engine.load(model).withEngine(EngineChoice.EXPLICIT);
    }

    private static Model symbolic(Specification model) {
        return Engine.load(model).withEngine(EngineChoice.SYMBOLIC);
    }
}
