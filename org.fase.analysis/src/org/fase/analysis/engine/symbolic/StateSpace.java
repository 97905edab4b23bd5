package org.fase.analysis.engine.symbolic;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Predicate;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.paths.Closure;
import org.fase.analysis.engine.symbolic.paths.Relation;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.engine.symbolic.relation.TimeStep;
import org.fase.analysis.engine.symbolic.relation.TransitionCount;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.Outlook;
import org.fase.analysis.runtime.WorkMeter;

/** What several questions ask of the reachable states: their number, deadlocks, and where time stops. */
final class StateSpace {
    private StateSpace() {}

    static Relation untimed(SymbolicNetwork network) {
        return Relation.untimed(network, label -> true);
    }

    static Relation rts(SymbolicNetwork network) {
        return untimed(network).with(TimeStep.any(network));
    }

    /** The part of a timed test that counts: no omega, and full time steps only. */
    static Relation beforeSuccess(SymbolicNetwork network) {
        return Relation.untimed(network, label -> !label.equals(Label.OMEGA)).with(TimeStep.full(network));
    }

    /** The states that a relation reaches, for a question that no engine can answer from fewer of them. */
    static SymbolicSet explore(Relation relation) {
        return explore(relation, label -> false);
    }

    /** As {@link #explore(Relation)}, but a search that lists states may end at the first of these actions. */
    static SymbolicSet explore(Relation relation, Predicate<Label> endsSearch) {
        SymbolicNetwork network = relation.network();
        SymbolicSet states = relation.reachable();
        // States that are not all expanded say nothing about how many there are.
        if (network.isExpanded(states)
                && relation.only(endsSearch).enabledIn(states).isEmpty()) {
            announce(relation, states);
        }
        return states;
    }

    /** Tells the scheduler how many states the other engines would have to list. */
    static void announce(Relation relation, SymbolicSet states) {
        SymbolicNetwork network = relation.network();
        WorkMeter.Supervisor supervisor = network.forest().context().meter().supervisor();
        BigInteger count = states.size();
        supervisor.expect(Outlook.FAIR);
        supervisor.statesCounted(count, network.forest().levels());
        if (relation.clock().isEmpty()) {
            supervisor.untimedStatesCounted(count, network.forest().levels());
        }
    }

    /** @param graph has all actions and taus */
    static GraphSize size(Relation graph, SymbolicSet states) {
        BigInteger timeSteps =
                graph.clock().map(clock -> clock.sources(states).size()).orElse(BigInteger.ZERO);
        return new GraphSize(
                states.size(), TransitionCount.of(graph.network(), states).add(timeSteps));
    }

    /** @param states those of the untimed graph */
    static Optional<Witness> deadlock(SymbolicNetwork network, SymbolicSet states) {
        Relation untimed = untimed(network);
        return untimed.shortestTo(states.without(untimed.enabledIn(states))).map(trail -> trail.witness(network));
    }

    /**
     * The states from which no run of taus leads to an escape.
     *
     * @param states closed under taus
     */
    static SymbolicSet stuck(SymbolicNetwork network, SymbolicSet states, SymbolicSet escapes) {
        Closure taus = Closure.within(states, Relation.taus(network), Direction.BACKWARD, Closure.NOTHING);
        return states.without(taus.of(escapes.withZeros()).domain());
    }
}
