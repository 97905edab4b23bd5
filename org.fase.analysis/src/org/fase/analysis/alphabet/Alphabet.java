package org.fase.analysis.alphabet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.network.Automaton;
import org.fase.analysis.network.Component;
import org.fase.analysis.network.Network;
import org.fase.analysis.network.Node;
import org.fase.analysis.network.Wiring;
import org.fase.analysis.runtime.RunContext;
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

    private final SortedSet<String> visible = new TreeSet<>();

    public Alphabet(ProcessTerm process, RunContext context) {
        this.network = new Network(process.terms(), process.terms().unfold(process.term()), false, context);
        network.components().forEach(component -> component.expandAhead(LOOK_AHEAD / network.size()));
        network.components()
                .forEach(component -> ports(component, action -> true).forEach(this::offer));
    }

    /** Sorted. */
    public SortedSet<String> visibleActions() {
        return Collections.unmodifiableSortedSet(visible);
    }

    public boolean isComplete() {
        return network.components().stream().allMatch(Component::isComplete);
    }

    /**
     * An operand that is synchronised on an action and never performs it.
     *
     * @param components those that make up the operand
     */
    public record MissingPartner(List<Integer> components, String action) {}

    /** Why one of a component's own actions can never happen, if an operand with other actions is the reason. */
    public Optional<MissingPartner> missingPartner(int component, String action) {
        Wiring wiring = network.wiring();
        int port =
                ports(network.component(component), action::equals).findFirst().orElse(-1);
        while (!Wiring.isOutside(port) && offered.get(port ^ 1)) {
            port = wiring.output(Wiring.gate(port));
        }
        if (Wiring.isOutside(port)) {
            return Optional.empty();
        }
        List<Component> operand =
                componentsOf(wiring.operator(Wiring.gate(port)).children().get((port ^ 1) & 1));
        // An operand without any action, as in P ||{a} nil, blocks on purpose.
        boolean isMistake = operand.stream().allMatch(Component::isComplete)
                && operand.stream()
                        .anyMatch(each -> ports(each, any -> true).findAny().isPresent());
        return isMistake
                ? Optional.of(new MissingPartner(
                        operand.stream().map(each -> each.leaf().component()).toList(),
                        wiring.action(Wiring.gate(port)).toString()))
                : Optional.empty();
    }

    private void offer(int first) {
        int port = first;
        while (!Wiring.isOutside(port)) {
            offered.set(port);
            if (!offered.get(port ^ 1)) {
                return;
            }
            port = network.wiring().output(Wiring.gate(port));
        }
        if (!Wiring.isTau(port)) {
            visible.add(network.labels().get(Wiring.label(port)).action());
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

    private List<Component> componentsOf(Node operand) {
        List<Component> found = new ArrayList<>();
        Deque<Node> open = new ArrayDeque<>(List.of(operand));
        while (!open.isEmpty()) {
            Node node = open.pop();
            if (node.isLeaf()) {
                found.add(network.component(node.component()));
            }
            open.addAll(node.children());
        }
        found.sort(Comparator.comparingInt(component -> component.leaf().component()));
        return found;
    }
}
