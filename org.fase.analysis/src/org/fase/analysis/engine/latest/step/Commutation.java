package org.fase.analysis.engine.latest.step;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.fase.analysis.semantics.network.Automaton;
import org.fase.analysis.semantics.network.Component;

/**
 * How the actions of each passive component affect each other. A component is passive if all its prefixes are urgent, as in a
 * queue or a variable. It has no clock to restart, so two of its actions are independent if they commute in each local state.
 */
final class Commutation {
    /** A component with more pairs of moves is not looked into. */
    private static final long MOST_PAIRS = 4_000_000;

    private static final int PAIRS_PER_WORK = 2;
    private static final int SEVERAL = -1;

    /** By slot: those that can disable it or do not commute with it. Null for the slots of other components. */
    final int[][] conflicts;

    /** By slot: those after which it can be newly offered. */
    final int[][] enablers;

    private final Events events;

    Commutation(Events events) {
        this.events = events;
        this.conflicts = new int[events.componentOfSlot.length][];
        this.enablers = new int[conflicts.length][];
        IntStream.range(0, events.network.size()).filter(this::isPassive).forEach(this::compare);
    }

    private boolean isPassive(int index) {
        Component component = events.network.component(index);
        Automaton automaton = component.automaton();
        return !component.forks()
                && events.wakers[index].length == 0
                && events.moves(index).allMatch(automaton::isUrgent)
                && Arrays.binarySearch(events.concurrent, index) < 0
                && pairs(index) <= MOST_PAIRS;
    }

    private long pairs(int index) {
        Automaton automaton = events.network.component(index).automaton();
        return events.locals(index).stream()
                .mapToLong(local -> automaton.endOfMoves(local) - automaton.firstMove(local))
                .map(moves -> moves * moves)
                .sum();
    }

    private void compare(int index) {
        events.network.context().spend(pairs(index) / PAIRS_PER_WORK);
        Automaton automaton = events.network.component(index).automaton();
        Map<Integer, Map<Integer, Integer>> targets = new HashMap<>();
        events.locals(index).stream().forEach(local -> targets.put(local, targets(index, local)));
        Map<Integer, BitSet> conflicting = new HashMap<>();
        Map<Integer, BitSet> enabling = new HashMap<>();
        events.moves(index).map(move -> events.slot(index, move)).distinct().forEach(slot -> {
            conflicting.put(slot, new BitSet());
            enabling.put(slot, new BitSet());
        });
        targets.forEach((local, here) -> {
            for (int move = automaton.firstMove(local); move < automaton.endOfMoves(local); move++) {
                int other = events.slot(index, move);
                for (int slot :
                        targets.getOrDefault(automaton.target(move), Map.of()).keySet()) {
                    if (!here.containsKey(slot)) {
                        enabling.get(slot).set(other);
                    }
                }
                for (int slot : here.keySet()) {
                    if (!mayOvertake(slot, other, here, targets)) {
                        conflicting.get(slot).set(other);
                    }
                }
            }
        });
        conflicting.forEach((slot, others) -> conflicts[slot] = others.stream().toArray());
        enabling.forEach((slot, others) -> enablers[slot] = others.stream().toArray());
    }

    /** Whether a run in which the other slot moves first, and then this one, can have them the other way round. */
    private boolean mayOvertake(
            int slot, int other, Map<Integer, Integer> here, Map<Integer, Map<Integer, Integer>> targets) {
        if (here.get(slot) == SEVERAL || here.get(other) == SEVERAL) {
            return false;
        }
        Map<Integer, Integer> afterSlot = targets.get(here.get(slot));
        Map<Integer, Integer> afterOther = targets.get(here.get(other));
        if (afterSlot == null || afterOther == null) {
            // A move out of the expanded local states never happens if the events are complete. Otherwise it must
            // not be hidden by a move that goes first, as a full queue would be by taking from it.
            return events.isComplete() || afterSlot == null;
        }
        Integer meeting = afterSlot.get(other);
        return meeting != null && meeting != SEVERAL && meeting.equals(afterOther.get(slot));
    }

    /** For each slot that is offered, where it leads, or {@link #SEVERAL}. */
    private Map<Integer, Integer> targets(int index, int local) {
        Automaton automaton = events.network.component(index).automaton();
        Map<Integer, Integer> targets = new HashMap<>();
        for (int move = automaton.firstMove(local); move < automaton.endOfMoves(local); move++) {
            targets.merge(
                    events.slot(index, move),
                    automaton.target(move),
                    (one, another) -> one.equals(another) ? one : SEVERAL);
        }
        return targets;
    }
}
