package org.fase.analysis.engine.symbolic.paths;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Witness;
import org.fase.analysis.semantics.replay.NetworkRun;

/** A path of listed states. */
public record Trail(StateVector start, List<Hop> hops) {
    public static Trail at(StateVector state) {
        return new Trail(state, List.of());
    }

    /** From hops that were found last first. */
    public static Trail endingIn(StateVector end, List<Hop> backwards) {
        List<Hop> hops = new ArrayList<>(backwards);
        Collections.reverse(hops);
        return new Trail(hops.isEmpty() ? end : hops.get(0).source(), hops);
    }

    public StateVector end() {
        return hops.isEmpty() ? start : hops.get(hops.size() - 1).target();
    }

    public Trail then(List<Hop> more) {
        return new Trail(start, Stream.concat(hops.stream(), more.stream()).toList());
    }

    /** For a path from the initial state. */
    public Witness witness(SymbolicNetwork network) {
        return witness(List.of(), Count.ZERO, List.of(), network);
    }

    /** This path from the initial state, then the cycle so many times, then the suffix. */
    public Witness witness(List<Hop> cycle, Count repetitions, List<Hop> suffix, SymbolicNetwork network) {
        return new NetworkRun(arrivals(hops, network), arrivals(cycle, network), repetitions, arrivals(suffix, network))
                .witness(network.network());
    }

    /** This path from the initial state up to where it first meets the cycle, and then the cycle for ever. */
    public Witness lasso(List<Hop> cycle, SymbolicNetwork network) {
        Map<StateVector, Integer> positions = new HashMap<>();
        for (int index = cycle.size() - 1; index >= 0; index--) {
            positions.put(cycle.get(index).source(), index);
        }
        int length = 0;
        StateVector state = start;
        while (!positions.containsKey(state)) {
            state = hops.get(length++).target();
        }
        List<Hop> rotated = new ArrayList<>(cycle);
        Collections.rotate(rotated, -positions.get(state));
        return new Trail(start, hops.subList(0, length)).witness(rotated, Count.INFINITE, List.of(), network);
    }

    private static List<NetworkRun.Arrival> arrivals(List<Hop> hops, SymbolicNetwork network) {
        return hops.stream()
                .map(hop -> new NetworkRun.Arrival(hop.label(), network.byComponent(hop.target())))
                .toList();
    }
}
