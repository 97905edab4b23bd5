package org.fase.analysis.engine.explicit.preorder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.generate.Choices;
import org.fase.analysis.generate.Graphs;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.reference.Graph;
import org.fase.analysis.reference.Graph.Edge;
import org.fase.analysis.reference.Runs;
import org.fase.analysis.reference.Traces;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;

@AddLifecycleHook(Seeded.class)
class RefusalTraceInclusionProperties {
    private static final Graph<Integer> LOOP = Graph.explore(0, state -> List.of(new Edge<>(Label.IN, 0)));

    @Provide
    Arbitrary<List<Graph<Integer>>> pairs() {
        return Choices.arbitrary(choices -> {
            var graph = Graphs.any(choices);
            return List.of(graph, Graphs.variant(choices.oneIn(2) ? Graphs.unrolled(graph, choices) : graph, choices));
        });
    }

    @Property(tries = 300)
    void findsAShortestTraceThatTheOtherLacks(@ForAll("pairs") List<Graph<Integer>> pair) {
        assertShortestDifference(pair.get(0), pair.get(1));
        assertShortestDifference(pair.get(1), pair.get(0));
    }

    @Example
    void followsALongChain() {
        var chain = Graphs.chain(100_000, Label.IN).toRts();
        var run = RefusalTraceInclusion.counterexample(LOOP.toRts(), chain, RunContext.unwatched());

        assertEquals(100_001, run.orElseThrow().prefix().length);
        assertTrue(RefusalTraceInclusion.counterexample(chain, LOOP.toRts(), RunContext.unwatched())
                .isEmpty());
    }

    @Example
    void stopsAtTheLimitOnStates() {
        var context = new RunContext(Limits.DEFAULT.with(Limit.STATES, 5), Monitor.NONE);
        var chain = Graphs.chain(10, Label.IN).toRts();
        var refusal = assertThrows(
                LimitException.class, () -> RefusalTraceInclusion.counterexample(LOOP.toRts(), chain, context));

        assertEquals(Optional.of(Limit.STATES), refusal.limit());
    }

    /** The two budgets force the search on the joint quotient and the one on the graphs as they are. */
    private static void assertShortestDifference(Graph<Integer> left, Graph<Integer> right) {
        var expected = Traces.shortestDifference(left, right);
        var rts = left.toRts();
        for (long budget : new long[] {0, Long.MAX_VALUE}) {
            var run = RefusalTraceInclusion.counterexample(rts, right.toRts(), budget, RunContext.unwatched());
            assertEquals(expected.isPresent(), run.isPresent());
            if (run.isPresent()) {
                var trace = Runs.labels(rts, run.get().prefix());
                trace.removeIf(Label.TAU::equals);
                assertEquals(expected.getAsInt(), trace.size());
                assertFalse(Traces.hasRefusalTrace(right, trace));
            }
        }
    }
}
