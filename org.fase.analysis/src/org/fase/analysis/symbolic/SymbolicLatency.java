package org.fase.analysis.symbolic;

import static org.fase.analysis.symbolic.diagram.Edge.NONE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.fase.analysis.engine.SlowestRun;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.result.Count;
import org.fase.analysis.symbolic.diagram.Edge;
import org.fase.analysis.symbolic.diagram.Forest;
import org.fase.analysis.symbolic.diagram.Inspection;
import org.fase.analysis.symbolic.diagram.Pointwise;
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
 * The most time steps between the k-th request and the k-th response. A request that makes p requests pending is answered
 * by the p-th response after it. So layer j holds the most time that a request can have waited in each state while j
 * responses are still to come, and each response leads into the layer below.
 */
final class SymbolicLatency {
    /** Where the paths of a layer start, and all that they reach before the next response. */
    private record Countdown(long start, long closed) {}

    private final SymbolicNetwork network;
    private final Pointwise pointwise;
    private final Inspection inspection;
    private final Relation rts;
    private final Relation allowed;
    private final Relation waits;
    private final Relation requests;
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
        this.requests = Relation.untimed(network, pairing.requests());
        this.responses = Relation.untimed(network, pairing.responses());
        this.pending = pending;
    }

    SlowestRun slowest() {
        long reachable = allowed.reachable();
        long waiting = pointwise.restrict(reachable, pointwise.atLeast(pending, 1));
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
                .orElseGet(() -> slowestOfFinite(reachable));
    }

    private SlowestRun slowestOfFinite(long reachable) {
        long asked =
                pointwise.restrict(pending, requests.saturation(Closure.NOTHING).step(reachable));
        if (asked == NONE) {
            return new SlowestRun(Count.ZERO, Trail.at(network.initialState()).witness(network));
        }
        Closure closure = new Closure(waits, Direction.FORWARD, Closure.TIME, Saturation.ANYWHERE);
        Saturation respond = responses.saturation(Closure.NOTHING);
        Forest forest = network.forest();
        Forest.Region region = forest.region();
        Deque<Countdown> layers = new ArrayDeque<>();
        long answered = NONE;
        for (int toCome = Edge.value(asked); toCome > 0; toCome--) {
            network.network().context().progress("Measuring the latency", toCome, "layers to go");
            long start = forest.pin(pointwise.max(answered, pointwise.exactly(asked, toCome)));
            layers.push(new Countdown(start, forest.pin(closure.of(start))));
            answered = respond.step(layers.element().closed);
            region.collectAllBut(answered);
        }
        Trail wait = traceBack(closure, layers, answered, asked);
        long sources = pointwise.single(requests.action(
                        wait.start(), Direction.BACKWARD, (label, source) -> inspection.contains(reachable, source))
                .orElseThrow()
                .source());
        Trail lead = allowed.shortestTo(sources).orElseThrow();
        Hop request = requests.action(lead.end(), Direction.FORWARD, (label, target) -> target.equals(wait.start()))
                .orElseThrow();
        return new SlowestRun(
                Count.of(Edge.value(answered)),
                lead.then(List.of(request)).then(wait.hops()).witness(network));
    }

    /** From the state after the request that waits longest up to its response. */
    private Trail traceBack(Closure closure, Deque<Countdown> layers, long answered, long asked) {
        Trail trail = Trail.at(inspection.greatest(answered));
        long waited = Edge.value(answered);
        int toCome = 0;
        do {
            Countdown layer = layers.pop();
            long before = waited;
            Hop response = responses
                    .action(
                            trail.start(),
                            Direction.BACKWARD,
                            (label, source) -> inspection.valueAt(layer.closed, source) == before)
                    .orElseThrow();
            trail = closure.trace(layer.start, layer.closed, response.source())
                    .then(List.of(response))
                    .then(trail.hops());
            waited = inspection.valueAt(layer.start, trail.start());
            toCome++;
        } while (waited > 0 || inspection.valueAt(asked, trail.start()) != toCome);
        return trail;
    }
}
