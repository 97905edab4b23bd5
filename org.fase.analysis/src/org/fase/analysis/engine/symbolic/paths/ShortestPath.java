package org.fase.analysis.engine.symbolic.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.engine.symbolic.relation.Saturation;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.runtime.WorkMeter;

/**
 * A shortest path from the initial state to a set. Saturation finds the distances of all states at once, which suits a long way.
 * But distances can be far less regular than the states are, and then it is cheaper to go step by step, only as far as the set. So
 * the two take turns, saturation the longer ones, and each goes on from the results that the forest remembers.
 */
final class ShortestPath {
    private static final long FIRST_BUDGET = 2_000_000;

    private final Relation relation;
    private final SymbolicNetwork network;
    private final SymbolicSet targets;
    private final Closure closure;

    /** The states at each distance, as far as they are known. */
    private final List<SymbolicSet> layers = new ArrayList<>();

    private SymbolicSet seen;
    private Optional<SymbolicFunction> distances = Optional.empty();

    ShortestPath(Relation relation, SymbolicSet targets) {
        this.relation = relation;
        this.network = relation.network();
        this.targets = targets;
        this.closure = Closure.forward(relation, Closure.NEARNESS);
        this.seen = network.initial();
        layers.add(seen);
    }

    /** Time steps are left to saturation, which takes them between its rounds. */
    Optional<Trail> find() {
        if (relation.clock().isPresent()) {
            return byDistances();
        }
        WorkMeter meter = network.forest().context().meter();
        // Tracing the path back is outside the turns, since nothing of it would be remembered.
        for (long budget = FIRST_BUDGET; ; budget += budget / 2) {
            if (meter.within(budget, this::findDistances).isPresent()) {
                return byDistances();
            }
            if (meter.within(budget / 2, this::findLayers).isPresent()) {
                return byLayers();
            }
        }
    }

    private SymbolicFunction findDistances() {
        if (distances.isEmpty()) {
            distances = Optional.of(closure.of(network.initial().withZeros()));
        }
        return distances.get();
    }

    Optional<Trail> byDistances() {
        SymbolicFunction nearness = findDistances();

        SymbolicFunction reached = nearness.restrictedTo(targets);
        if (reached.isEmpty()) {
            return Optional.empty();
        }
        if (!network.isComplete()) {
            network.requireExpanded(nearness.atLeast(reached.greatest()));
        }
        return Optional.of(closure.trace(network.initial().withZeros(), nearness, reached.greatestState()));
    }

    /** Whether they come to a target. */
    private boolean findLayers() {
        Saturation forwards = relation.saturation(Direction.FORWARD, Closure.NOTHING);
        SymbolicSet last = layers.get(layers.size() - 1);
        while (!last.withZeros().meets(targets)) {
            last = forwards.step(last.withZeros()).domain().without(seen);
            if (last.isEmpty()) {
                return false;
            }
            seen = seen.union(last);
            layers.add(last);
        }
        return true;
    }

    Optional<Trail> byLayers() {
        if (!findLayers()) {
            return Optional.empty();
        }
        network.requireExpanded(seen);
        StateVector end = layers.get(layers.size() - 1).intersection(targets).first();
        List<Hop> backwards = new ArrayList<>();
        StateVector state = end;
        for (int distance = layers.size() - 2; distance >= 0; distance--) {
            SymbolicFunction before = layers.get(distance).withZeros();
            backwards.add(relation.action(state, Direction.BACKWARD, (label, source) -> before.hasValue(source, 0))
                    .orElseThrow());
            state = backwards.get(backwards.size() - 1).source();
        }
        return Optional.of(Trail.endingIn(end, backwards));
    }
}
