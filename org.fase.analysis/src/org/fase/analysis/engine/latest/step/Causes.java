package org.fase.analysis.engine.latest.step;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.semantics.network.Automaton;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.term.Move;

/**
 * Follows a network that has no choices, and tells which earlier actions each one had to wait for. Every run of such a network
 * has the same actions with the same causes, only in another order.
 *
 * <p>Each component must be of one of two kinds. A <i>sequence</i> has at most one move in each local state, whose cause is its move
 * before. A <i>buffer</i> has two urgent actions that commute, as putting and taking do. Each can make room for more of the other, and
 * is then their cause.
 */
public final class Causes {
    /** The name of what was there before the first action. */
    private static final int START = -1;

    private static final int UNLIMITED = Integer.MAX_VALUE;

    /** An action may wait so long after the one with that name. */
    public record Cause(int name, long bound) {}

    /** The network does something that no longest path describes. */
    public static final class IrregularException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Events events;
    private final RunCursor cursor;
    /** By slot of a buffer, its other slot. */
    private final Map<Integer, Integer> opposites = new HashMap<>();
    /** By slot of a buffer, how often it can move in a row from each local state. */
    private final Map<Integer, Map<Integer, Integer>> rooms = new HashMap<>();
    /** By slot, the causes of its next moves. The slots of a sequence share them, and one that is never held up has none. */
    private final List<Deque<Integer>> causesOfSlot;

    private final List<Deque<Integer>> allCauses = new ArrayList<>();

    /** @param events must be {@link #isChoiceFree} */
    public Causes(Events events) {
        this.events = events;
        this.cursor = new RunCursor(events, RunRules.ALL);
        this.causesOfSlot = new ArrayList<>(Collections.nCopies(events.componentOfSlot.length, null));
        for (int index = 0; index < events.network.size(); index++) {
            int[] slots = slots(events, index);
            if (isSequence(events, index)) {
                Deque<Integer> last = startCauses(1);
                Arrays.stream(slots).forEach(slot -> causesOfSlot.set(slot, last));
                continue;
            }
            for (int side = 0; side < 2; side++) {
                opposites.put(slots[side], slots[1 - side]);
                int room = room(slots[side]);
                causesOfSlot.set(slots[side], room == UNLIMITED ? null : startCauses(room));
            }
        }
    }

    public static boolean isChoiceFree(Events events) {
        long slotsInEvents = Arrays.stream(events.slotsOfEvent)
                .mapToInt(slots -> slots.length)
                .sum();
        return events.concurrent.length == 0
                && Arrays.stream(events.slotsOfEvent)
                                .flatMapToInt(Arrays::stream)
                                .distinct()
                                .count()
                        == slotsInEvents
                && IntStream.range(0, events.network.size()).allMatch(index -> {
                    Component component = events.network.component(index);
                    return !component.forks()
                            && events.moves(index).noneMatch(component.automaton()::isRead)
                            && (isSequence(events, index) || isBuffer(events, index));
                });
    }

    public RunCursor cursor() {
        return cursor;
    }

    /**
     * Takes a transition, which later ones know by that name.
     *
     * @throws IrregularException if it has no bound, or if a buffer is limited at times and at other times not
     */
    public List<Cause> fire(long transition, int name) {
        int[] slots = events.slotsOfEvent[RunCursor.event(transition)];
        List<Cause> causes = new ArrayList<>();
        for (int slot : slots) {
            long bound = cursor.current[events.componentOfSlot[slot]].bounds[cursor.enabled.places[slot]];
            if (bound == Move.UNBOUNDED) {
                throw new IrregularException();
            }
            if (causesOfSlot.get(slot) != null) {
                causes.add(new Cause(causesOfSlot.get(slot).remove(), bound));
            }
        }
        cursor.fire(transition);
        for (int slot : slots) {
            if (opposites.containsKey(slot)) {
                fillRoom(slot, name);
                fillRoom(opposites.get(slot), name);
            } else {
                causesOfSlot.get(slot).add(name);
            }
        }
        return causes;
    }

    /** The names of all causes of actions still to come, in an order that depends only on the state. From now on the i-th is called ~i. */
    public IntList handOver() {
        IntList names = new IntList();
        for (Deque<Integer> causes : allCauses) {
            for (int left = causes.size(); left > 0; left--) {
                causes.add(~names.size());
                names.add(causes.remove());
            }
        }
        return names;
    }

    private Deque<Integer> startCauses(int count) {
        Deque<Integer> causes = new ArrayDeque<>(Collections.nCopies(count, START));
        allCauses.add(causes);
        return causes;
    }

    private void fillRoom(int slot, int name) {
        Deque<Integer> causes = causesOfSlot.get(slot);
        int room = room(slot);
        if ((causes == null) != (room == UNLIMITED)) {
            throw new IrregularException();
        }
        while (causes != null && causes.size() < room) {
            causes.add(name);
        }
    }

    /** The system never gets to a local state that is not expanded, so a buffer that would is never what holds it up. */
    private int room(int slot) {
        int index = events.componentOfSlot[slot];
        Automaton automaton = events.network.component(index).automaton();
        Map<Integer, Integer> known = rooms.computeIfAbsent(slot, key -> new HashMap<>());
        IntList way = new IntList();
        int local = cursor.current[index].number;
        while (known.putIfAbsent(local, UNLIMITED) == null
                && events.locals(index).get(local)) {
            OptionalInt move = automaton
                    .moves(local)
                    .filter(each -> events.slot(index, each) == slot)
                    .findFirst();
            if (move.isEmpty()) {
                known.put(local, 0);
            } else {
                way.add(local);
                local = automaton.target(move.getAsInt());
            }
        }
        int room = known.get(local);
        while (room != UNLIMITED && !way.isEmpty()) {
            known.put(way.removeLast(), ++room);
        }
        return room;
    }

    private static int[] slots(Events events, int index) {
        return events.moves(index)
                .map(move -> events.slot(index, move))
                .distinct()
                .toArray();
    }

    private static boolean isSequence(Events events, int index) {
        Automaton automaton = events.network.component(index).automaton();
        return events.locals(index).stream()
                .allMatch(local -> automaton.endOfMoves(local) - automaton.firstMove(local) <= 1);
    }

    private static boolean isBuffer(Events events, int index) {
        Automaton automaton = events.network.component(index).automaton();
        int[] slots = slots(events, index);
        int[][] conflicts = events.commutation().conflicts;
        return slots.length == 2
                && Arrays.stream(slots)
                        .allMatch(slot -> conflicts[slot] != null
                                && Arrays.stream(conflicts[slot]).allMatch(other -> other == slot))
                && events.locals(index).stream()
                        .allMatch(local -> automaton
                                        .moves(local)
                                        .map(move -> events.slot(index, move))
                                        .distinct()
                                        .count()
                                == automaton.moves(local).count());
    }
}
