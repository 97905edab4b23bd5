package org.fase.analysis.semantics.explore;

import java.util.Arrays;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.semantics.network.Automaton;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.Offers;

/**
 * The transitions of some states, with their targets still packed. One thread fills it. A state's action transitions
 * come first; its time step, if no tau is urgent, comes last.
 */
final class Successors {
    /** In place of a label index: the label follows from the urgent actions. */
    static final int TIME_STEP = -1;
    /** Ends the urgent actions of one time step. */
    static final int END = -1;

    final IntList labels = new IntList();
    /** For each state, the number of transitions up to and including its own. */
    final IntList ends = new IntList();
    /** For each time step, the label indices of its urgent actions and then {@link #END}. */
    final IntList urgent = new IntList();

    /** If the mode asks for them, the component and the move of each participant in a transition. */
    final IntList moves = new IntList();

    long[] targets = new long[0];

    /** The offers that were made to find these transitions. */
    long offerCount;

    /** Whether one of the states has neither an action nor a tau. */
    boolean hasDeadlock;

    private final Offers offers;
    private final PackedNetwork network;
    private final ExplorationMode mode;

    private final int omega;

    // By component. The inner loops would otherwise reach each through three objects.
    private final Automaton[] automata;
    private final boolean[] forks;
    private final int[] locals;
    private final boolean[] takesPart;

    Successors(PackedNetwork network, ExplorationMode mode) {
        this.network = network;
        this.mode = mode;
        this.offers = new Offers(network.compiled);
        this.omega = network.compiled.labels().indexOf(Label.OMEGA);
        this.automata =
                network.compiled.components().stream().map(Component::automaton).toArray(Automaton[]::new);
        this.forks = new boolean[automata.length];
        for (int index = 0; index < forks.length; index++) {
            forks[index] = network.compiled.component(index).forks();
        }
        this.locals = new int[network.compiled.size()];
        this.takesPart = new boolean[network.compiled.size()];
    }

    void clear() {
        labels.clear();
        ends.clear();
        urgent.clear();
        moves.clear();
        offerCount = 0;
        hasDeadlock = false;
    }

    /** Appends the transitions of the state at that offset, whose local states must all be expanded. */
    void add(long[] keys, int offset, boolean dropMarks) {
        network.packing.unpack(keys, offset, locals);
        offers.collect(locals);
        offerCount += offers.count();
        hasDeadlock |= offers.enabledCount() == 0;
        boolean timeCanPass = mode.hasTimeSteps();
        for (int index = 0; index < offers.enabledCount(); index++) {
            int offer = offers.enabled(index);
            int label = offers.label(offer);
            if (offers.isUrgent(offer)) {
                timeCanPass &= mode.hasConditionalSteps() && !offers.isTau(offer);
            }
            addAction(keys, offset, offer, label);
        }
        if (timeCanPass) {
            addTimeStep(keys, offset, dropMarks);
        }
        Arrays.fill(takesPart, false);
        ends.add(labels.size());
    }

    private void addAction(long[] keys, int offset, int offer, int label) {
        boolean followed = mode != ExplorationMode.BEFORE_SUCCESS || label != omega;
        int at = followed ? startTransition(keys, offset, label) : 0;
        if (followed) {
            network.counters.count(label, targets, at);
        }
        int found = offers.findParticipants(offer);
        for (int index = 0; index < found; index++) {
            int component = offers.component(index);
            takesPart[component] = true;
            if (followed) {
                perform(at, component, offers.move(index));
            }
        }
        for (int index = 0; mode == ExplorationMode.MOVES && index < found; index++) {
            moves.add(offers.component(index));
            moves.add(offers.move(index));
        }
    }

    private void perform(int at, int index, int move) {
        change(at, index, automata[index].target(move));
        if (forks[index]) {
            int[] woken = network.compiled.component(index).woken(move);
            for (int entry = 0; entry < woken.length; entry += 2) {
                change(at, woken[entry], woken[entry + 1]);
            }
        }
    }

    private void addTimeStep(long[] keys, int offset, boolean dropMarks) {
        int at = startTransition(keys, offset, TIME_STEP);
        for (int component = 0; component < takesPart.length; component++) {
            Automaton automaton = automata[component];
            int local = locals[component];
            if (!dropMarks || takesPart[component] || automaton.keepsMarks(local)) {
                change(at, component, automaton.afterTimeStep(local));
            }
        }
        for (int index = 0; index < offers.enabledCount(); index++) {
            int offer = offers.enabled(index);
            if (offers.isUrgent(offer)) {
                urgent.add(offers.label(offer));
            }
        }
        urgent.add(END);
    }

    /** Returns the offset of the new transition's target, a copy of the source so far. */
    private int startTransition(long[] keys, int offset, int label) {
        int words = network.packing.words;
        long end = (labels.size() + 1L) * words;
        if (end > targets.length) {
            targets = Memory.atLeast(targets, end);
        }
        int at = labels.size() * words;
        for (int word = 0; word < words; word++) {
            targets[at + word] = keys[offset + word];
        }
        labels.add(label);
        return at;
    }

    private void change(int at, int component, int local) {
        Packing packing = network.packing;
        targets[at + packing.word[component]] ^= (long) (local ^ locals[component]) << packing.shift[component];
    }
}
