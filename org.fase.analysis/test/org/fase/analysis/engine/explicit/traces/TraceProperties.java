package org.fase.analysis.engine.explicit.traces;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.fase.analysis.control.InputException;
import org.fase.analysis.generate.Choices;
import org.fase.analysis.generate.Graphs;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.reference.CriticalPaths;
import org.fase.analysis.reference.Graph;
import org.fase.analysis.reference.Graph.Edge;
import org.fase.analysis.reference.Performance;
import org.fase.analysis.reference.Traces;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.TraceKind;
import org.fase.analysis.runtime.RunContext;

@AddLifecycleHook(Seeded.class)
class TraceProperties {
    private static final int MOST_TIME_FOR_EXHAUSTIVE_SEARCH = 5;
    private static final Comparator<List<Label>> DICTIONARY = Comparator.comparing(
            labels -> labels.stream().map(Label::toString).toArray(String[]::new), Arrays::compare);

    /** A time step, in, a time step, out, and so on; the taus go round in the third state. */
    private static final Graph<Integer> CELL = Graph.explore(0, state -> switch (state) {
        case 1 -> List.of(new Edge<>(Label.IN, 2));
        case 2 -> List.of(new Edge<>(Label.TAU, 2), new Edge<>(Label.FULL_TIME_STEP, 3));
        case 3 -> List.of(new Edge<>(Label.OUT, 0));
        default -> List.of(new Edge<>(Label.FULL_TIME_STEP, 1));
    });

    @Provide
    Arbitrary<Graph<Integer>> graphs() {
        return Choices.arbitrary(Graphs::any);
    }

    @Provide
    Arbitrary<Graph<Integer>> responseProcesses() {
        return Choices.arbitrary(choices -> Graphs.unrolled(Graphs.response(choices), choices));
    }

    @Property(tries = 150)
    void listsEveryTraceOnceAndShortestFirst(
            @ForAll("graphs") Graph<Integer> graph, @ForAll TraceKind kind, @ForAll @IntRange(max = 5) int depth) {
        List<List<Label>> traces = new ArrayList<>();
        BoundedTraces.stream(graph.toRts(), kind, depth, traces::add, RunContext.unwatched());

        var order = Comparator.<List<Label>>comparingInt(List::size).thenComparing(DICTIONARY);
        assertEquals(Traces.upTo(graph, kind, depth).stream().sorted(order).toList(), traces);
    }

    @Property(tries = 200)
    void listsEveryWorstPathOnce(
            @ForAll("responseProcesses") Graph<Integer> graph, @ForAll @IntRange(min = 1, max = 2) int n) {
        List<List<Label>> paths = new ArrayList<>();
        Runnable listing = () -> WorstPaths.stream(graph.toRts(), n, paths::add, RunContext.unwatched());
        Count rp = Performance.response(graph, n);
        Assume.that(rp.isInfinite() || rp.compareTo(Count.of(MOST_TIME_FOR_EXHAUSTIVE_SEARCH)) <= 0);

        if (rp.isInfinite()) {
            var refusal = assertThrows(InputException.class, listing::run);
            assertTrue(refusal.getMessage().contains("rp(" + n + ") is infinite"));
        } else {
            listing.run();
            assertEquals(
                    CriticalPaths.worst(graph, n).stream().sorted(DICTIONARY).toList(), paths);
        }
    }

    @Example
    void stopsWhenTheSinkHasEnough() {
        List<List<Label>> traces = new ArrayList<>();
        BoundedTraces.stream(
                CELL.toRts(),
                TraceKind.REFUSAL,
                Integer.MAX_VALUE,
                trace -> traces.add(trace) && traces.size() < 3,
                RunContext.unwatched());

        assertEquals("[[1], [1, in], [1, in, 1]]", traces.toString());
    }

    @Example
    void stopsWhenNoTraceIsLonger() {
        List<List<Label>> traces = new ArrayList<>();
        var rts = Graphs.chain(2, Label.IN).toRts();
        BoundedTraces.stream(rts, TraceKind.DISCRETE, Integer.MAX_VALUE, traces::add, RunContext.unwatched());

        assertEquals("[[in], [in, in]]", traces.toString());
    }

    @Example
    void leavesOutTausThatGoRound() {
        List<List<Label>> paths = new ArrayList<>();
        WorstPaths.stream(CELL.toRts(), 2, paths::add, RunContext.unwatched());

        assertEquals("[[1, in, 1, out, 1, in, 1]]", paths.toString());
    }

    /** States 1 and 2 are bisimilar, though only one of them has a request pending. */
    @Example
    void keepsBisimilarStatesWithDifferentRequestsApart() {
        var graph = Graph.explore(
                0,
                state -> state == 0
                        ? List.of(new Edge<>(Label.IN, 1), new Edge<>(Label.FULL_TIME_STEP, 2))
                        : List.of(new Edge<>(Label.TAU, state)));
        List<List<Label>> paths = new ArrayList<>();
        WorstPaths.stream(graph.toRts(), 1, paths::add, RunContext.unwatched());

        assertEquals("[[1]]", paths.toString());
    }

    @Example
    void followsALongWorstPath() {
        List<Integer> lengths = new ArrayList<>();
        WorstPaths.stream(CELL.toRts(), 25_000, path -> lengths.add(path.size()), RunContext.unwatched());

        assertEquals(List.of(99_999), lengths);
    }
}
