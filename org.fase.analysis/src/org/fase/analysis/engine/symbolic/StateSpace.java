package org.fase.analysis.engine.symbolic;

import java.math.BigInteger;
import java.util.Optional;
import org.fase.analysis.engine.symbolic.diagram.Inspection;
import org.fase.analysis.engine.symbolic.paths.Closure;
import org.fase.analysis.engine.symbolic.paths.Relation;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.engine.symbolic.relation.TimeStep;
import org.fase.analysis.engine.symbolic.relation.TransitionCount;
import org.fase.analysis.result.GraphSize;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;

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
    static long explore(Relation relation) {
        SymbolicNetwork network = relation.network();
        long states = relation.reachable();
        // States that are not all expanded say nothing about how many there are.
        if (network.isExpanded(states)) {
            network.forest()
                    .context()
                    .meter()
                    .supervisor()
                    .statesCounted(
                            network.inspection().count(states), network.forest().levels());
        }
        return states;
    }

    /** @param graph has all actions and taus */
    static GraphSize size(Relation graph, long states) {
        Inspection inspection = graph.network().inspection();
        BigInteger timeSteps = graph.clock()
                .map(clock -> inspection.count(clock.sources(states)))
                .orElse(BigInteger.ZERO);
        return new GraphSize(
                inspection.count(states),
                TransitionCount.of(graph.network(), states).add(timeSteps));
    }

    /** @param states those of the untimed graph */
    static Optional<Witness> deadlock(SymbolicNetwork network, long states) {
        Relation untimed = untimed(network);
        return untimed.shortestTo(network.pointwise().without(states, untimed.enabledIn(states)))
                .map(trail -> trail.witness(network));
    }

    /**
     * The states from which no run of taus leads to an escape.
     *
     * @param states closed under taus
     */
    static long stuck(SymbolicNetwork network, long states, long escapes) {
        Relation taus = Relation.taus(network);
        return network.pointwise()
                .without(states, new Closure(taus, Direction.BACKWARD, Closure.NOTHING, states).of(escapes));
    }
}
