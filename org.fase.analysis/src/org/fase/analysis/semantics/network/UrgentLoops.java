package org.fase.analysis.semantics.network;

import java.util.BitSet;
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
        IntPredicate labelled = port -> labels.test(network.labels().get(Wiring.label(wiring.outsidePort(port))));
        IntPredicate allowed = labelled;
        // A move without partners is on no loop, which can break other loops in turn.
        for (long before = Long.MAX_VALUE; true; ) {
            BitSet offered = new BitSet();
            boolean getsThrough = false;
            long moves = 0;
            for (Component component : network.components()) {
                for (int port : portsOnLoops(component, allowed, network).toArray()) {
                    getsThrough |= Wiring.isOutside(wiring.offer(port, offered));
                    moves++;
                }
            }
            if (!getsThrough || moves == before) {
                return getsThrough;
            }
            before = moves;
            allowed = labelled.and(port -> hasPartners(port, offered, wiring));
        }
    }

    private static boolean hasPartners(int first, BitSet offered, Wiring wiring) {
        int port = first;
        while (!Wiring.isOutside(port) && offered.get(port ^ 1)) {
            port = wiring.output(Wiring.gate(port));
        }
        return Wiring.isOutside(port);
    }

    /** Takes away the local states that no urgent move enters, until none is left. Every loop is among the rest. */
    private static IntList portsOnLoops(Component component, IntPredicate allowed, Network network) {
        Automaton automaton = component.automaton();
        // A lazy read stays urgent once time has passed, and a network without time steps does not show that.
        IntPredicate counts =
                move -> (automaton.isUrgent(move) || automaton.isRead(move)) && allowed.test(automaton.port(move));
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
