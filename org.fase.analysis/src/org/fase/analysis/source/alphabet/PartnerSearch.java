package org.fase.analysis.source.alphabet;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Automaton;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.network.Node;
import org.fase.analysis.semantics.network.Wiring;
import org.fase.analysis.semantics.term.ActionSet;
import org.fase.analysis.semantics.term.Mentions;
import org.fase.analysis.semantics.term.Move;
import org.fase.analysis.semantics.term.Parallel;
import org.fase.analysis.source.ProcessTerm;
import org.fase.analysis.source.WrittenActions;
import org.fase.analysis.source.alphabet.MissingPartner.Reason;

/** Finds the operand that keeps an action from ever happening, by looking at the components one by one. */
final class PartnerSearch {
    /** A component that makes more terms than this is taken to be infinite. */
    private static final long LOOK_AHEAD = 100_000;

    private final WrittenActions text;
    private final Network network;
    private final Wiring wiring;

    /** The ports of gates to which some move is offered. */
    private final BitSet offered = new BitSet();

    /** For each port of a gate, the own port of a move that would come there if it found its partners on the way. */
    private final Map<Integer, Integer> aimedFrom = new HashMap<>();

    PartnerSearch(ProcessTerm process, RunContext context) {
        this.text = process.text();
        this.network = new Network(process.terms(), process.terms().unfold(process.term()), false, context);
        this.wiring = network.wiring();
        for (Component component : network.components()) {
            component.expandAhead(LOOK_AHEAD / network.size());
            ports(component, move -> true).distinct().forEach(first -> {
                wiring.offer(first, offered);
                route(first)
                        .takeWhile(port -> !aimedFrom.containsKey(port))
                        .forEach(port -> aimedFrom.put(port, first));
            });
        }
    }

    /**
     * Why one of a component's own actions can never happen, if an operand with other actions is the reason.
     *
     * @param written the action as its prefix has it, before any relabelling
     */
    Optional<MissingPartner> of(int component, String written) {
        int first = ports(
                        network.component(component),
                        move -> move.written().toString().equals(written))
                .findFirst()
                .orElse(-1);
        int port = firstWithoutPartner(first);
        if (Wiring.isOutside(port)) {
            return Optional.empty();
        }
        // An operand may have the action and lose it at an operator of its own, which is then the one to name.
        while (aimedFrom.containsKey(port ^ 1)) {
            port = firstWithoutPartner(aimedFrom.get(port ^ 1));
        }
        if (network.isNilAt(port ^ 1)) {
            return Optional.empty();
        }
        return Optional.of(missingAt(port ^ 1, route(first).anyMatch(own -> aimedFrom.containsKey(own ^ 1))));
    }

    private MissingPartner missingAt(int port, boolean hasOtherPartners) {
        Node operator = wiring.operator(Wiring.gate(port));
        ActionName action = wiring.action(Wiring.gate(port)).label().actionName();
        Mentions mentions = Mentions.in(operator.children().get(port & 1).term());
        Optional<SourceRange> written = text.find(action.name(), mentions.definitions());
        Reason reason = Reason.NOT_WRITTEN;
        if (offersNamesake(port)) {
            reason = Reason.OTHER_INDICES;
        } else if (written.isPresent() || mentions.imageNames().contains(action.name())) {
            reason = Reason.NOT_REACHED;
        }
        List<Component> operand = network.componentsAt(port);
        return new MissingPartner(
                operand.stream().map(each -> each.leaf().component()).toList(),
                action,
                reason,
                operand.stream().allMatch(Component::isComplete),
                operator.term() instanceof Parallel parallel
                        && parallel.synchronised().equals(ActionSet.ALL_BUT_OMEGA),
                hasOtherPartners,
                written);
    }

    private boolean offersNamesake(int port) {
        int gate = Wiring.gate(port);
        return aimedFrom.keySet().stream()
                .filter(other -> (other & 1) == (port & 1))
                .map(Wiring::gate)
                .anyMatch(other -> wiring.operator(other) == wiring.operator(gate)
                        && wiring.action(other)
                                .name()
                                .equals(wiring.action(gate).name()));
    }

    /** Follows a port upwards, to the outside if every gate on the way has its partner. */
    private int firstWithoutPartner(int first) {
        return route(first).filter(port -> !offered.get(port ^ 1)).findFirst().orElse(-1);
    }

    private IntStream route(int first) {
        return IntStream.iterate(first, port -> !Wiring.isOutside(port), port -> wiring.output(Wiring.gate(port)));
    }

    private static IntStream ports(Component component, Predicate<Move> wanted) {
        Automaton automaton = component.automaton();
        return IntStream.range(0, component.size())
                .flatMap(local -> automaton.moves(local).filter(move -> wanted.test(component.move(local, move))))
                .map(automaton::port);
    }
}
