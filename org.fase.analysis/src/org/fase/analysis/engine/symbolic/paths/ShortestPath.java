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

    /** The states at each distance, as far as they are known. */
    private final List<SymbolicSet> layers = new ArrayList<>();

    private SymbolicSet seen;

    ShortestPath(Relation relation, SymbolicSet targets) {
        this.relation = relation;
        this.network = relation.network();
        this.targets = targets;
        this.seen = network.initial();
        layers.add(seen);
    }

    /** Time steps are left to saturation, which takes them between its rounds. */
    Optional<Trail> find() {
        if (relation.clock().isPresent()) {
            return byDistances();
        }
        WorkMeter meter = network.forest().context().meter();
        Optional<Optional<Trail>> found = Optional.empty();
        for (long budget = FIRST_BUDGET; found.isEmpty(); budget += budget / 2) {
            long turn = budget;
            found = meter.within(turn, this::byDistances).or(() -> meter.within(turn / 2, this::byLayers));
        }
        return found.get();
    }

    Optional<Trail> byDistances() {
        Closure closure = Closure.forward(relation, Closure.NEARNESS);
        SymbolicFunction start = network.initial().withZeros();
        SymbolicFunction nearness = closure.of(start);
        SymbolicFunction reached = nearness.restrictedTo(targets);
        if (reached.isEmpty()) {
            return Optional.empty();
        }
        if (!network.isComplete()) {
            network.requireExpanded(nearness.atLeast(reached.greatest()));
        }
        return Optional.of(closure.trace(start, nearness, reached.greatestState()));
    }

    Optional<Trail> byLayers() {
        Saturation forwards = relation.saturation(Direction.FORWARD, Closure.NOTHING);
        SymbolicSet last = layers.get(layers.size() - 1);
        while (!last.withZeros().meets(targets)) {
            last = forwards.step(last.withZeros()).domain().without(seen);
            if (last.isEmpty()) {
                return Optional.empty();
            }
            seen = seen.union(last);
            layers.add(last);
        }
        network.requireExpanded(seen);
        StateVector end = last.intersection(targets).first();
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
