package org.fase.analysis.engine.symbolic;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fase.analysis.engine.BusiestRun;
import org.fase.analysis.engine.FrozenTime;
import org.fase.analysis.engine.LatencyAnswer;
import org.fase.analysis.engine.PerformanceAnswer;
import org.fase.analysis.engine.SlowestRun;
import org.fase.analysis.engine.StayAnswer;
import org.fase.analysis.engine.TestAnswer;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.paths.Closure;
import org.fase.analysis.engine.symbolic.paths.LongestWaits;
import org.fase.analysis.engine.symbolic.paths.Relation;
import org.fase.analysis.engine.symbolic.paths.Trail;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.engine.symbolic.relation.TimeStep;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.network.Usage;
import org.fase.dsl.threads.LargeStack;

/** Each question of an engine, asked of one compiled network. */
final class SymbolicQuestions {
    private final SymbolicNetwork network;
    private Optional<BigInteger> statesSeen = Optional.empty();

    /** The untimed states, once a question has found them all. */
    private Optional<SymbolicSet> untimedStates = Optional.empty();

    SymbolicQuestions(SymbolicNetwork network) {
        this.network = network;
    }

    /** The size of a graph, and a trace to a deadlock in it. */
    record SizeAndDeadlock(GraphSize size, Optional<Witness> deadlock) {}

    PerformanceAnswer analyze(String name, List<BigInteger> requests, List<BigInteger> witnessed) {
        Relation rts = StateSpace.rts(network);
        SymbolicSet untimed = StateSpace.explore(rts.withoutTime(), Pairing.IN_AND_OUT::isForeign);
        SymbolicFunction pending = PendingCounts.ofResponseProcess(rts, name);
        GraphSize size = StateSpace.size(rts, pending.domain());
        statesSeen = Optional.of(size.exactStates());
        untimedStates = Optional.of(untimed);
        Optional<Witness> deadlock = StateSpace.deadlock(network, untimed);
        ReducedClock reduced = ReducedClock.of(network, pending);
        SymbolicSet stuck = StateSpace.stuck(
                network, reduced.waiting(), rts.clock().orElseThrow().sources(reduced.waiting()));
        Optional<Witness> timeStop = rts.with(reduced).shortestTo(stuck).map(trail -> trail.witness(network));
        SymbolicPerformance performance = new SymbolicPerformance(
                network,
                pending,
                Stream.concat(requests.stream(), witnessed.stream()).toList());
        FrozenTime frozen = FrozenStates.find(rts.with(reduced), rts.with(reduced)::reachable, FrozenTime.TAUS);
        return performance.answer(requests, witnessed, size, timeStop, frozen, deadlock);
    }

    SizeAndDeadlock count(String name, GraphKind kind) {
        Relation actions = StateSpace.untimed(network);
        SymbolicSet untimed =
                StateSpace.explore(actions, label -> kind == GraphKind.REDUCED && Pairing.IN_AND_OUT.isForeign(label));
        Relation graph = switch (kind) {
            case RTS -> StateSpace.rts(network);
            case REDUCED ->
                actions.with(ReducedClock.of(network, PendingCounts.ofResponseProcess(StateSpace.rts(network), name)));
            case FULL_STEPS -> actions.with(TimeStep.full(network));
            case UNTIMED -> actions;
        };
        SymbolicSet states = kind == GraphKind.UNTIMED ? untimed : StateSpace.explore(graph);
        network.requireExpanded(states);
        return new SizeAndDeadlock(StateSpace.size(graph, states), StateSpace.deadlock(network, untimed));
    }

    TestAnswer longestDelay() {
        Relation beforeSuccess = StateSpace.beforeSuccess(network);
        StateSpace.explore(beforeSuccess.withoutTime());
        SymbolicSet states = see(beforeSuccess.reachable());
        network.requireExpanded(states);
        LongestWaits waiting = new LongestWaits(beforeSuccess, states);
        StateVector initial = network.initialState();
        SlowestRun slowest = waiting.isFinite()
                ? new SlowestRun(
                        Count.of(waiting.finite().valueAt(initial)),
                        waiting.slowestFrom(initial).witness(network))
                : new SlowestRun(Count.INFINITE, waiting.endlessRun(Trail.at(initial)));
        return TestAnswer.of(slowest, () -> FrozenStates.find(beforeSuccess, () -> states, FrozenTime.STEPS_OF_A_TEST));
    }

    /** States that are not expanded can look like deadlocks, but a shortest path never ends in one or passes one by. */
    Optional<Witness> deadlock() {
        SymbolicSet states = see(StateSpace.untimed(network).reachable());
        Optional<Witness> trace = StateSpace.deadlock(network, states);
        if (trace.isEmpty()) {
            requireAll(states);
        }
        return trace;
    }

    Optional<Witness> occurrence(Predicate<Label> actions) {
        Relation untimed = StateSpace.untimed(network);
        Relation sought = Relation.untimed(network, actions);
        SymbolicSet states = see(untimed.reachable());
        Optional<Trail> lead = untimed.shortestTo(sought.enabledIn(states));
        if (lead.isEmpty()) {
            requireAll(states);
        }
        return lead.map(
                trail -> trail.then(List.of(sought.anyAction(trail.end()))).witness(network));
    }

    /** For a network with an observer. The run has the fewest visible actions; only its last is not allowed. */
    Optional<Witness> violation() {
        Relation untimed = StateSpace.untimed(network);
        Relation violations = new Relation(network, network.violations(), Optional.empty());
        SymbolicSet states = see(untimed.reachable());
        SymbolicSet violating = violations.enabledIn(states);
        if (violating.isEmpty()) {
            // The observer has kept nothing from happening.
            requireAll(states);
            return Optional.empty();
        }
        Closure closure = Closure.forward(untimed, label -> label.kind() == Label.Kind.TAU ? 0 : -1);
        SymbolicFunction start = network.initial().withZeros();
        SymbolicFunction nearness = closure.of(start);
        SymbolicFunction reached = nearness.restrictedTo(violating);
        // A run with fewer visible actions could only pass through states that are nearer.
        network.requireExpanded(nearness.atLeast(reached.greatest() + 1));
        // Tracing back may take needless taus, so a run with the fewest steps is preferred if it will do.
        Trail lead = untimed.shortestTo(reached.atLeast(reached.greatest()))
                .filter(trail -> visibleActions(trail) == -reached.greatest())
                .orElseGet(() -> closure.trace(start, nearness, reached.greatestState()));
        return Optional.of(lead.then(List.of(violations.anyAction(lead.end()))).witness(network));
    }

    private static long visibleActions(Trail trail) {
        return trail.hops().stream()
                .filter(hop -> hop.label().kind() != Label.Kind.TAU)
                .count();
    }

    LatencyAnswer latency(Pairing pairing, Optional<BigInteger> deadline) {
        Relation rts = StateSpace.rts(network);
        SymbolicSet untimed = StateSpace.explore(rts.withoutTime());
        PendingCounts pending = new PendingCounts(rts, pairing, label -> false);
        if (pending.counts().isEmpty()) {
            return LatencyAnswer.unpaired(pending.fault());
        }
        see(pending.counts().get().domain());
        untimedStates = Optional.of(untimed);
        return new SymbolicLatency(rts, pairing, pending.counts().get()).answer(deadline);
    }

    Evidence.Invariant invariant(String name, StateCondition condition) {
        Relation untimed = StateSpace.untimed(network);
        SymbolicSet states = see(untimed.reachable());
        SymbolicCondition evaluated = new SymbolicCondition(network, name, condition, states);
        Optional<Evidence.Invariant> violation = violation(evaluated, states);
        if (violation.isPresent()) {
            return violation.get();
        }
        requireAll(states);
        // A search that lists states cannot end early now.
        StateSpace.announce(untimed, states);
        return condition
                .bounded()
                .map(bounded -> {
                    Map.Entry<Long, SymbolicSet> greatest = evaluated.greatest(bounded);
                    Trail trail = untimed.shortestTo(greatest.getValue()).orElseThrow();
                    return Evidence.Invariant.reaching(
                            new Evidence.Invariant.Greatest(
                                    bounded.text(), Count.of(greatest.getKey()), trail.witness(network)),
                            evaluated.deciding(trail));
                })
                .orElse(Evidence.Invariant.KEPT);
    }

    Evidence.Invariant invariantOfDeadlocks(String name, StateCondition condition) {
        Relation untimed = StateSpace.untimed(network);
        SymbolicSet states = see(untimed.reachable());
        SymbolicSet deadlocks = states.without(untimed.enabledIn(states));
        Optional<Evidence.Invariant> violation = deadlocks.isEmpty()
                ? Optional.empty()
                : violation(new SymbolicCondition(network, name, condition, deadlocks), deadlocks);
        if (violation.isEmpty()) {
            requireAll(states);
        }
        return violation.orElse(Evidence.Invariant.KEPT);
    }

    /** The nearest of the states in which the condition is not true. It may have no value there. */
    private Optional<Evidence.Invariant> violation(SymbolicCondition condition, SymbolicSet states) {
        return StateSpace.untimed(network)
                .shortestTo(states.without(condition.whereTrue()))
                .map(trail -> Evidence.Invariant.violated(trail.witness(network), condition.deciding(trail)));
    }

    StayAnswer longestStay(String name, StateCondition condition) {
        SymbolicStays stays = stays(name, condition);
        SymbolicSet timed = stays.timedStates();
        see(timed.union(untimedStates.orElseThrow()));
        return stays.longest(timed);
    }

    Optional<BusiestRun> mostActions(String name, Predicate<Label> actions, StateCondition condition) {
        return stays(name, condition).busiest(actions);
    }

    private SymbolicStays stays(String name, StateCondition condition) {
        SymbolicSet states = see(StateSpace.explore(StateSpace.untimed(network)));
        requireAll(states);
        return new SymbolicStays(network, name, condition, states);
    }

    Usage usage() {
        Relation untimed = StateSpace.untimed(network);
        if (untimedStates.isEmpty()) {
            requireAll(StateSpace.explore(untimed));
        }
        SymbolicSet states = untimedStates.orElseThrow();
        return new Usage(
                network.network(),
                network.movesEnabledIn(states),
                (component, local) -> LargeStack.call(() -> untimed.shortestTo(network.where(states, component, local))
                        .orElseThrow()
                        .witness(network)));
    }

    /** Whether {@link #usage} has nothing left to explore. */
    boolean knowsUntimedStates() {
        return untimedStates.isPresent();
    }

    Optional<BigInteger> statesSeen() {
        return statesSeen;
    }

    private SymbolicSet see(SymbolicSet states) {
        statesSeen = Optional.of(states.size());
        return states;
    }

    private void requireAll(SymbolicSet untimed) {
        network.requireExpanded(untimed);
        untimedStates = Optional.of(untimed);
    }
}
