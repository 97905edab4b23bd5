package org.fase.analysis.semantics.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fase.analysis.control.FaseException;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Offer;
import org.fase.analysis.result.Participant;
import org.fase.analysis.result.StateKey;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.WrittenBound;
import org.fase.analysis.semantics.network.Automaton;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.network.Offers;
import org.fase.analysis.semantics.network.Wiring;
import org.fase.analysis.semantics.replay.NetworkState.ComponentMove;
import org.fase.analysis.semantics.replay.NetworkState.Transition;
import org.fase.analysis.semantics.term.Move;
import org.fase.analysis.semantics.term.Part;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.TermDigest;
import org.fase.analysis.semantics.term.TermPrinter;
import org.fase.analysis.semantics.term.TermShape;

/**
 * Turns the states and transitions of one network into results. Not safe for use by several threads, though the steps that it
 * gives are.
 */
public final class Describer {
    /** All that the description of a component depends on. The moves that are not listed are blocked. */
    private record Situation(int component, int local, boolean present, Map<Integer, Offer.Status> statuses) {}

    private final Network network;
    private final Offers offers;
    /** A long run of many components has few different situations, so its steps share their descriptions. */
    private final Map<Situation, ComponentState> described = new HashMap<>();

    private List<String> names;

    public Describer(Network network) {
        this.network = network;
        this.offers = new Offers(network);
    }

    public NetworkState initialState() {
        return state(new int[network.size()]);
    }

    /** The state takes over the array. */
    public NetworkState state(int[] locals) {
        return new NetworkState(network, offers, locals);
    }

    /** @param target the state after the transition at that position */
    public Step step(NetworkState source, int position, NetworkState target) {
        Step.Description description = description(source, position, target);
        // The caller may go on exploring the network, so nothing is left for another thread to work out.
        description.reached().get();
        return new Step(withOwnAction(source, position), description);
    }

    /**
     * As {@link #step}, but described when it is first looked at. Until then the step keeps the network in memory, and
     * the network must not be explored by another thread.
     */
    Step deferredStep(NetworkState source, int position, NetworkState target) {
        int[] before = source.locals();
        int[] after = target.locals();
        return new Step(
                withOwnAction(source, position),
                () -> detached(() -> description(state(before), position, state(after))));
    }

    /**
     * An action that is described when it is first looked at, as by {@link #deferredStep}. Only then are the local states asked
     * for, by one thread at a time, so that a long run need not keep them. They must have every mark in place.
     *
     * @param label see {@link #withOwnAction(Label, Component, Move)}
     */
    public Step action(Label label, Supplier<int[]> before, Supplier<int[]> after) {
        return new Step(
                label,
                () -> detached(() -> {
                    NetworkState source = state(before.get());
                    NetworkState target = state(after.get());
                    int position = source.positionOf(label, target.locals())
                            .orElseThrow(() -> new IllegalStateException("not a run: no step " + label));
                    return description(source, position, target);
                }));
    }

    /** As {@link #action}, for so many time steps in a row, which must all have that label. */
    public Step waiting(Label label, long units, Supplier<int[]> before) {
        return Step.waiting(
                label,
                units,
                skipped -> detached(() -> {
                    NetworkState source = state(before.get()).afterTimeSteps(skipped);
                    return description(source, NetworkState.TIME_STEP, source.afterTimeSteps(1));
                }));
    }

    private <T> T detached(Supplier<T> work) {
        return network.component(0).terms().detached(work);
    }

    private Step.Description description(NetworkState source, int position, NetworkState target) {
        List<ComponentMove> parts = position == NetworkState.TIME_STEP
                ? usingUpTime(source)
                : source.transitions().get(position).parts();
        BitSet presenceChanged = network.present(source.locals());
        presenceChanged.xor(network.present(target.locals()));
        int[] after = target.locals();
        return new Step.Description(
                source.sources(position),
                IntStream.range(0, network.size())
                        .filter(index -> source.locals()[index] != target.locals()[index] || presenceChanged.get(index))
                        .map(index -> shownAs(index, after))
                        .distinct()
                        .boxed()
                        .toList(),
                parts.stream().map(part -> participant(source, part)).distinct().toList(),
                () -> detached(() -> reached(state(after))));
    }

    private Step.Reached reached(NetworkState target) {
        Term term = network.term(target.locals());
        return new Step.Reached(
                TermPrinter.print(term), components(target), Optional.of(StateKey.ofTerm(TermDigest.of(term))));
    }

    public List<ComponentState> components(NetworkState state) {
        Map<Integer, Map<Integer, Offer.Status>> statuses = new HashMap<>();
        for (Transition transition : transitionsIfDefined(state)) {
            Offer.Status status = transition.urgent() ? Offer.Status.URGENT : Offer.Status.ENABLED;
            for (ComponentMove part : transition.parts()) {
                statuses.computeIfAbsent(part.component(), key -> new HashMap<>())
                        .merge(part.move(), status, (old, other) -> old == Offer.Status.URGENT ? old : other);
            }
        }
        BitSet present = network.present(state.locals());
        List<ComponentState> components = new ArrayList<>(network.size());
        for (int index = 0; index < network.size(); index++) {
            Situation situation = new Situation(
                    index, state.locals()[index], present.get(index), statuses.getOrDefault(index, Map.of()));
            ComponentState component = described.computeIfAbsent(situation, this::describe);
            if (shownAs(index, state.locals()) != index) {
                components.set(index - 1, PartDescriber.joined(components.get(index - 1), component));
                component = absent(index);
            }
            components.add(component);
        }
        return components;
    }

    public Network network() {
        return network;
    }

    /** A step into an ill-defined state can be shown; the error is raised when a run goes on from there. */
    private static List<Transition> transitionsIfDefined(NetworkState state) {
        try {
            return state.transitions();
        } catch (FaseException illDefined) {
            return List.of();
        }
    }

    /**
     * A transition becomes urgent when its slowest prefix does, so the unit is put down to that one. A prefix
     * without a bound has no time to use up, and gets the unit only if no other does.
     */
    private static List<ComponentMove> usingUpTime(NetworkState state) {
        Set<ComponentMove> slowest = new LinkedHashSet<>();
        boolean hasDeadline = state.untilNextDeadline().isPresent();
        for (Transition transition : state.transitions()) {
            long longest = state.bound(transition);
            if (longest == Move.UNBOUNDED && hasDeadline) {
                continue;
            }
            transition.parts().stream()
                    .filter(part -> longest > 0 && state.move(part).bound() == longest)
                    .forEach(slowest::add);
        }
        return List.copyOf(slowest);
    }

    /** The label of the transition at that position, as a step has it. */
    public Label withOwnAction(NetworkState source, int position) {
        Label label = source.label(position);
        if (position != NetworkState.TIME_STEP) {
            for (ComponentMove part : source.transitions().get(position).parts()) {
                label = withOwnAction(label, network.component(part.component()), source.move(part));
            }
        }
        return label;
    }

    /**
     * An {@code in} or {@code out} with the action that was relabelled to it, if that move tells and no earlier one has. A step's
     * label has been through this for each move that takes part, from left to right.
     */
    public static Label withOwnAction(Label label, Component component, Move move) {
        if (!label.equals(Label.IN) && !label.equals(Label.OUT)
                || !label.ownAction().isEmpty()) {
            return label;
        }
        return component
                .leaf()
                .atTop(move.action())
                .formerName()
                .map(label::relabelledFrom)
                .orElse(label);
    }

    private Participant participant(NetworkState state, ComponentMove part) {
        Move move = state.move(part);
        return new Participant(
                shownAs(part.component(), state.locals()), PartDescriber.actionOf(move), move.read(), move.sources());
    }

    /** The clock of a channel is shown as a part of the channel, which is the component before it. */
    private int shownAs(int index, int[] locals) {
        return TermShape.partOf(network.component(index).term(locals[index])).orElse(null) instanceof Part.Clock
                ? index - 1
                : index;
    }

    private ComponentState absent(int component) {
        return new ComponentState(nameOf(component), false, "", List.of(), List.of());
    }

    private String nameOf(int component) {
        if (names == null) {
            names = ComponentNames.of(network);
        }
        return names.get(component);
    }

    private ComponentState describe(Situation situation) {
        if (!situation.present()) {
            return absent(situation.component());
        }
        String name = nameOf(situation.component());
        Component component = network.component(situation.component());
        Automaton automaton = component.automaton();
        int local = situation.local();
        List<Offer> offered = new ArrayList<>();
        Optional<Part> part = TermShape.partOf(component.term(local));
        if (automaton.isExpanded(local) && !(part.orElse(null) instanceof Part.Variable)) {
            Function<Move, Optional<WrittenBound>> written = TermShape.writtenBounds(component.term(local));
            for (int number = automaton.firstMove(local); number < automaton.endOfMoves(local); number++) {
                Move move = component.move(local, number);
                offered.add(new Offer(
                        PartDescriber.actionOf(move),
                        move.written().label().actionName().isPhrase()
                                ? PartDescriber.actionOf(move)
                                : sharedAs(automaton.port(number)),
                        move.bound(),
                        move.read(),
                        situation.statuses().getOrDefault(number, Offer.Status.BLOCKED),
                        move.sources(),
                        written.apply(move)));
            }
        }
        if (part.isPresent()) {
            return PartDescriber.describe(name, part.get(), component.term(local), offered);
        }
        return new ComponentState(
                name,
                true,
                TermPrinter.print(TermShape.withoutRelabelling(component.term(local))),
                offered,
                TermShape.sources(component.term(local)));
    }

    private String sharedAs(int port) {
        if (!Wiring.isOutside(port)) {
            return network.wiring().action(network.wiring().lastGate(port)).toString();
        }
        Label label = network.labels().get(Wiring.label(port));
        return label.action().isEmpty() ? label.toString() : label.action();
    }
}
