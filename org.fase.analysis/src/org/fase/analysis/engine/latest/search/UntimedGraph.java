package org.fase.analysis.engine.latest.search;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fase.analysis.control.Limit;
import org.fase.analysis.engine.latest.step.Configuration;
import org.fase.analysis.engine.latest.step.Events;
import org.fase.analysis.engine.latest.step.Firings;
import org.fase.analysis.engine.latest.step.RunCursor;
import org.fase.analysis.engine.latest.step.StubbornSets;
import org.fase.analysis.engine.latest.step.TimedRun;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.StateTerms;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.LongList;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.explore.StateTable;
import org.fase.analysis.semantics.network.Usage;

/**
 * The states that a network reaches without time, breadth first. Time never enables an action, so these are all that it
 * reaches, up to their marks.
 *
 * <p>A <i>reduced</i> graph follows only the transitions of stubborn sets, and one of its transitions may stand for a row of
 * taus after its first action. Each state has a way to one in which all transitions were tried, so that none is put off for
 * ever. It then has every deadlock, by a shortest run, every action that can occur, and every trace of the ordered actions.
 */
public final class UntimedGraph {
    private static final long[] NO_TIMES = {};
    private static final int WORK_PER_STEP = 1;
    private static final int WORK_PER_STORE = 3;
    private static final int BYTES_PER_STATE = 32;
    private static final int BYTES_PER_TRANSITION = 6;
    private static final int STATES_PER_REPORT = 1 << 10;

    private final Events events;
    private final RunCursor cursor;
    private final Optional<StubbornSets> stubborn;
    private final Predicate<Label> stopsAt;
    private final RunContext context;
    private final Landmarks landmarks;
    private final StateTable states;
    private final IntList pending = new IntList();
    private final BitSet triedInFull = new BitSet();
    private final BitSet leadsToFull = new BitSet();
    private final LongList choices = new LongList();
    private final LongList onlyChoice = new LongList();
    private final List<BitSet> fired;
    private final long[] key;
    private final Rts rts;
    private boolean isCutShort;

    /**
     * It is cut short, and leaves the remaining states without transitions, if the number of pending requests falls below 0
     * or differs between two runs to a state.
     *
     * @param stopsAt the actions at which it is cut short too
     * @throws OutgrownException if the events are not known to be complete, and may not be
     */
    public UntimedGraph(RunCursor cursor, Configuration start, boolean isReduced, Predicate<Label> stopsAt) {
        this.events = cursor.events();
        this.cursor = cursor;
        this.stubborn = isReduced ? Optional.of(new StubbornSets(cursor)) : Optional.empty();
        this.stopsAt = stopsAt;
        this.context = events.network().context();
        this.landmarks = new Landmarks(events);
        this.states = new StateTable(events.words());
        this.key = new long[events.words() + 1];
        this.fired = Stream.generate(BitSet::new).limit(events.network().size()).toList();
        store(start.key());
        this.rts = explore();
    }

    /** Its witnesses start from the initial state, so that must be the start. */
    public Rts rts() {
        return rts;
    }

    public boolean isCutShort() {
        return isCutShort;
    }

    public int pending(int state) {
        return pending.get(state);
    }

    /** With every bound full. */
    public Configuration fresh(int state) {
        return events.fresh(key(state), pending(state));
    }

    /** The packed counters and local states, in an array that will be used again. */
    public long[] key(int state) {
        states.read(state, key);
        return key;
    }

    /** The state with the local states of that key, or {@code HashSlots.ABSENT}. */
    public int find(long[] configurationKey) {
        return states.find(configurationKey);
    }

    /** The run that transitions of the graph stand for. */
    public Firings firings(int... transitions) {
        Firings run = new Firings();
        for (int transition : transitions) {
            int source = rts.source(transition);
            list(source);
            Firings shortest = null;
            for (int choice = 0; choice < choices.size(); choice++) {
                Firings firings = new Firings();
                int event = RunCursor.event(choices.get(choice));
                if (states.find(follow(source, choices.get(choice), firings::fire)) == rts.target(transition)
                        && events.label(event)
                                .observable()
                                .equals(rts.label(transition).observable())
                        && (shortest == null || firings.size() < shortest.size())) {
                    shortest = firings;
                }
            }
            run.then(Objects.requireNonNull(shortest));
        }
        return run;
    }

    /** For a graph that is neither reduced nor cut short. */
    public Usage usage() {
        return new Usage(
                events.network(),
                fired,
                (component, local) -> rts.witness(Run.finite(new BreadthFirstSearch(rts, context)
                        .toState(
                                Rts.INITIAL,
                                TransitionFilter.ALL,
                                state -> events.local(fresh(state), component) == local)
                        .orElseThrow())));
    }

    private Rts explore() {
        RtsBuilder builder = new RtsBuilder(events.network().labels());
        boolean[] stops = events.labelled(stopsAt);
        RunCursor.MoveConsumer noteFired =
                (component, move) -> fired.get(component).set(move);
        for (int state = 0; state < states.size(); state++) {
            if (state % STATES_PER_REPORT == 0) {
                context.progress("Exploring without time", states.size(), "states");
            }
            if (!isCutShort && stubborn.isPresent()) {
                ensureWayToFull(state);
            }
            if (!isCutShort) {
                list(state);
                for (int choice = 0; choice < choices.size(); choice++) {
                    int event = RunCursor.event(choices.get(choice));
                    if (stubborn.isEmpty()) {
                        cursor.forEachMove(choices.get(choice), noteFired);
                    }
                    long[] reached = follow(state, choices.get(choice), transition -> {});
                    int target = store(reached);
                    isCutShort |= stops[event] || pending(target) < 0 || reached[reached.length - 1] != pending(target);
                    builder.addTransition(events.labelIndex(event), target);
                }
                context.meter().keep((long) BYTES_PER_TRANSITION * choices.size());
            }
            builder.endState();
        }
        return builder.build(new Runs());
    }

    /** Follows the first transitions from a state. If they lead round a cycle, one of its states gets all its transitions. */
    private void ensureWayToFull(int first) {
        Set<Integer> way = new HashSet<>();
        int state = first;
        while (!leadsToFull.get(state)) {
            load(state);
            cursor.listAll(onlyChoice);
            stubborn.orElseThrow().listUntimed(choices);
            if (!way.add(state) || choices.size() == onlyChoice.size()) {
                triedInFull.set(state);
                break;
            }
            state = store(follow(state, choices.get(0), transition -> {}));
        }
        way.forEach(leadsToFull::set);
    }

    private void list(int state) {
        load(state);
        if (stubborn.isEmpty() || triedInFull.get(state)) {
            cursor.listAll(choices);
        } else {
            stubborn.get().listUntimed(choices);
        }
    }

    /**
     * Takes one of the transitions that were just listed and, in a reduced graph, the taus to which there is no alternative after
     * it. Returns the key that this leads to, in an array that will be used again.
     */
    private long[] follow(int state, long transition, LongConsumer taken) {
        if (stubborn.isEmpty()) {
            cursor.peek(transition, key, NO_TIMES);
            taken.accept(transition);
            return key;
        }
        load(state);
        long next = transition;
        for (int steps = 1; true; steps++) {
            cursor.fire(next);
            taken.accept(next);
            context.spend(WORK_PER_STEP);
            if (landmarks.includes(cursor, steps)) {
                return cursor.key();
            }
            stubborn.get().listUntimed(onlyChoice);
            if (onlyChoice.size() != 1
                    || events.label(RunCursor.event(onlyChoice.get(0))).kind() != Label.Kind.TAU) {
                return cursor.key();
            }
            next = onlyChoice.get(0);
        }
    }

    private void load(int state) {
        states.read(state, key);
        key[key.length - 1] = pending(state);
        cursor.loadUntimed(key);
    }

    private int store(long[] reached) {
        int state = states.add(reached);
        context.spend(WORK_PER_STORE);
        if (state == pending.size()) {
            if (state >= context.limit(Limit.STATES)) {
                throw context.reached(Limit.STATES);
            }
            events.watchCounters(reached);
            pending.add((int) reached[reached.length - 1]);
            context.meter().keep(BYTES_PER_STATE + (long) Long.BYTES * events.words());
        }
        return state;
    }

    /** Only runs of this graph are ever shown. */
    private final class Runs implements StateTerms {
        @Override
        public String term(int state) {
            return "";
        }

        @Override
        public Witness witness(TransitionGraph graph, Run run) {
            return new TimedRun(firings(run.prefix()), firings(run.cycle()), run.repetitions(), firings(run.suffix()))
                    .witness(events);
        }
    }
}
