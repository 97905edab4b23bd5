package org.fase.analysis.semantics.network;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;

/**
 * A quick test, on the components alone, for whether a network may have a cycle of urgent transitions. In such a cycle each
 * component that takes part goes round a loop of urgent moves, and each of those moves has partners that do so too. Few
 * models have that, and the others are spared a search of their states.
 */
public final class UrgentLoops {
    private UrgentLoops() {}

    /**
     * False only if no state whose local states are expanded lies on such a cycle.
     *
     * @param labels those that the cycle may have
     */
    public static boolean arePossible(Network network, Predicate<Label> labels) {
        Wiring wiring = network.wiring();
        List<IntList> ports = network.components().stream()
                .map(component -> portsOnLoops(
                        component,
                        port -> labels.test(network.labels().get(Wiring.label(wiring.outsidePort(port)))),
                        network))
                .toList();
        BitSet offered = new BitSet();
        for (IntList some : ports) {
            for (int index = 0; index < some.size(); index++) {
                if (Wiring.isOutside(wiring.offer(some.get(index), offered))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Takes away the local states that no urgent move enters, until none is left. Every loop is among the rest. */
    private static IntList portsOnLoops(Component component, IntPredicate allowed, Network network) {
        Automaton automaton = component.automaton();
        IntPredicate counts = move -> automaton.isUrgent(move) && allowed.test(automaton.port(move));
        int[] entries = Memory.ints(component.size());
        IntStream.range(0, automaton.moveCount()).filter(counts).forEach(move -> entries[automaton.target(move)]++);
        network.context().spend(component.size() + (long) automaton.moveCount());
        IntList removed = new IntList();
        IntStream.range(0, entries.length).filter(local -> entries[local] == 0).forEach(removed::add);
        while (!removed.isEmpty()) {
            automaton
                    .moves(removed.removeLast())
                    .filter(counts)
                    .map(automaton::target)
                    .filter(target -> --entries[target] == 0)
                    .forEach(removed::add);
        }
        IntList ports = new IntList();
        IntStream.range(0, entries.length)
                .filter(local -> entries[local] > 0)
                .flatMap(automaton::moves)
                .filter(counts)
                .map(automaton::port)
                .forEach(ports::add);
        return ports;
    }
}
