package org.fase.analysis.question.caution;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fase.analysis.engine.Names;
import org.fase.analysis.result.Caution;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.semantics.network.Automaton;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.network.Usage;
import org.fase.analysis.semantics.network.Wiring;
import org.fase.analysis.semantics.replay.Describer;
import org.fase.analysis.semantics.term.Part;
import org.fase.analysis.semantics.term.TermShape;

/**
 * Finds the components that get to a state in which every action that they offer occurs in no run. Whatever such a component
 * would have done next is missing from every verdict, and unless all others stop too, no deadlock shows it.
 */
final class StuckComponents {
    private static final int MOST_REPORTED = 3;

    private final Usage usage;
    private final Network network;
    private final Wiring wiring;

    /** An action is known by the last gate that it passes. */
    private final BitSet occurring = new BitSet();

    private final Map<Integer, Boolean> facesNil = new HashMap<>();

    private StuckComponents(Usage usage) {
        this.usage = usage;
        this.network = usage.network();
        this.wiring = network.wiring();
        usage.firedPorts()
                .filter(port -> !Wiring.isOutside(port))
                .map(wiring::lastGate)
                .forEach(occurring::set);
    }

    static List<Caution> in(Usage usage) {
        StuckComponents search = new StuckComponents(usage);
        List<BitSet> reached = usage.reached();
        List<Caution> cautions = new ArrayList<>();
        Set<Optional<SourceRange>> reported = new HashSet<>();
        for (int index = 0; index < reached.size() && cautions.size() < MOST_REPORTED; index++) {
            int component = index;
            // One slip in a family of components makes them all stuck at the same place.
            reached.get(component).stream()
                    .filter(local ->
                            search.isStuck(component, local) && reported.add(search.position(component, local)))
                    .findFirst()
                    .ifPresent(local -> cautions.add(search.caution(component, local)));
        }
        return cautions;
    }

    private boolean isStuck(int index, int local) {
        Component component = network.component(index);
        Automaton automaton = component.automaton();
        boolean waitsInVain = automaton
                .moves(local)
                .map(automaton::port)
                .noneMatch(port -> Wiring.isOutside(port) || occurring.get(wiring.lastGate(port)));
        Optional<Part> part = TermShape.partOf(component.term(local));
        if (part.isPresent()) {
            return waitsInVain && part.get().isRunning();
        }
        return waitsInVain
                && missed(component, local).findAny().isPresent()
                && !(usage.fired().get(index).isEmpty() && isPassive(automaton, local));
    }

    /** The moves of a local state, but for those that are blocked on purpose, as in {@code P ||{a} nil}. */
    private IntStream missed(Component component, int local) {
        Automaton automaton = component.automaton();
        return automaton.moves(local).filter(move -> !isBlockedByNil(automaton.port(move)));
    }

    private boolean isBlockedByNil(int first) {
        for (int port = first; !Wiring.isOutside(port); port = wiring.output(Wiring.gate(port))) {
            if (facesNil.computeIfAbsent(port ^ 1, network::isNilAt)) {
                return true;
            }
        }
        return false;
    }

    /**
     * A variable only joins in what others do, and it is no fault if nobody uses it. It is told from a process by having no
     * step of its own, and by being always ready or keeping its value when it is read.
     */
    private static boolean isPassive(Automaton automaton, int local) {
        if (IntStream.range(0, automaton.moveCount()).map(automaton::port).anyMatch(Wiring::isOutside)) {
            return false;
        }
        // The only move of a process can be a loop too.
        boolean hasChoice = automaton.moves(local).count() > 1;
        return automaton.moves(local).allMatch(automaton::isUrgent)
                || automaton
                        .moves(local)
                        .anyMatch(move -> automaton.isRead(move) || hasChoice && automaton.target(move) == local);
    }

    private Optional<SourceRange> position(int index, int local) {
        Component component = network.component(index);
        return TermShape.partOf(component.term(local)).orElse(null) instanceof Part.Process process
                ? Optional.of(process.statement())
                : missed(component, local)
                        .mapToObj(move -> component.move(local, move))
                        .flatMap(move -> move.sources().stream())
                        .findFirst();
    }

    private Caution caution(int index, int local) {
        Component component = network.component(index);
        Describer describer = new Describer(network);
        String name = describer.components(describer.initialState()).get(index).name();
        if (TermShape.partOf(component.term(local)).orElse(null) instanceof Part.Process process) {
            return new Caution(
                    name + " gets stuck at " + process.state()
                            + ": it can take its next step in no run. Check the indices, and what the other processes do",
                    position(index, local),
                    usage.runTo(index, local),
                    Optional.empty());
        }
        List<String> actions = missed(component, local)
                .mapToObj(move -> wiring.action(
                                wiring.lastGate(component.automaton().port(move)))
                        .toString())
                .distinct()
                .toList();
        return new Caution(
                name + " gets stuck: it waits for " + Names.few(actions) + ", which "
                        + (actions.size() == 1 ? "occurs" : "occur")
                        + " in no run. Check the name, the indices, and what its partners offer",
                position(index, local),
                usage.runTo(index, local),
                Optional.empty());
    }
}
