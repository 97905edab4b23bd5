package org.fase.analysis.engine.symbolic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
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
    private final Pairing pairing;
    private final Relation forbidden;
    private final Optional<SymbolicFunction> counts;

    /** @param rts all transitions */
    PendingCounts(Relation rts, Pairing pairing, Predicate<Label> forbidden) {
        this.rts = rts;
        this.network = rts.network();
        this.pairing = pairing;
        this.forbidden = Relation.untimed(network, forbidden);
        this.counts = Closure.potential(rts, pairing::pendingChange)
                .filter(found -> found.least() >= 0
                        && this.forbidden.enabledIn(found.domain()).isEmpty());
        counts.map(SymbolicFunction::domain).ifPresent(network::requireExpanded);
    }

    /** The counts of a response process. */
    static SymbolicFunction ofResponseProcess(Relation rts, String name) {
        PendingCounts pending = new PendingCounts(rts, Pairing.IN_AND_OUT, Pairing.IN_AND_OUT::isForeign);
        return pending.counts().orElseThrow(() -> pending.fault().refusal(name));
    }

    /** Empty if there is a {@link #fault}. */
    Optional<SymbolicFunction> counts() {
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
        SymbolicFunction known = network.initial().withZeros();
        List<SymbolicFunction> rings = new ArrayList<>(List.of(known));
        Forest.Region region = network.forest().region();
        while (true) {
            network.network().context().progress("Seeking a shortest trace", rings.size(), "steps");
            SymbolicFunction ring = rings.get(rings.size() - 1);
            network.requireExpanded(ring.domain());
            SymbolicFunction offending = ring.restrictedTo(forbidden.enabledIn(ring.domain()));
            if (!offending.isEmpty()) {
                StateVector state = offending.greatestState();
                return fault(
                        List.of(trail(rings, state, offending.greatest()).then(List.of(forbidden.anyAction(state)))));
            }
            SymbolicFunction negated = ring.negated();
            SymbolicFunction most = known.max(adding.step(ring).max(clock.after(ring)));
            SymbolicFunction fewest =
                    known.negated().max(subtracting.step(negated).max(clock.after(negated)));
            if (fewest.greatest() > 0) {
                return fault(List.of(trail(rings, fewest.greatestState(), -fewest.greatest())));
            }
            SymbolicFunction spread = most.plus(1, fewest);
            if (spread.greatest() > 0) {
                StateVector state = spread.greatestState();
                return fault(
                        List.of(trail(rings, state, -fewest.valueAt(state)), trail(rings, state, most.valueAt(state))));
            }
            rings.add(network.forest().pin(most.without(known.domain())));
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
    private Trail trail(List<SymbolicFunction> rings, StateVector end, long count) {
        int distance = IntStream.range(0, rings.size())
                .filter(index -> rings.get(index).hasValue(end, count))
                .findFirst()
                .orElse(rings.size());
        List<Hop> backwards = new ArrayList<>();
        StateVector state = end;
        long pending = count;
        while (backwards.size() < distance) {
            SymbolicFunction ring = rings.get(distance - backwards.size() - 1);
            StateVector target = state;
            long after = pending;
            Hop hop = rts.action(
                            target,
                            Direction.BACKWARD,
                            (label, source) -> ring.hasValue(source, after - pairing.pendingChange(label)))
                    .or(() -> rts.timeStep(
                            target, Direction.BACKWARD, ring.exactly(after).withZeros()))
                    .orElseThrow();
            backwards.add(hop);
            state = hop.source();
            pending -= pairing.pendingChange(hop.label());
        }
        return Trail.endingIn(end, backwards);
    }
}
