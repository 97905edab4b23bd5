package org.fase.analysis.engine.latest;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.engine.latest.search.UntimedGraph;
import org.fase.analysis.engine.latest.step.Events;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.response.PairingFault;
import org.fase.analysis.graph.response.PendingRequests;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;

/**
 * What the states without time tell about a process, before any run is timed: that no error can be reached, which local states
 * occur, and whether requests and responses pair up.
 */
record Survey(Events events, UntimedGraph graph) {
    /** For a graph that is cut short. */
    PairingFault fault(Pairing pairing, Predicate<Label> forbidden) {
        return new PendingRequests(graph.rts(), pairing, forbidden, context()).fault(context());
    }

    /** By a shortest run. The transitions of a reduced graph differ in length, so this is Dijkstra's algorithm. */
    Optional<Witness> deadlock() {
        Rts rts = graph.rts();
        IntPredicate isStuck = state -> rts.firstTransition(state) == rts.endOfTransitions(state);
        if (IntStream.range(0, rts.stateCount()).noneMatch(isStuck)) {
            return Optional.empty();
        }
        record Arrival(long steps, int state, int transition) {}
        PriorityQueue<Arrival> open =
                new PriorityQueue<>(Comparator.comparingLong(Arrival::steps).thenComparingInt(Arrival::transition));
        BitSet closed = new BitSet();
        BitSet shortest = new BitSet();
        Arrival arrival = new Arrival(0, Rts.INITIAL, -1);
        while (!isStuck.test(arrival.state())) {
            closed.set(arrival.state());
            for (int transition = rts.firstTransition(arrival.state());
                    transition < rts.endOfTransitions(arrival.state());
                    transition++) {
                if (!closed.get(rts.target(transition))) {
                    open.add(new Arrival(
                            arrival.steps() + graph.firings(transition).size(), rts.target(transition), transition));
                }
            }
            do {
                arrival = open.remove();
            } while (closed.get(arrival.state()));
            shortest.set(arrival.transition());
        }
        return new BreadthFirstSearch(rts, context())
                .toState(Rts.INITIAL, (source, transition) -> shortest.get(transition), isStuck)
                .map(path -> rts.witness(Run.finite(path)));
    }

    /** A run without time into a cycle with a request, if there is one. */
    Optional<Witness> cycleWithRequest() {
        Rts rts = graph.rts();
        TransitionFilter onCycle =
                StrongComponents.of(rts, TransitionFilter.ALL, context()).inner();
        BreadthFirstSearch search = new BreadthFirstSearch(rts, context());
        return search.toTransition(
                        Rts.INITIAL,
                        TransitionFilter.ALL,
                        rts.labelled(Label.IN::equals).and(onCycle))
                .map(lead -> rts.witness(Run.lasso(rts, lead, search.cycleThrough(lead[lead.length - 1], onCycle))));
    }

    /**
     * If one state can have two numbers of pending requests, so can every state after it. A reduced graph shows that where its
     * runs end up, but only if they cannot end up in two different cycles, which might be parts of one in the whole graph.
     */
    boolean endsInOnePlace() {
        Rts rts = graph.rts();
        StrongComponents components = StrongComponents.of(rts, TransitionFilter.ALL, context());
        TransitionFilter inner = components.inner();
        BitSet cyclic = new BitSet();
        BitSet left = new BitSet();
        for (int state = 0; state < rts.stateCount(); state++) {
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                (inner.keeps(state, transition) ? cyclic : left).set(components.componentOf(state));
            }
        }
        cyclic.andNot(left);
        return cyclic.cardinality() <= 1;
    }

    private RunContext context() {
        return events.network().context();
    }
}
