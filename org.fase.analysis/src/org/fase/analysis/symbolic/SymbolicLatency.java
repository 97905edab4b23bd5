package org.fase.analysis.symbolic;

import static org.fase.analysis.symbolic.diagram.Edge.NONE;

import java.util.ArrayList;
import java.util.List;
import org.fase.analysis.engine.SlowestRun;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.result.Count;
import org.fase.analysis.symbolic.diagram.Edge;
import org.fase.analysis.symbolic.diagram.Forest;
import org.fase.analysis.symbolic.diagram.Inspection;
import org.fase.analysis.symbolic.diagram.Pointwise;
import org.fase.analysis.symbolic.diagram.StateVector;
import org.fase.analysis.symbolic.paths.Closure;
import org.fase.analysis.symbolic.paths.Hop;
import org.fase.analysis.symbolic.paths.Relation;
import org.fase.analysis.symbolic.paths.Trail;
import org.fase.analysis.symbolic.paths.Waiting;
import org.fase.analysis.symbolic.relation.Clock;
import org.fase.analysis.symbolic.relation.Direction;
import org.fase.analysis.symbolic.relation.Saturation;
import org.fase.analysis.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.symbolic.relation.TimeStep;

/**
 * The most time steps between the k-th request and the k-th response. Layer t holds, for each state, the most pending
 * requests that can have waited for t time steps. In layer 0 that is all pending ones. A time step leads into the next
 * layer, where each response takes one away. The latency is the last t for which any are left.
 */
final class SymbolicLatency {
    private final SymbolicNetwork network;
    private final Pointwise pointwise;
    private final Inspection inspection;
    private final Relation rts;
    private final Relation allowed;
    private final Relation waits;
    private final Pairing pairing;
    private final Relation responses;
    private final long pending;

    SymbolicLatency(Relation rts, Pairing pairing, long pending) {
        this.network = rts.network();
        this.pointwise = network.pointwise();
        this.inspection = network.inspection();
        this.rts = rts;
        // The user takes responses at once, so no time passes while one is urgent.
        Clock clock = new TimeStep(network, pairing.responses());
        this.allowed = rts.with(clock);
        this.waits = Relation.untimed(network, pairing.responses().negate()).with(clock);
        this.pairing = pairing;
        this.responses = Relation.untimed(network, pairing.responses());
        this.pending = pending;
    }

    SlowestRun slowest() {
        long waiting = pointwise.restrict(allowed.reachable(), pointwise.atLeast(pending, 1));
        if (waiting == NONE) {
            return new SlowestRun(Count.ZERO, Trail.at(network.initialState()).witness(network));
        }
        Waiting anyCycle = new Waiting(waits, waiting);
        if (!anyCycle.isFinite()) {
            Waiting fullCycle = new Waiting(waits.with(TimeStep.full(network)), anyCycle.endless());
            Waiting cause = fullCycle.isFinite() ? anyCycle : fullCycle;
            return new SlowestRun(
                    Count.INFINITE,
                    cause.endlessRun(allowed.shortestTo(cause.endless()).orElseThrow()));
        }
        long escapes = pointwise.max(rts.clock().orElseThrow().sources(waiting), responses.enabledIn(waiting));
        return allowed.shortestTo(StateSpace.stuck(network, waiting, escapes))
                .map(trail -> new SlowestRun(Count.INFINITE, trail.witness(network)))
                .orElseGet(() -> slowestOfFinite(waiting));
    }

    private SlowestRun slowestOfFinite(long waiting) {
        Closure answering = new Closure(
                rts.withoutTime(),
                Direction.FORWARD,
                label -> pairing.responses().test(label) ? -1 : 0,
                Saturation.ANYWHERE);
        Clock clock = allowed.clock().orElseThrow();
        Forest forest = network.forest();
        long fresh = pointwise.restrict(pending, waiting);
        Forest.Region region = forest.region();
        List<Long> layers = new ArrayList<>();
        for (long start = fresh; Edge.value(start) > 0; start = clock.after(layers.get(layers.size() - 1))) {
            network.network().context().progress("Measuring the latency", layers.size(), "time steps");
            long closed = answering.of(start);
            layers.add(forest.pin(pointwise.restrict(closed, pointwise.atLeast(closed, 1))));
            region.collectAllBut();
        }
        Trail wait = Trail.at(inspection.greatest(layers.get(layers.size() - 1)));
        List<Hop> answers = untilAnswered(wait.end(), Edge.value(layers.get(layers.size() - 1)), waiting);
        for (int waited = layers.size() - 1; waited > 0; waited--) {
            long before = layers.get(waited - 1);
            Trail actions = answering.trace(clock.after(before), layers.get(waited), wait.start());
            Hop step = allowed.timeStep(actions.start(), Direction.BACKWARD, before)
                    .orElseThrow();
            wait = Trail.at(step.source())
                    .then(List.of(step))
                    .then(actions.hops())
                    .then(wait.hops());
        }
        Trail lead = allowed.shortestTo(pointwise.single(wait.start())).orElseThrow();
        return new SlowestRun(
                Count.of(layers.size() - 1L),
                lead.then(wait.hops()).then(answers).witness(network));
    }

    /** From a state in which no more time can pass before so many responses. Time does not stop, so taus lead to each. */
    private List<Hop> untilAnswered(StateVector first, int toCome, long waiting) {
        long ready = responses.enabledIn(waiting);
        Closure taus = new Closure(Relation.taus(network), Direction.BACKWARD, Closure.NOTHING, waiting);
        long closed = taus.of(ready);
        Trail trail = Trail.at(first);
        for (int count = 0; count < toCome; count++) {
            trail = trail.then(taus.trace(ready, closed, trail.end()).hops());
            trail = trail.then(List.of(responses
                    .action(trail.end(), Direction.FORWARD, (label, target) -> true)
                    .orElseThrow()));
        }
        return trail.hops();
    }
}
