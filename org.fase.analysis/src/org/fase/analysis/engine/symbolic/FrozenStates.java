package org.fase.analysis.engine.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.fase.analysis.engine.FrozenTime;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.paths.Closure;
import org.fase.analysis.engine.symbolic.paths.Hop;
import org.fase.analysis.engine.symbolic.paths.Relation;
import org.fase.analysis.engine.symbolic.paths.Trail;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.engine.symbolic.relation.Saturation;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.network.UrgentLoops;

/** Looks for a cycle of urgent transitions. No time can pass while a run goes round it. */
final class FrozenStates {
    private FrozenStates() {}

    /**
     * @param allowed the transitions that the question's runs may take
     * @param clockRuns the states that those runs reach while the question counts time
     * @param binding the labels that keep time from passing when they are urgent
     */
    static FrozenTime find(Relation allowed, Supplier<SymbolicSet> clockRuns, Predicate<Label> binding) {
        Network network = allowed.network().network();
        return UrgentLoops.arePossible(network, binding)
                ? network.context()
                        .check(() -> FrozenTime.of(loop(allowed, clockRuns.get(), binding)))
                        .orElse(FrozenTime.UNCHECKED)
                : FrozenTime.NONE;
    }

    private static Optional<Witness> loop(Relation allowed, SymbolicSet states, Predicate<Label> binding) {
        SymbolicNetwork network = allowed.network();
        Relation urgent = new Relation(network, network.urgentEvents(binding), Optional.empty());
        SymbolicSet endless = endless(urgent, states);
        return allowed.shortestTo(endless).map(lead -> roundTheCycle(lead, urgent, endless));
    }

    /** The greatest subset in which every state has a transition to another. */
    private static SymbolicSet endless(Relation urgent, SymbolicSet states) {
        Saturation backwards = urgent.saturation(Direction.BACKWARD, Closure.NOTHING);
        Forest.Region region = states.forest().region();
        SymbolicSet left = states;
        for (SymbolicSet before = SymbolicSet.empty(states.forest()); !left.equals(before); ) {
            before = left;
            left = left.intersection(backwards.step(left.withZeros()).domain());
            region.collectAllBut(before, left);
        }
        return left;
    }

    private static Witness roundTheCycle(Trail lead, Relation urgent, SymbolicSet endless) {
        List<Hop> hops = new ArrayList<>();
        Map<StateVector, Integer> positions = new HashMap<>();
        StateVector state = lead.end();
        while (positions.putIfAbsent(state, hops.size()) == null) {
            Memory.require(0);
            // A step that closes the cycle is taken at once, which keeps it short.
            StateVector source = state;
            Hop hop = urgent.action(source, Direction.FORWARD, (label, target) -> positions.containsKey(target))
                    .or(() -> urgent.action(
                            source,
                            Direction.FORWARD,
                            (label, target) -> endless.withZeros().hasValue(target, 0)))
                    .orElseThrow();
            hops.add(hop);
            state = hop.target();
        }
        return lead.then(hops).lasso(hops.subList(positions.get(state), hops.size()), urgent.network());
    }
}
