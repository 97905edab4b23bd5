package org.fase.analysis.engine.latest.step;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.semantics.term.Move;

/**
 * Which events are enabled, and their deadlines, kept up to date as components change their offers. A change costs only as
 * much as the events that it touches, however large the network is.
 */
final class EnabledEvents {
    static final int NONE = -1;
    static final int NOT_OFFERED = -1;

    /** By slot, the events that are allowed or binding. */
    final int[][] eventsOfSlot;

    /** By slot, its place in its component's local state, or {@link #NOT_OFFERED}. */
    final int[] places;

    /** By slot, the time at which its bound runs out. */
    final long[] due;

    private final int[][] slotsOfEvent;

    /** By event, how many of its slots are not offered. */
    private final int[] missing;

    private final long[] deadlines;

    // Sets of events, as bits.
    private final long[] binding;
    private final long[] enabled;
    private final long[] urgent;

    /** For each word of those sets, the earliest deadline of a binding event in it, unless that word has changed since. */
    private final long[] earliest;

    private final boolean[] changed;

    /** No event before this word is urgent. */
    private int firstUrgentWord;

    EnabledEvents(Events events, RunRules rules) {
        int words = events.count() / Long.SIZE + 1;
        this.slotsOfEvent = events.slotsOfEvent;
        this.places = Memory.ints(events.componentOfSlot.length, NOT_OFFERED);
        this.due = Memory.longs(places.length);
        this.missing = Memory.ints(events.count());
        this.deadlines = Memory.longs(events.count());
        this.binding = new long[words];
        this.enabled = new long[words];
        this.urgent = new long[words];
        this.earliest = Memory.longs(words, Move.UNBOUNDED);
        this.changed = new boolean[words];
        List<IntList> bySlot =
                Stream.generate(IntList::new).limit(places.length).toList();
        for (int event = 0; event < events.count(); event++) {
            missing[event] = slotsOfEvent[event].length;
            if (rules.allowed().or(rules.binding()).test(events.label(event))) {
                binding[event / Long.SIZE] |= rules.binding().test(events.label(event)) ? 1L << event : 0;
                for (int slot : slotsOfEvent[event]) {
                    bySlot.get(slot).add(event);
                }
            }
        }
        this.eventsOfSlot = bySlot.stream().map(IntList::toArray).toArray(int[][]::new);
    }

    boolean isEnabled(int event) {
        return missing[event] == 0;
    }

    boolean hasBindingEvent(int slot) {
        return Arrays.stream(eventsOfSlot[slot]).anyMatch(event -> (binding[event >>> 6] & 1L << event) != 0);
    }

    long deadline(int event) {
        return deadlines[event];
    }

    /** The first enabled event from that one on, or {@link #NONE}. */
    int nextEnabled(int from) {
        return next(enabled, from);
    }

    /** The first of the binding events whose deadline has come, or {@link #NONE}. */
    int firstUrgent() {
        while (firstUrgentWord < urgent.length - 1 && urgent[firstUrgentWord] == 0) {
            firstUrgentWord++;
        }
        return next(urgent, firstUrgentWord * Long.SIZE);
    }

    int nextUrgent(int from) {
        return next(urgent, from);
    }

    void withdraw(int slot) {
        places[slot] = NOT_OFFERED;
        for (int event : eventsOfSlot[slot]) {
            if (missing[event]++ == 0) {
                enabled[event >>> 6] &= ~(1L << event);
                urgent[event >>> 6] &= ~(1L << event);
                changed[event >>> 6] = true;
            }
        }
    }

    /** The slot may be offered already. */
    void offer(int slot, int place, long dueAt, long now) {
        int added = places[slot] == NOT_OFFERED ? 1 : 0;
        places[slot] = place;
        if (added == 0 && due[slot] == dueAt) {
            return;
        }
        due[slot] = dueAt;
        for (int event : eventsOfSlot[slot]) {
            missing[event] -= added;
            if (missing[event] == 0) {
                enabled[event >>> 6] |= 1L << event;
                time(event, now);
            }
        }
    }

    /** After {@link #due} and the present time were changed at will. */
    void timeAll(long now) {
        for (int event = nextEnabled(0); event != NONE; event = nextEnabled(event + 1)) {
            time(event, now);
        }
    }

    /** The earliest deadline of a binding event, or {@link Move#UNBOUNDED}. */
    long earliestDeadline() {
        long least = Move.UNBOUNDED;
        for (int word = 0; word < earliest.length; word++) {
            if (changed[word]) {
                changed[word] = false;
                long inWord = Move.UNBOUNDED;
                for (long bits = enabled[word] & binding[word]; bits != 0; bits &= bits - 1) {
                    inWord = Math.min(inWord, deadlines[word * Long.SIZE + Long.numberOfTrailingZeros(bits)]);
                }
                earliest[word] = inWord;
            }
            least = Math.min(least, earliest[word]);
        }
        return least;
    }

    /** After time has passed. */
    void markUrgent(long now) {
        firstUrgentWord = 0;
        for (int word = 0; word < urgent.length; word++) {
            if (changed[word] || earliest[word] <= now) {
                for (long bits = enabled[word] & binding[word]; bits != 0; bits &= bits - 1) {
                    if (deadlines[word * Long.SIZE + Long.numberOfTrailingZeros(bits)] <= now) {
                        urgent[word] |= Long.lowestOneBit(bits);
                    }
                }
            }
        }
    }

    private void time(int event, long now) {
        long deadline = Long.MIN_VALUE;
        for (int slot : slotsOfEvent[event]) {
            deadline = Math.max(deadline, due[slot]);
        }
        deadlines[event] = deadline;
        int word = event >>> 6;
        long bit = 1L << event;
        if (deadline <= now) {
            urgent[word] |= bit & binding[word];
            firstUrgentWord = Math.min(firstUrgentWord, word);
        } else {
            urgent[word] &= ~bit;
        }
        changed[word] = true;
    }

    private static int next(long[] set, int from) {
        int word = from >>> 6;
        long bits = set[word] & -1L << from;
        while (bits == 0) {
            if (++word == set.length) {
                return NONE;
            }
            bits = set[word];
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
    }
}
