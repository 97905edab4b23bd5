package org.fase.analysis.explore;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;

/**
 * The transitions of some states, with their targets still packed. One thread fills it. A state's action transitions
 * come first; its time step, if no tau is urgent, comes last.
 */
final class Successors {
    /** In place of a label index: the label follows from the urgent actions. */
    static final int TIME_STEP = -1;
    /** Ends the urgent actions of one time step. */
    static final int END = -1;

    final Offers offers;
    final IntList labels = new IntList();
    /** For each state, the number of transitions up to and including its own. */
    final IntList ends = new IntList();
    /** For each time step, the label indices of its urgent actions and then {@link #END}. */
    final IntList urgent = new IntList();

    long[] targets = new long[0];

    private final Network network;
    private final ExplorationMode scope;

    private final int omega;

    private final boolean[] takesPart;

    Successors(Network network, ExplorationMode scope) {
        this.network = network;
        this.scope = scope;
        this.offers = new Offers(network);

        this.omega = network.labels.indexOf(Label.OMEGA);
        this.takesPart = new boolean[network.components.length];
    }

    void clear() {
        labels.clear();
        ends.clear();
        urgent.clear();
    }

    /** Appends the transitions of the state at that offset, whose local states must all be expanded. */
    void add(long[] keys, int offset, boolean dropMarks) {
        offers.collect(keys, offset);
        boolean timeCanPass = true;
        for (int index = 0; index < offers.enabled.size(); index++) {
            int offer = offers.enabled.get(index);
            int label = offers.label(offer);
            if (offers.isUrgent(offer)) {
                timeCanPass &= scope != ExplorationMode.BEFORE_SUCCESS && !offers.isTau(offer);
            }
            addAction(keys, offset, offer, label);
        }
        if (timeCanPass) {
            addTimeStep(keys, offset, dropMarks);
        }
        Arrays.fill(takesPart, false);
        ends.add(labels.size());
    }

    /**
     * For a single state: the position of the transition with that label and packed target. Failing that, as in a
     * minimized graph, of the first with that label.
     */
    int positionOf(Label label, long[] keys, int offset) {
        int words = network.packing.words;
        int wanted = label.isTimeStep() ? TIME_STEP : network.labels.indexOf(label);
        int[] positions = IntStream.range(0, labels.size())
                .filter(position -> labels.get(position) == wanted)
                .toArray();
        return Arrays.stream(positions)
                .filter(position ->
                        Arrays.equals(targets, position * words, (position + 1) * words, keys, offset, offset + words))
                .findFirst()
                .orElse(positions.length == 0 ? labels.size() : positions[0]);
    }

    /** For a single state, all of whose actions are followed: where the prefixes of a transition are written. */
    List<SourceRange> sourcesAt(int position) {
        if (position >= offers.enabled.size()) {
            return List.of();
        }
        int found = offers.findParticipants(offers.enabled.get(position));
        Set<SourceRange> sources = new LinkedHashSet<>();
        for (int index = 0; index < found; index += 2) {
            int component = offers.participants[index];
            sources.addAll(network.components[component]
                    .move(offers.locals[component], offers.participants[index + 1])
                    .sources());
        }
        return List.copyOf(sources);
    }

    private void addAction(long[] keys, int offset, int offer, int label) {
        boolean followed = scope != ExplorationMode.BEFORE_SUCCESS || label != omega;
        int at = followed ? startTransition(keys, offset, label) : 0;
        int found = offers.findParticipants(offer);
        for (int index = 0; index < found; index += 2) {
            int component = offers.participants[index];
            takesPart[component] = true;
            if (followed) {
                perform(at, component, offers.participants[index + 1]);
            }
        }
    }

    private void perform(int at, int index, int move) {
        Component component = network.components[index];
        change(at, index, component.moves[move + Component.TARGET]);
        if (component.forks) {
            int[] woken = component.woken(move);
            for (int entry = 0; entry < woken.length; entry += 2) {
                change(at, woken[entry], woken[entry + 1]);
            }
        }
    }

    private void addTimeStep(long[] keys, int offset, boolean dropMarks) {
        int at = startTransition(keys, offset, TIME_STEP);
        for (int component = 0; component < takesPart.length; component++) {
            int[] states = network.components[component].states;
            int local = offers.locals[component] * Component.STATE_SIZE;
            if (!dropMarks || takesPart[component] || states[local + Component.KEEPS_MARKS] != 0) {
                change(at, component, states[local + Component.MARKED]);
            }
        }
        for (int index = 0; index < offers.enabled.size(); index++) {
            int offer = offers.enabled.get(index);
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
        targets[at + packing.word[component]] ^= (long) (local ^ offers.locals[component]) << packing.shift[component];
    }
}
