package org.fase.presentation.diagram;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.fase.analysis.graph.Rts;

/** The states and transitions of a graph that are drawn. Its cost depends on what it holds, not on the graph. */
final class Excerpt {
    /** Beyond these sizes nobody can follow the lines, and layout takes many seconds. */
    static final int WHOLE_STATES = 200;

    static final int WHOLE_TRANSITIONS = 500;

    /** So many states are added around a witness, or by one expansion of the whole excerpt. */
    private static final int NEIGHBOURS = 30;

    /** So many transitions of one state are added at a time. */
    private static final int FAN = 12;

    private final Rts rts;
    private final Set<Integer> states = new LinkedHashSet<>(List.of(Rts.INITIAL));
    private final SortedSet<Integer> transitions = new TreeSet<>();

    private Excerpt(Rts rts) {
        this.rts = rts;
    }

    /** The whole graph if it is small. Otherwise the start of the run, and its neighbourhood if the run is short. */
    static Excerpt around(Rts rts, int[] run) {
        Excerpt excerpt = new Excerpt(rts);
        if (rts.stateCount() <= WHOLE_STATES && rts.transitionCount() <= WHOLE_TRANSITIONS) {
            for (int transition = 0; transition < rts.transitionCount(); transition++) {
                excerpt.add(transition);
            }
            return excerpt;
        }
        excerpt.follow(run);
        if (excerpt.states.size() < RunRows.FEWEST_STATES) {
            excerpt.grow();
        }
        return excerpt;
    }

    static Excerpt only(Rts rts, int[] run) {
        Excerpt excerpt = new Excerpt(rts);
        excerpt.follow(run);
        return excerpt;
    }

    /** The same run, with those of the states that the graph has. */
    static Excerpt of(Rts rts, int[] run, Collection<Integer> states) {
        Excerpt excerpt = new Excerpt(rts);
        excerpt.follow(run);
        states.stream().filter(state -> state >= 0 && state < rts.stateCount()).forEach(excerpt.states::add);
        excerpt.connect();
        return excerpt;
    }

    /** So many states from the first on, each with a transition that leads to it from an earlier one. */
    static Excerpt reaching(Rts rts, int count) {
        Excerpt excerpt = new Excerpt(rts);
        for (int transition = 0; transition < rts.endOfTransitions(count - 1); transition++) {
            if (rts.target(transition) < count && !excerpt.states.contains(rts.target(transition))) {
                excerpt.add(transition);
            }
        }
        excerpt.connect();
        return excerpt;
    }

    /** With more of the transitions from that state. */
    Excerpt expanded(int state) {
        Excerpt larger = in(rts);
        if (states.contains(state)) {
            larger.open(state, Integer.MAX_VALUE);
            larger.connect();
        }
        return larger;
    }

    /** With more states, the nearest to the run first. */
    Excerpt expanded() {
        Excerpt larger = in(rts);
        larger.grow();
        return larger;
    }

    /** The part of a long run that starts a little before that step. */
    static Excerpt from(Rts rts, int[] run, int step) {
        Excerpt excerpt = new Excerpt(rts);
        int first = Math.max(0, step - NEIGHBOURS);
        excerpt.states.add(rts.source(run[first]));
        excerpt.follow(Arrays.copyOfRange(run, first, run.length));
        return excerpt;
    }

    /** The same states and transitions of a graph that has grown since. */
    Excerpt in(Rts grown) {
        Excerpt copy = new Excerpt(grown);
        copy.states.addAll(states);
        copy.transitions.addAll(transitions);
        return copy;
    }

    /** Of the states with that number or a higher one, the one that was added first. */
    OptionalInt firstFrom(int least) {
        return states.stream()
                .mapToInt(state -> state)
                .filter(state -> state >= least)
                .findFirst();
    }

    SortedSet<Integer> states() {
        return new TreeSet<>(states);
    }

    SortedSet<Integer> transitionsFrom(int state) {
        return transitions.subSet(rts.firstTransition(state), rts.endOfTransitions(state));
    }

    int hiddenFrom(int state) {
        return rts.endOfTransitions(state)
                - rts.firstTransition(state)
                - transitionsFrom(state).size();
    }

    boolean contains(int transition) {
        return transitions.contains(transition);
    }

    boolean isWhole() {
        return transitions.size() == rts.transitionCount();
    }

    private void follow(int[] run) {
        for (int index = 0; index < run.length && states.size() < WHOLE_STATES; index++) {
            add(run[index]);
        }
    }

    /** Breadth first from what is shown, until enough states or transitions have been added. */
    private void grow() {
        int mostStates = states.size() + NEIGHBOURS;
        int mostTransitions = transitions.size() + NEIGHBOURS * FAN / 2;
        Set<Integer> opened = new HashSet<>();
        while (opened.size() < states.size()) {
            for (int state : List.copyOf(states)) {
                if (opened.add(state) && transitions.size() < mostTransitions) {
                    open(state, mostStates);
                }
            }
        }
        connect();
    }

    private void open(int state, int mostStates) {
        int added = 0;
        for (int transition = rts.firstTransition(state);
                transition < rts.endOfTransitions(state) && added < FAN && states.size() < mostStates;
                transition++) {
            if (add(transition)) {
                added++;
            }
        }
    }

    /** Adds the transitions between states that are shown, as long as the picture stays sparse. */
    private void connect() {
        int most = Math.max(WHOLE_TRANSITIONS, 3 * states.size());
        for (int state : states) {
            int shown = transitionsFrom(state).size();
            for (int transition = rts.firstTransition(state);
                    transition < rts.endOfTransitions(state) && shown < FAN && transitions.size() < most;
                    transition++) {
                if (states.contains(rts.target(transition)) && transitions.add(transition)) {
                    shown++;
                }
            }
        }
    }

    private boolean add(int transition) {
        states.add(rts.target(transition));
        return transitions.add(transition);
    }
}
