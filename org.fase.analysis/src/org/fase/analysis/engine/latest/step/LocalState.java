package org.fase.analysis.engine.latest.step;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.semantics.network.Automaton;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.term.Move;
import org.fase.analysis.semantics.term.TermShape;

/** What a component offers in one local state, slot by slot, with the bounds that it has when it enters that state. */
final class LocalState {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    final int number;

    /** Ascending. */
    final int[] slots;

    /** For each slot, its moves in the component's automaton. */
    final int[][] moves;

    /** For each slot, the least bound of its moves. */
    final long[] bounds;

    /** For each slot with a single ordinary move that wakes nobody, where that leads, once it has been made. */
    final LocalState[] successors;

    /** Whether it has just one move, for just one event, so that nothing else can affect it. */
    final boolean isCommitted;

    /** After so long, its age makes no more difference. */
    final long longestBound;

    final boolean isConcurrent;

    /** Its part in the hash of a whole state, which is the sum of these. */
    final long hash;

    /** @param keepsMarks whether every mark of the term matters, or only the bounds of binding events */
    LocalState(Events events, int index, int number, EnabledEvents enabled, boolean keepsMarks) {
        Component component = events.network.component(index);
        Automaton automaton = component.automaton();
        SortedMap<Integer, IntList> bySlot = new TreeMap<>();
        for (int move = automaton.firstMove(number); move < automaton.endOfMoves(number); move++) {
            bySlot.computeIfAbsent(events.slot(index, move), slot -> new IntList())
                    .add(move);
        }
        this.number = number;
        this.slots = new int[bySlot.size()];
        this.moves = new int[slots.length][];
        this.bounds = new long[slots.length];
        long longest = 0;
        int place = 0;
        for (Map.Entry<Integer, IntList> entry : bySlot.entrySet()) {
            slots[place] = entry.getKey();
            moves[place] = entry.getValue().toArray();
            bounds[place] = Move.UNBOUNDED;
            for (int move : moves[place]) {
                bounds[place] =
                        Math.min(bounds[place], component.move(number, move).bound());
            }
            if (bounds[place] != Move.UNBOUNDED && enabled.hasBindingEvent(slots[place])) {
                longest = Math.max(longest, bounds[place]);
            }
            place++;
        }
        long written = TermShape.longestBound(component.term(number));
        RunCursor.requireInRange(written);
        this.longestBound = keepsMarks ? written : longest;
        this.successors = new LocalState[slots.length];
        this.isCommitted = slots.length == 1 && moves[0].length == 1 && enabled.eventsOfSlot[slots[0]].length == 1;
        this.isConcurrent = Events.isConcurrent(component, number);
        long mixed = (((long) index << Integer.SIZE) + number + 1) * MULTIPLIER;
        mixed = (mixed ^ mixed >>> Integer.SIZE) * MULTIPLIER;
        this.hash = mixed ^ mixed >>> Integer.SIZE;
    }
}
