package org.fase.analysis.engine.latest.step;

import java.util.stream.IntStream;
import org.fase.analysis.runtime.LongList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/**
 * Picks the transitions to try in a cursor's configuration. A set of events is <i>stubborn</i> if no run of the other events
 * can enable or disable one of its members, and an enabled member can always be moved to the front of such a run. It is
 * closed from a seed. The choice depends on nothing but the configuration, so a run can be found again from its start.
 */
public final class StubbornSets {
    /** Looking at so many events is a unit of work. */
    private static final int EVENTS_PER_WORK = 4;

    /** With many seeds, the first few are as good as any. */
    private static final int MOST_SEEDS = 64;

    private final RunCursor cursor;
    private final Events events;
    private final EnabledEvents enabled;
    private final Commutation commutation;
    private final RunContext context;
    private final int[] ordered;
    private final boolean[] isOrdered;

    // An event or a component belongs to the present closure if it has its number.
    private final long[] eventMarks;
    private final long[] componentMarks;
    private long closure;

    private final int[] members;
    private int memberCount;
    private int[] enabledMembers;
    private int enabledCount;
    private int[] best;
    private int bestCount;
    private long eventsSeen;

    public StubbornSets(RunCursor cursor) {
        this.cursor = cursor;
        this.events = cursor.events;
        this.enabled = cursor.enabled;
        this.commutation = events.commutation();
        this.context = events.network.context();
        this.isOrdered = events.labelled(cursor.rules.allowed().and(cursor.rules.ordered()));
        this.ordered = IntStream.range(0, events.count())
                .filter(event -> isOrdered[event])
                .toArray();
        this.eventMarks = Memory.longs(events.count());
        this.componentMarks = Memory.longs(events.network.size());
        this.members = Memory.ints(events.count());
        this.enabledMembers = Memory.ints(events.count());
        this.best = Memory.ints(events.count());
    }

    /**
     * After a leap. A run that takes more time must do away with the urgent seed at this instant, and so begins, up to the
     * order of independent actions, with one of these.
     */
    public void listTimed(LongList transitions) {
        list(true, enabled.firstUrgent(), transitions);
    }

    /** Without time, any enabled event will do as the seed. */
    public void listUntimed(LongList transitions) {
        list(false, enabled.nextEnabled(0), transitions);
    }

    private void list(boolean timed, int firstSeed, LongList transitions) {
        transitions.clear();
        if (firstSeed != EnabledEvents.NONE && !isOrdered[firstSeed] && cursor.isCommittedTo(firstSeed)) {
            // In a long pipeline nearly every step is of this kind.
            transitions.add((long) firstSeed << Integer.SIZE);
        } else {
            listSmallest(timed, firstSeed, transitions);
        }
        events.outlook.noteStubbornSet(transitions.size());
    }

    private void listSmallest(boolean timed, int firstSeed, LongList transitions) {
        bestCount = Integer.MAX_VALUE;
        // The ordered events bring each other in, so their sets are the dearest, and come last.
        int orderedSeed = EnabledEvents.NONE;
        int seeds = 0;
        for (int seed = firstSeed; seed != EnabledEvents.NONE; seed = nextSeed(timed, seed + 1)) {
            if (isOrdered[seed]) {
                orderedSeed = seed;
            } else if (close(seed) == 1 || ++seeds == MOST_SEEDS) {
                break;
            }
        }
        if (orderedSeed != EnabledEvents.NONE && bestCount > 1) {
            close(orderedSeed);
        }
        for (int index = 0; bestCount != Integer.MAX_VALUE && index < bestCount; index++) {
            cursor.addTransitions(best[index], transitions);
        }
        context.spend(1 + eventsSeen / EVENTS_PER_WORK);
        eventsSeen %= EVENTS_PER_WORK;
    }

    private int nextSeed(boolean timed, int from) {
        return timed ? enabled.nextUrgent(from) : enabled.nextEnabled(from);
    }

    /** Keeps the seed's set if it has the fewest enabled events so far, and returns that fewest number. */
    private int close(int seed) {
        closure++;
        memberCount = 0;
        enabledCount = 0;
        add(seed);
        boolean hasOrdered = false;
        for (int next = 0; next < memberCount && enabledCount < bestCount; next++) {
            int event = members[next];
            if (!enabled.isEnabled(event)) {
                keepDisabled(event);
                continue;
            }
            for (int slot : events.slotsOfEvent[event]) {
                addDependents(slot, commutation.conflicts);
            }
            if (isOrdered[event] && !hasOrdered) {
                hasOrdered = true;
                addAll(ordered);
            }
        }
        eventsSeen += memberCount;
        if (enabledCount < bestCount) {
            int[] free = best;
            best = enabledMembers;
            bestCount = enabledCount;
            enabledMembers = free;
        }
        return bestCount;
    }

    /** One slot that is not offered suffices. That of a component whose offers are all members adds nothing. */
    private void keepDisabled(int event) {
        int blocker = EnabledEvents.NONE;
        for (int slot : events.slotsOfEvent[event]) {
            if (enabled.places[slot] == EnabledEvents.NOT_OFFERED) {
                if (componentMarks[events.componentOfSlot[slot]] == closure) {
                    return;
                }
                blocker = blocker == EnabledEvents.NONE ? slot : blocker;
            }
        }
        addDependents(blocker, commutation.enablers);
    }

    private void addDependents(int slot, int[][] ifPassive) {
        if (ifPassive[slot] == null) {
            hold(events.componentOfSlot[slot]);
        } else {
            addEventsOf(ifPassive[slot]);
        }
    }

    /** Any move of a component with a clock restarts it, so all its offers are added, and what may yet start it. */
    private void hold(int component) {
        if (componentMarks[component] == closure) {
            return;
        }
        componentMarks[component] = closure;
        addEventsOf(cursor.current[component].slots);
        if (cursor.current[component].number == 0) {
            for (int waker : events.wakers[component]) {
                hold(waker);
            }
        }
    }

    private void addEventsOf(int[] slots) {
        for (int slot : slots) {
            addAll(enabled.eventsOfSlot[slot]);
        }
    }

    private void addAll(int[] some) {
        for (int event : some) {
            add(event);
        }
    }

    private void add(int event) {
        if (eventMarks[event] != closure) {
            eventMarks[event] = closure;
            members[memberCount++] = event;
            if (enabled.isEnabled(event)) {
                enabledMembers[enabledCount++] = event;
            }
        }
    }
}
