package org.fase.analysis.semantics.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.network.Offers;
import org.fase.analysis.semantics.term.Move;
import org.fase.analysis.semantics.term.TermPrinter;

/**
 * One state of a network. Its action transitions are derived when they are first asked for, and are known by their
 * positions: those of components further left come first, as the rule Par would list them.
 */
public final class NetworkState {
    /** In place of the position of an action transition. */
    public static final int TIME_STEP = -1;

    /** The move with this number in the automaton of that component. */
    record ComponentMove(int component, int move) {}

    /** @param parts from left to right */
    record Transition(Label label, boolean urgent, List<ComponentMove> parts) {}

    private static final Comparator<ComponentMove> LEFT_TO_RIGHT =
            Comparator.comparingInt(ComponentMove::component).thenComparingInt(ComponentMove::move);

    private final Network network;
    private final Offers offers;
    private final int[] locals;
    private List<Transition> transitions;

    /** @param offers scratch space, which all states of one thread can share */
    NetworkState(Network network, Offers offers, int[] locals) {
        this.network = network;
        this.offers = offers;
        this.locals = locals;
    }

    public String term() {
        return TermPrinter.print(network.term(locals));
    }

    /** @throws org.fase.analysis.control.FaseException if a component's term is ill-defined */
    public int actionCount() {
        return transitions().size();
    }

    /** The actions that cannot wait, sorted. If {@code tau} is among them, there is no time step. */
    public List<String> urgentActions() {
        return transitions().stream()
                .filter(Transition::urgent)
                .map(transition -> transition.label().toString())
                .distinct()
                .sorted()
                .toList();
    }

    /** An urgent tau keeps time from passing. */
    public boolean hasTimeStep() {
        return transitions().stream()
                .noneMatch(
                        transition -> transition.urgent() && transition.label().kind() == Label.Kind.TAU);
    }

    public Label label(int position) {
        if (position != TIME_STEP) {
            return transitions().get(position).label();
        }
        List<ActionName> urgent = new ArrayList<>();
        for (Transition transition : transitions()) {
            if (transition.urgent()) {
                urgent.add(transition.label().actionName());
            }
        }
        return urgent.isEmpty() ? Label.FULL_TIME_STEP : Label.refusingAllBut(urgent);
    }

    public NetworkState after(int position) {
        return new NetworkState(network, offers, target(position));
    }

    /** The state after so many time steps. Whether they are possible is not checked. */
    public NetworkState afterTimeSteps(long units) {
        int[] target = new int[locals.length];
        Arrays.setAll(target, index -> network.component(index).after(locals[index], units));
        return new NetworkState(network, offers, target);
    }

    /**
     * After how many time steps the next transition becomes urgent; empty if none ever does. Until then all time steps have the
     * label of the first.
     */
    public OptionalLong untilNextDeadline() {
        return transitions().stream()
                .mapToLong(this::bound)
                .filter(bound -> bound > 0 && bound != Move.UNBOUNDED)
                .min();
    }

    /** How many more time steps the transition may wait: the most that one of its moves may. */
    long bound(Transition transition) {
        return transition.parts().stream()
                .mapToLong(part -> move(part).bound())
                .max()
                .orElse(0);
    }

    /** The position of a transition with that label and target; see {@link NetworkRun.Arrival}. */
    public OptionalInt positionOf(Label label, int[] target) {
        if (label.isTimeStep()) {
            return OptionalInt.of(TIME_STEP);
        }
        for (int position = 0; position < actionCount(); position++) {
            if (hasLabel(position, label) && Arrays.equals(target(position), target)) {
                return OptionalInt.of(position);
            }
        }
        return OptionalInt.empty();
    }

    /** The action transitions that have this label. */
    public IntStream positionsOf(Label label) {
        return IntStream.range(0, actionCount()).filter(position -> hasLabel(position, label));
    }

    private boolean hasLabel(int position, Label label) {
        return label(position).equals(label) || label(position).observable().equals(label);
    }

    /** Where the prefixes of a transition are written. */
    public List<SourceRange> sources(int position) {
        return position == TIME_STEP
                ? List.of()
                : transitions().get(position).parts().stream()
                        .flatMap(part -> move(part).sources().stream())
                        .distinct()
                        .toList();
    }

    int[] locals() {
        return locals;
    }

    Move move(ComponentMove part) {
        return network.component(part.component()).move(locals[part.component()], part.move());
    }

    List<Transition> transitions() {
        if (transitions == null) {
            expand();
            offers.collect(locals);
            List<Transition> found = new ArrayList<>();
            for (int index = 0; index < offers.enabledCount(); index++) {
                found.add(transition(offers.enabled(index)));
            }
            found.sort((first, second) -> Arrays.compare(
                    first.parts().toArray(ComponentMove[]::new),
                    second.parts().toArray(ComponentMove[]::new),
                    LEFT_TO_RIGHT));
            transitions = found;
        }
        return transitions;
    }

    private void expand() {
        for (int index = 0; index < locals.length; index++) {
            network.component(index).expand(locals[index]);
        }
    }

    private Transition transition(int offer) {
        ComponentMove[] parts = new ComponentMove[offers.findParticipants(offer)];
        Arrays.setAll(parts, index -> new ComponentMove(offers.component(index), offers.move(index)));
        Arrays.sort(parts, LEFT_TO_RIGHT);
        return new Transition(network.labels().get(offers.label(offer)), offers.isUrgent(offer), List.of(parts));
    }

    private int[] target(int position) {
        int[] target = locals.clone();
        if (position == TIME_STEP) {
            expand();
            Arrays.setAll(target, index -> network.component(index).automaton().afterTimeStep(locals[index]));
            return target;
        }
        for (ComponentMove part : transitions().get(position).parts()) {
            Component component = network.component(part.component());
            target[part.component()] = component.automaton().target(part.move());
            int[] woken = component.woken(part.move());
            for (int entry = 0; entry < woken.length; entry += 2) {
                target[woken[entry]] = woken[entry + 1];
            }
        }
        return target;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof NetworkState state && network == state.network && Arrays.equals(locals, state.locals);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(locals);
    }
}
