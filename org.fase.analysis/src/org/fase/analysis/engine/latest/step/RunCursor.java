package org.fase.analysis.engine.latest.step;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fase.analysis.control.Limit;
import org.fase.analysis.engine.DeclinedException;
import org.fase.analysis.runtime.LongList;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.term.Move;

/**
 * One configuration, which is changed in place by actions and by the passing of time. A component keeps the local state that
 * it entered, and the time at which it did. A concurrent one is the exception: its local state ages with each wait.
 *
 * <p>A transition is a long: its event in the high half, and in the low half which move each slot makes.
 */
public final class RunCursor {
    /** Sums of a few such times still fit a long. */
    private static final long GREATEST_TIME = 1L << 61;

    /** What it costs to derive a local state's table, and how many components are loaded or saved in a unit of work. */
    private static final int WORK_PER_LOCAL_STATE = 30;

    private static final int COMPONENTS_PER_WORK = 8;

    final Events events;
    final RunRules rules;
    final EnabledEvents enabled;
    final LocalState[] current;

    private final boolean keepsMarks;
    private final RunContext context;
    private final Component[] components;
    private final LocalState[][] known;
    private final int[] pendingChanges;
    private final boolean[] allowed;
    private final long[] since;
    private final long[] key;

    private long now;
    private long hash;

    /** In the initial state. It tells two ages apart only if a binding event can. */
    public RunCursor(Events events, RunRules rules) {
        this(events, rules, false, events.network.context());
    }

    /** @param keepsMarks whether configurations are to differ whenever their terms do */
    RunCursor(Events events, RunRules rules, boolean keepsMarks, RunContext context) {
        this.events = events;
        this.rules = rules;
        this.context = context;
        this.enabled = new EnabledEvents(events, rules);
        this.keepsMarks = keepsMarks;
        this.components = events.network.components().toArray(Component[]::new);
        this.known = new LocalState[components.length][0];
        this.current = new LocalState[components.length];
        this.pendingChanges = IntStream.range(0, events.count())
                .map(event -> rules.pendingChange().applyAsInt(events.label(event)))
                .toArray();
        this.allowed = events.labelled(rules.allowed());
        this.since = new long[components.length];
        this.key = new long[events.words() + 1];
        for (int index = 0; index < components.length; index++) {
            LocalState initial = localState(index, 0);
            current[index] = initial;
            hash += initial.hash;
            for (int place = 0; place < initial.slots.length; place++) {
                enabled.offer(initial.slots[place], place, due(0, initial.bounds[place]), 0);
            }
        }
    }

    /** @throws DeclinedException if the time is too large to compute with */
    public static long requireInRange(long time) {
        if (time > GREATEST_TIME) {
            throw new DeclinedException("a time exceeds 2^61");
        }
        return time;
    }

    public static int event(long transition) {
        return (int) (transition >>> Integer.SIZE);
    }

    public Events events() {
        return events;
    }

    public long now() {
        return now;
    }

    /** The number of responses that are still to come. */
    public int pending() {
        return (int) key[key.length - 1];
    }

    /** As in a {@link Configuration}. It changes with the cursor. */
    public long[] key() {
        return key;
    }

    /** Of the local states. */
    public long hash() {
        return hash;
    }

    /** Adds the transitions of an enabled event, if the rules allow it. */
    void addTransitions(int event, LongList transitions) {
        long count = allowed[event] ? 1 : 0;
        for (int slot : events.slotsOfEvent[event]) {
            count *= current[events.componentOfSlot[slot]].moves[enabled.places[slot]].length;
            if (count > 1 && count > context.limit(Limit.TERMS)) {
                throw context.reached(Limit.TERMS);
            }
        }
        for (int picks = 0; picks < count; picks++) {
            transitions.add((long) event << Integer.SIZE | picks);
        }
    }

    /** Replaces the list's contents. */
    public void listAll(LongList transitions) {
        transitions.clear();
        for (int event = enabled.nextEnabled(0); event != EnabledEvents.NONE; event = enabled.nextEnabled(event + 1)) {
            addTransitions(event, transitions);
        }
    }

    /** Hands over each component that takes part, with its move, from left to right. */
    public void forEachMove(long transition, MoveConsumer consumer) {
        int picks = (int) transition;
        for (int slot : events.slotsOfEvent[event(transition)]) {
            int index = events.componentOfSlot[slot];
            int[] moves = current[index].moves[enabled.places[slot]];
            if (moves.length == 1) {
                consumer.accept(index, moves[0]);
            } else {
                consumer.accept(index, moves[picks % moves.length]);
                picks /= moves.length;
            }
        }
    }

    public void fire(long transition) {
        int picks = (int) transition;
        for (int slot : events.slotsOfEvent[event(transition)]) {
            int index = events.componentOfSlot[slot];
            LocalState state = current[index];
            int place = enabled.places[slot];
            if (state.successors[place] != null) {
                enter(index, state.successors[place]);
            } else {
                int[] moves = state.moves[place];
                perform(index, place, moves[picks % moves.length]);
                picks /= moves.length;
            }
        }
        count(event(transition), key);
    }

    private void count(int event, long[] changed) {
        changed[changed.length - 1] += pendingChanges[event];
        events.counters.count(events.labelIndex(event), changed, 0);
    }

    /**
     * Fills in the parts of the {@link Configuration} that a transition leads to, which is far cheaper than going there and back.
     *
     * @param times empty if they are not wanted
     */
    public void peek(long transition, long[] newKey, long[] times) {
        System.arraycopy(key, 0, newKey, 0, key.length);
        count(event(transition), newKey);
        if (times.length > 0) {
            saveTimes(times);
        }
        forEachMove(transition, (index, move) -> {
            Component component = components[index];
            if (!component.automaton().isRead(move)) {
                peekInto(index, component.automaton().target(move), newKey, times);
                int[] woken = component.woken(move);
                for (int entry = 0; entry < woken.length; entry += 2) {
                    peekInto(woken[entry], woken[entry + 1], newKey, times);
                }
            }
        });
    }

    private void peekInto(int index, int local, long[] newKey, long[] times) {
        events.packing.change(newKey, index, current[index].number, localState(index, local).number);
        if (times.length > 0 && events.clockOf[index] >= 0) {
            times[1 + events.clockOf[index]] = now;
        }
    }

    /** Whether each of an enabled event's components can do nothing else, and so it has just one transition. */
    boolean isCommittedTo(int event) {
        for (int slot : events.slotsOfEvent[event]) {
            if (!current[events.componentOfSlot[slot]].isCommitted) {
                return false;
            }
        }
        return allowed[event];
    }

    /** Lets time pass up to the earliest deadline of a binding event. False if there is none. */
    public boolean leap() {
        if (enabled.firstUrgent() != EnabledEvents.NONE) {
            return true;
        }
        long deadline = enabled.earliestDeadline();
        if (deadline == Move.UNBOUNDED) {
            return false;
        }
        pass(deadline - now);
        return true;
    }

    void pass(long units) {
        now = requireInRange(now + units);
        for (int index : events.concurrent) {
            if (current[index].isConcurrent) {
                enter(index, localState(index, components[index].after(current[index].number, units)));
            }
        }
        enabled.markUrgent(now);
    }

    public Configuration save() {
        long[] times = new long[1 + events.clocked.length];
        saveTimes(times);
        return new Configuration(key.clone(), times);
    }

    /** Fills in {@link Configuration#times}. */
    public void saveTimes(long[] times) {
        int[] clocked = events.clocked;
        times[0] = now;
        for (int clock = 0; clock < clocked.length; clock++) {
            times[1 + clock] = Math.max(since[clocked[clock]], now - current[clocked[clock]].longestBound);
        }
    }

    public void load(Configuration configuration) {
        load(configuration.key(), configuration.times());
    }

    /** Takes the two parts of a {@link Configuration}. */
    public void load(long[] newKey, long[] times) {
        now = times[0];
        loadUntimed(newKey);
        int[] clocked = events.clocked;
        for (int clock = 0; clock < clocked.length; clock++) {
            LocalState state = current[clocked[clock]];
            since[clocked[clock]] = times[1 + clock];
            for (int place = 0; place < state.slots.length; place++) {
                enabled.due[state.slots[place]] = due(times[1 + clock], state.bounds[place]);
            }
        }
        enabled.timeAll(now);
        context.spend(2L * clocked.length / COMPONENTS_PER_WORK);
    }

    /** Takes the key of a {@link Configuration}, for a search that never lets time pass. */
    public void loadUntimed(long[] newKey) {
        for (int index = events.packing.nextDifference(key, newKey, 0);
                index < components.length;
                index = events.packing.nextDifference(key, newKey, index + 1)) {
            enter(index, localState(index, events.packing.local(newKey, 0, index)));
        }
        for (int word = 0; word < events.counters.words(); word++) {
            key[word] = newKey[word];
        }
        key[key.length - 1] = newKey[key.length - 1];
        context.spend(1 + components.length / COMPONENTS_PER_WORK);
    }

    /** How long a component has been in its local state, as far as that can show in its term. */
    long age(int component) {
        return Math.min(now - since[component], current[component].longestBound);
    }

    private void perform(int index, int place, int move) {
        Component component = components[index];
        if (component.automaton().isRead(move)) {
            return;
        }
        LocalState source = current[index];
        enter(index, localState(index, component.automaton().target(move)));
        int[] woken = component.woken(move);
        for (int entry = 0; entry < woken.length; entry += 2) {
            enter(woken[entry], localState(woken[entry], woken[entry + 1]));
        }
        if (woken.length == 0 && source.moves[place].length == 1) {
            source.successors[place] = current[index];
        }
    }

    /** The slots of both local states are in order, so one pass finds those that go, come and stay. */
    private void enter(int index, LocalState next) {
        LocalState old = current[index];
        current[index] = next;
        since[index] = now;
        hash += next.hash - old.hash;
        events.packing.change(key, index, old.number, next.number);
        int[] gone = old.slots;
        int at = 0;
        for (int place = 0; place < next.slots.length; place++) {
            int slot = next.slots[place];
            for (; at < gone.length && gone[at] <= slot; at++) {
                if (gone[at] != slot) {
                    enabled.withdraw(gone[at]);
                }
            }
            enabled.offer(slot, place, due(now, next.bounds[place]), now);
        }
        for (; at < gone.length; at++) {
            enabled.withdraw(gone[at]);
        }
    }

    /** An urgent prefix is due whenever it was activated, which spares components without a clock all updates. */
    private static long due(long activated, long bound) {
        if (bound == 0) {
            return Long.MIN_VALUE;
        }
        return bound == Move.UNBOUNDED ? Move.UNBOUNDED : activated + bound;
    }

    private LocalState localState(int index, int local) {
        LocalState[] states = known[index];
        return local < states.length && states[local] != null ? states[local] : derive(index, local);
    }

    private LocalState derive(int index, int local) {
        events.require(index, local);
        if (local >= known[index].length) {
            known[index] = Arrays.copyOf(known[index], Math.max(local + 1, 2 * known[index].length));
        }
        context.spend(WORK_PER_LOCAL_STATE);
        known[index][local] = new LocalState(events, index, local, enabled, keepsMarks);
        events.outlook.noteBound(known[index][local].longestBound);
        return known[index][local];
    }

    /** Is given a component and the number of a move in its automaton. */
    public interface MoveConsumer {
        void accept(int component, int move);
    }
}
