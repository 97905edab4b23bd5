package org.fase.analysis.engine.symbolic;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fase.analysis.engine.PerformanceAnswer;
import org.fase.analysis.engine.SlowestRun;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.paths.LongestWaits;
import org.fase.analysis.engine.symbolic.paths.Relation;
import org.fase.analysis.engine.symbolic.paths.Trail;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.engine.symbolic.relation.TimeStep;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.response.PairingFault;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;

/** Each question of an engine, asked of one compiled network. */
final class SymbolicQuestions {
    private SymbolicQuestions() {}

    /** The size of a graph, and a trace to a deadlock in it. */
    record Census(GraphSize size, Optional<Witness> deadlock) {}

    static PerformanceAnswer analyze(
            SymbolicNetwork network, String name, List<BigInteger> requests, List<BigInteger> witnessed) {
        Relation rts = StateSpace.rts(network);
        long untimed = StateSpace.explore(rts.withoutTime());
        long pending = PendingCounts.ofResponseProcess(rts, name);
        GraphSize size = StateSpace.size(rts, network.pointwise().domain(pending));
        Optional<Witness> deadlock = StateSpace.deadlock(network, untimed);
        ReducedClock reduced = ReducedClock.of(network, pending);
        long stuck = StateSpace.stuck(
                network, reduced.waiting(), rts.clock().orElseThrow().sources(reduced.waiting()));
        Optional<Witness> timeStop = rts.with(reduced).shortestTo(stuck).map(trail -> trail.witness(network));
        return new SymbolicPerformance(
                        network,
                        pending,
                        Stream.concat(requests.stream(), witnessed.stream()).toList())
                .answer(requests, witnessed, size, timeStop, deadlock);
    }

    static Census count(SymbolicNetwork network, String name, GraphKind kind) {
        Relation actions = StateSpace.untimed(network);
        long untimed = StateSpace.explore(actions);
        Relation graph = switch (kind) {
            case RTS -> StateSpace.rts(network);
            case REDUCED ->
                actions.with(ReducedClock.of(network, PendingCounts.ofResponseProcess(StateSpace.rts(network), name)));
            case FULL_STEPS -> actions.with(TimeStep.full(network));
            case UNTIMED -> actions;
        };
        long states = StateSpace.explore(graph);
        network.requireExpanded(states);
        return new Census(StateSpace.size(graph, states), StateSpace.deadlock(network, untimed));
    }

    static SlowestRun longestDelay(SymbolicNetwork network) {
        Relation beforeSuccess = StateSpace.beforeSuccess(network);
        StateSpace.explore(beforeSuccess.withoutTime());
        long states = beforeSuccess.reachable();
        network.requireExpanded(states);
        LongestWaits waiting = new LongestWaits(beforeSuccess, states);
        StateVector initial = network.initialState();
        return waiting.isFinite()
                ? new SlowestRun(
                        Count.of(network.inspection().valueAt(waiting.finite(), initial)),
                        waiting.slowestFrom(initial).witness(network))
                : new SlowestRun(Count.INFINITE, waiting.endlessRun(Trail.at(initial)));
    }

    /** States that are not expanded can look like deadlocks, but a shortest path never ends in one or passes one by. */
    static Optional<Witness> deadlock(SymbolicNetwork network) {
        long states = StateSpace.untimed(network).reachable();
        Optional<Witness> trace = StateSpace.deadlock(network, states);
        if (trace.isEmpty()) {
            network.requireExpanded(states);
        }
        return trace;
    }

    static Optional<Witness> occurrence(SymbolicNetwork network, Predicate<Label> actions) {
        Relation untimed = StateSpace.untimed(network);
        Relation sought = Relation.untimed(network, actions);
        long states = untimed.reachable();
        Optional<Trail> lead = untimed.shortestTo(sought.enabledIn(states));
        if (lead.isEmpty()) {
            network.requireExpanded(states);
        }
        return lead.map(trail -> trail.then(
                        List.of(sought.action(trail.end(), Direction.FORWARD, (label, target) -> true)
                                .orElseThrow()))
                .witness(network));
    }

    static Evidence latency(SymbolicNetwork network, Pairing pairing, Optional<BigInteger> deadline) {
        Relation rts = StateSpace.rts(network);
        StateSpace.explore(rts.withoutTime());
        PendingCounts pending = new PendingCounts(rts, pairing, label -> false);
        if (pending.counts().isEmpty()) {
            PairingFault fault = pending.fault();
            return new Evidence.Unpaired(fault.reason(), fault.traces());
        }
        return new SymbolicLatency(rts, pairing, pending.counts().get())
                .slowest()
                .asLatency(pairing, deadline);
    }
}
