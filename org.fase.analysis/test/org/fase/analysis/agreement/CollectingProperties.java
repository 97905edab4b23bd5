package org.fase.analysis.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.engine.explicit.ExplicitEngine;
import org.fase.analysis.engine.symbolic.SymbolicEngine;
import org.fase.analysis.engine.symbolic.diagram.Collecting;
import org.fase.analysis.generate.Models;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.reference.ResponseGraphs;
import org.fase.analysis.reference.Specification;
import org.fase.analysis.result.BadCycle;
import org.fase.analysis.result.CatastrophicCycle;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.ModelSource;
import org.fase.analysis.source.SourceFiles;

/**
 * Every question of the symbolic engine against the explicit one, with a collection of nodes at every chance. Ordinarily only
 * large models lead to one, so a diagram that is used after it was given up would go unnoticed.
 */
@AddLifecycleHook(Seeded.class)
class CollectingProperties {
    private static final Path FILE = Path.of("generated.pafas").toAbsolutePath();
    private static final List<BigInteger> REQUESTS =
            LongStream.of(1, 2, 7, 1_000_001).mapToObj(BigInteger::valueOf).toList();

    private final SymbolicEngine symbolic = new SymbolicEngine(RunContext.unwatched(), Collecting.AT_EVERY_CHANCE);
    private final ExplicitEngine explicit = new ExplicitEngine(RunContext.unwatched());

    @Provide
    Arbitrary<Specification> responseModels() {
        return Arbitraries.oneOf(Models.response(), Models.routes());
    }

    @Provide
    Arbitrary<Specification> carelessModels() {
        return Models.careless();
    }

    @Provide
    Arbitrary<Specification> servers() {
        return Arbitraries.oneOf(Models.response(), Models.routes(), Models.careless());
    }

    @Provide
    Arbitrary<Specification> models() {
        return Models.general();
    }

    @Property(tries = 80)
    void analyzing(@ForAll("responseModels") Specification model) {
        var process = open(model).process("P");
        var result = symbolic.analyze(process, REQUESTS, REQUESTS);

        assertEquals(
                SymbolicProperties.answers(explicit.analyze(process, REQUESTS, List.of())),
                SymbolicProperties.answers(result));
        result.worstPaths().forEach((n, path) -> assertEquals(result.values().get(n), Replay.timeSteps(path)));
        assertRuns(model, result.worstPaths().values().stream());
        assertRuns(model, result.badCycle().map(BadCycle::witness).stream());
        assertRuns(model, result.catastrophicCycle().map(CatastrophicCycle::witness).stream());
        assertEquals(
                explicit.summarize(process, GraphKind.REDUCED).size(),
                symbolic.summarize(process, GraphKind.REDUCED).size());
    }

    @Property(tries = 30)
    void refusing(@ForAll("carelessModels") Specification model) {
        var process = open(model).process("P");
        var expected =
                assertThrows(NotAResponseProcessException.class, () -> explicit.analyze(process, List.of(), List.of()));
        var found =
                assertThrows(NotAResponseProcessException.class, () -> symbolic.analyze(process, List.of(), List.of()));

        assertEquals(mostSteps(expected.witnesses().stream()), mostSteps(found.witnesses().stream()));
        assertRuns(model, found.witnesses().stream());
    }

    @Property(tries = 60)
    void measuringTheLatency(@ForAll("servers") Specification model) {
        var process = open(model).process("P");
        var found =
                symbolic.latency(process, Pairing.IN_AND_OUT, Optional.empty()).evidence();

        assertEquals(
                latency(explicit.latency(process, Pairing.IN_AND_OUT, Optional.empty())
                        .evidence()),
                latency(found));
        assertRuns(model, found.witness().stream());
    }

    @Property(tries = 40)
    void countingAndTesting(@ForAll("models") Specification model) {
        var process = open(model).process("P");
        var observed = open(model).observed("P", "O");
        var slowest = symbolic.longestDelay(observed).slowest();

        for (GraphKind kind : List.of(GraphKind.RTS, GraphKind.FULL_STEPS, GraphKind.UNTIMED)) {
            assertEquals(
                    ResponseGraphs.of(model.rts("P"), kind).size(),
                    symbolic.summarize(process, kind).size());
        }
        assertEquals(explicit.longestDelay(observed).slowest().timeSteps(), slowest.timeSteps());
        assertEquals(slowest.timeSteps(), Replay.timeSteps(slowest.witness()));
    }

    @Property(tries = 40)
    void seekingTraces(@ForAll("models") Specification model) {
        var process = open(model).process("P");
        var other = open(model).process("Q");
        var deadlock = symbolic.deadlock(process);
        var action = symbolic.occurrence(process, Label.visible("b")::equals);
        var outside = symbolic.traceOutside(process, other);

        assertEquals(mostSteps(explicit.deadlock(process).stream()), mostSteps(deadlock.stream()));
        assertEquals(
                mostSteps(explicit.occurrence(process, Label.visible("b")::equals).stream()),
                mostSteps(action.stream()));
        assertEquals(
                explicit.traceOutside(process, other).map(CollectingProperties::visibleActions),
                outside.map(CollectingProperties::visibleActions));
        assertRuns(model, Stream.of(deadlock, action, outside).flatMap(Optional::stream));
    }

    private static ModelSource open(Specification model) {
        return SourceFiles.open(FILE, Map.of(FILE, model.text()), RunContext.unwatched());
    }

    private static void assertRuns(Specification model, Stream<Witness> witnesses) {
        Replay.assertRuns(model, model.rts("P"), witnesses.toList());
    }

    private static Optional<Integer> mostSteps(Stream<Witness> witnesses) {
        return witnesses.map(run -> run.steps().size()).max(Integer::compare);
    }

    private static long visibleActions(Witness witness) {
        return Replay.count(witness.steps(), label -> label.kind() == Label.Kind.VISIBLE);
    }

    private static Optional<Count> latency(Evidence evidence) {
        return evidence instanceof Evidence.Latency found ? Optional.of(found.latency()) : Optional.empty();
    }
}
