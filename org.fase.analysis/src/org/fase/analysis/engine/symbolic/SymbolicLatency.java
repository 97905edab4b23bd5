package org.fase.analysis.engine.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.fase.analysis.engine.FrozenTime;
import org.fase.analysis.engine.LatencyAnswer;
import org.fase.analysis.engine.SlowestRun;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.paths.Closure;
import org.fase.analysis.engine.symbolic.paths.Hop;
import org.fase.analysis.engine.symbolic.paths.LongestWaits;
import org.fase.analysis.engine.symbolic.paths.Relation;
import org.fase.analysis.engine.symbolic.paths.Trail;
import org.fase.analysis.engine.symbolic.relation.Clock;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.engine.symbolic.relation.TimeStep;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;

/**
 * The most time steps between the k-th request and the k-th response. Layer t holds, for each state, the fewest responses
 * on a path with t time steps, negated. If they are fewer than the requests pending, the latest request can wait that long,
 * and only such states are kept. The latency is the last t for which any are left.
 */
final class SymbolicLatency {
    private final SymbolicNetwork network;
    private final Relation rts;
    private final Relation allowed;
    private final Relation waits;
    private final Pairing pairing;
    private final Relation responses;
    private final SymbolicFunction pending;

    SymbolicLatency(Relation rts, Pairing pairing, SymbolicFunction pending) {
        this.network = rts.network();
        this.rts = rts;
        // The user takes responses at once, so no time passes while one is urgent.
        Clock clock = network.timeStep(pairing.responses());
        this.allowed = rts.with(clock);
        this.waits = Relation.untimed(network, pairing.responses().negate()).with(clock);
        this.pairing = pairing;
        this.responses = Relation.untimed(network, pairing.responses());
        this.pending = pending;
    }

    LatencyAnswer answer(Optional<BigInteger> deadline) {
        SymbolicSet waiting = allowed.reachable().intersection(pending.atLeast(1));
        return LatencyAnswer.of(
                slowest(waiting), pairing, deadline, () -> FrozenStates.find(allowed, () -> waiting, FrozenTime.TAUS));
    }

    private SlowestRun slowest(SymbolicSet waiting) {
        if (waiting.isEmpty()) {
            return new SlowestRun(Count.ZERO, Trail.at(network.initialState()).witness(network));
        }
        LongestWaits anyCycle = new LongestWaits(waits, waiting);
        if (!anyCycle.isFinite()) {
            LongestWaits fullCycle = new LongestWaits(waits.with(TimeStep.full(network)), anyCycle.endless());
            LongestWaits cause = fullCycle.isFinite() ? anyCycle : fullCycle;
            return new SlowestRun(
                    Count.INFINITE,
                    cause.endlessRun(allowed.shortestTo(cause.endless()).orElseThrow()));
        }
        SymbolicSet escapes = rts.clock().orElseThrow().sources(waiting).union(responses.enabledIn(waiting));
        return allowed.shortestTo(StateSpace.stuck(network, waiting, escapes))
                .map(trail -> new SlowestRun(Count.INFINITE, trail.witness(network)))
                .orElseGet(() -> slowestOfFinite(waiting));
    }

    private SlowestRun slowestOfFinite(SymbolicSet waiting) {
        ToIntFunction<Label> gain = label -> pairing.responses().test(label) ? -1 : 0;
        Closure answering = Closure.within(waiting, rts.withoutTime(), Direction.BACKWARD, gain);
        Clock clock = allowed.clock().orElseThrow();
        Forest.Region region = network.forest().region();
        List<SymbolicFunction> layers = new ArrayList<>();
        SymbolicFunction layer = waiting.withZeros();
        while (!layer.isEmpty()) {
            network.network().context().progress("Measuring the latency", layers.size(), "time steps");
            layers.add(network.forest().pin(layer));
            region.collectAllBut();
            SymbolicFunction closed = answering.of(clock.before(layer, waiting));
            layer = closed.restrictedTo(closed.plus(1, pending).atLeast(1));
        }
        SymbolicFunction last = layers.get(layers.size() - 1);
        Trail lead = allowed.shortestTo(last.domain()).orElseThrow();
        long toCome = pending.valueAt(lead.end()) + last.valueAt(lead.end());
        List<Hop> hops = new ArrayList<>();
        StateVector state = lead.end();
        for (int left = layers.size() - 1; left > 0; left--) {
            SymbolicFunction next = layers.get(left - 1);
            Trail actions = answering.trace(clock.before(next, waiting), layers.get(left), state);
            Hop step = allowed.timeStep(actions.end(), Direction.FORWARD, next).orElseThrow();
            hops.addAll(actions.hops());
            hops.add(step);
            state = step.target();
        }
        hops.addAll(untilAnswered(state, toCome, waiting));
        return new SlowestRun(Count.of(layers.size() - 1L), lead.then(hops).witness(network));
    }

    /** From a state in which no more time can pass before so many responses. Time does not stop, so taus lead to each. */
    private List<Hop> untilAnswered(StateVector first, long toCome, SymbolicSet waiting) {
        SymbolicFunction ready = responses.enabledIn(waiting).withZeros();
        Closure taus = Closure.within(waiting, Relation.taus(network), Direction.BACKWARD, Closure.NOTHING);
        SymbolicFunction closed = taus.of(ready);
        Trail trail = Trail.at(first);
        for (int count = 0; count < toCome; count++) {
            trail = trail.then(taus.trace(ready, closed, trail.end()).hops());
            trail = trail.then(List.of(responses.anyAction(trail.end())));
        }
        return trail.hops();
    }
}
