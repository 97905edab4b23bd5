package org.fase.analysis.source.alphabet;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Automaton;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.network.Wiring;
import org.fase.analysis.semantics.term.ActionSet;
import org.fase.analysis.semantics.term.Parallel;
import org.fase.analysis.source.ProcessTerm;

/**
 * The actions that a network may perform, read off its components one by one. It can hold too many, as it does not ask
 * whether two partners are ever ready at the same time. It lacks none if the components are complete.
 */
public final class Alphabet {
    /** A component that makes more terms than this is taken to be infinite. */
    private static final long LOOK_AHEAD = 100_000;

    private final Network network;

    /** The ports of gates to which some move is offered. */
    private final BitSet offered = new BitSet();

    private final SortedSet<ActionName> visible = new TreeSet<>();

    public Alphabet(ProcessTerm process, RunContext context) {
        this.network = new Network(process.terms(), process.terms().unfold(process.term()), false, context);
        network.components().forEach(component -> component.expandAhead(LOOK_AHEAD / network.size()));
        network.components()
                .forEach(component -> ports(component, action -> true).forEach(this::offer));
    }

    /** Sorted. */
    public SortedSet<ActionName> visibleActions() {
        return Collections.unmodifiableSortedSet(visible);
    }

    /** The visible and the hidden actions that some component offers, whether or not it has a partner for them. */
    public List<Label> offeredLabels() {
        return network.labels().labels();
    }

    public boolean isComplete() {
        return network.components().stream().allMatch(Component::isComplete);
    }

    /**
     * An operand that is synchronised on an action and never performs it.
     *
     * @param components those that make up the operand
     * @param isCertain false if the operand seems infinite, so that only its first states were looked at
     * @param onEverything whether the operator is {@code ||} without a set
     */
    public record MissingPartner(List<Integer> components, String action, boolean isCertain, boolean onEverything) {}

    /** Why one of a component's own actions can never happen, if an operand with other actions is the reason. */
    public Optional<MissingPartner> missingPartner(int component, String action) {
        int port = firstWithoutPartner(
                ports(network.component(component), action::equals).findFirst().orElse(-1));
        if (Wiring.isOutside(port)) {
            return Optional.empty();
        }
        // An operand may have the action and lose it at an operator of its own, which is then the one to name.
        for (OptionalInt inner = towards(port ^ 1); inner.isPresent(); inner = towards(port ^ 1)) {
            port = firstWithoutPartner(inner.getAsInt());
        }
        List<Component> operand = network.componentsAt(port ^ 1);
        if (network.isNilAt(port ^ 1)) {
            return Optional.empty();
        }
        int gate = Wiring.gate(port);
        return Optional.of(new MissingPartner(
                operand.stream().map(each -> each.leaf().component()).toList(),
                network.wiring().action(gate).toString(),
                operand.stream().allMatch(Component::isComplete),
                network.wiring().operator(gate).term() instanceof Parallel parallel
                        && parallel.synchronised().equals(ActionSet.ALL_BUT_OMEGA)));
    }

    /** Follows a port upwards, to the outside if every gate on the way has its partner. */
    private int firstWithoutPartner(int first) {
        int port = first;
        while (!Wiring.isOutside(port) && offered.get(port ^ 1)) {
            port = network.wiring().output(Wiring.gate(port));
        }
        return port;
    }

    /** The port of a component's move that would arrive at this port, if it found its partners on the way. */
    private OptionalInt towards(int goal) {
        return network.componentsAt(goal).stream()
                .flatMapToInt(component -> ports(component, any -> true).distinct())
                .filter(first -> {
                    int port = first;
                    while (port != goal && !Wiring.isOutside(port)) {
                        port = network.wiring().output(Wiring.gate(port));
                    }
                    return port == goal;
                })
                .findFirst();
    }

    private void offer(int first) {
        int port = network.wiring().offer(first, offered);
        if (Wiring.isOutside(port) && !Wiring.isTau(port)) {
            visible.add(network.labels().get(Wiring.label(port)).actionName());
        }
    }

    private static IntStream ports(Component component, Predicate<String> actions) {
        Automaton automaton = component.automaton();
        return IntStream.range(0, component.size())
                .filter(automaton::isExpanded)
                .flatMap(local -> IntStream.range(automaton.firstMove(local), automaton.endOfMoves(local))
                        .filter(move -> actions.test(
                                component.move(local, move).action().toString())))
                .map(automaton::port);
    }
}
