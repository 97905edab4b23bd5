package org.fase.analysis.engine.symbolic;

import static org.fase.analysis.engine.symbolic.diagram.Edge.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.engine.symbolic.diagram.Edge;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.Inspection;
import org.fase.analysis.engine.symbolic.diagram.Pointwise;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.paths.Closure;
import org.fase.analysis.engine.symbolic.paths.Hop;
import org.fase.analysis.engine.symbolic.paths.Relation;
import org.fase.analysis.engine.symbolic.paths.Trail;
import org.fase.analysis.engine.symbolic.relation.Clock;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.engine.symbolic.relation.Saturation;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.response.PairingFault;
import org.fase.analysis.result.Label;

/** The check that requests and responses pair up, which gives the number of pending requests in each reachable state. */
final class PendingCounts {
    private final Relation rts;
    private final SymbolicNetwork network;
    private final Pointwise pointwise;
    private final Pairing pairing;
    private final Relation forbidden;
    private final Optional<Long> counts;

    /** @param rts all transitions */
    PendingCounts(Relation rts, Pairing pairing, Predicate<Label> forbidden) {
        this.rts = rts;
        this.network = rts.network();
        this.pointwise = network.pointwise();
        this.pairing = pairing;
        this.forbidden = Relation.untimed(network, forbidden);
        this.counts = Closure.potential(rts, pairing::pendingChange)
                .filter(found -> Edge.value(pointwise.negate(found)) <= 0 && this.forbidden.enabledIn(found) == NONE);
        counts.ifPresent(network::requireExpanded);
    }

    /** The counts of a response process. */
    static long ofResponseProcess(Relation rts, String name) {
        PendingCounts pending = new PendingCounts(rts, Pairing.IN_AND_OUT, Pairing.IN_AND_OUT::isForeign);
        return pending.counts().orElseThrow(() -> pending.fault().refusal(name));
    }

    /** Empty if there is a {@link #fault}. */
    Optional<Long> counts() {
        return counts;
    }

    /**
     * Searches breadth first, so the traces are shortest. A ring holds the states at one distance, with their counts. Its
     * image is taken twice, for the most and for the fewest pending requests, and the two differ where one can be lost.
     */
    PairingFault fault() {
        Saturation adding = rts.saturation(Direction.FORWARD, pairing::pendingChange);
        Saturation subtracting = rts.saturation(Direction.FORWARD, label -> -pairing.pendingChange(label));
        Clock clock = rts.clock().orElseThrow();
        List<Long> rings = new ArrayList<>(List.of(network.initial()));
        Forest.Region region = network.forest().region();
        long known = network.initial();
        while (true) {
            network.network().context().progress("Seeking a shortest trace", rings.size(), "steps");
            long ring = rings.get(rings.size() - 1);
            network.requireExpanded(ring);
            long offending = forbidden.enabledIn(ring);
            if (offending != NONE) {
                StateVector state = network.inspection().greatest(offending);
                Hop last = forbidden
                        .action(state, Direction.FORWARD, (label, target) -> true)
                        .orElseThrow();
                return fault(List.of(trail(rings, state, Edge.value(offending)).then(List.of(last))));
            }
            long negated = pointwise.negate(ring);
            long most = pointwise.max(known, pointwise.max(adding.step(ring), clock.after(ring)));
            long fewest = pointwise.max(
                    pointwise.negate(known), pointwise.max(subtracting.step(negated), clock.after(negated)));
            if (Edge.value(fewest) > 0) {
                return fault(List.of(trail(rings, network.inspection().greatest(fewest), -Edge.value(fewest))));
            }
            long spread = pointwise.add(most, 1, fewest);
            if (Edge.value(spread) > 0) {
                StateVector state = network.inspection().greatest(spread);
                return fault(List.of(
                        trail(rings, state, -network.inspection().valueAt(fewest, state)),
                        trail(rings, state, network.inspection().valueAt(most, state))));
            }
            rings.add(network.forest().pin(pointwise.without(most, known)));
            known = most;
            region.collectAllBut(known);
        }
    }

    private PairingFault fault(List<Trail> trails) {
        return new PairingFault(
                pairing,
                trails.stream()
                        .sorted(Comparator.comparingInt(trail -> trail.hops().size()))
                        .map(trail -> trail.witness(network))
                        .toList());
    }

    /** A path with that count to a state in one of the rings, or one step beyond the last. */
    private Trail trail(List<Long> rings, StateVector end, long count) {
        Inspection inspection = network.inspection();
        int distance = IntStream.range(0, rings.size())
                .filter(index -> inspection.valueAt(rings.get(index), end) == count)
                .findFirst()
                .orElse(rings.size());
        List<Hop> backwards = new ArrayList<>();
        StateVector state = end;
        long pending = count;
        while (backwards.size() < distance) {
            long ring = rings.get(distance - backwards.size() - 1);
            StateVector target = state;
            long after = pending;
            Hop hop = rts.action(
                            target,
                            Direction.BACKWARD,
                            (label, source) -> inspection.valueAt(ring, source) == after - pairing.pendingChange(label))
                    .or(() -> rts.timeStep(target, Direction.BACKWARD, pointwise.exactly(ring, after)))
                    .orElseThrow();
            backwards.add(hop);
            state = hop.source();
            pending -= pairing.pendingChange(hop.label());
        }
        return Trail.endingIn(end, backwards);
    }
}
