package org.fase.analysis.source.alphabet;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Automaton;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.network.Wiring;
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
        for (Component component : network.components()) {
            Automaton automaton = component.automaton();
            IntStream.range(0, component.size())
                    .flatMap(automaton::moves)
                    .map(automaton::port)
                    .forEach(this::offer);
        }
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

    private void offer(int first) {
        int port = network.wiring().offer(first, offered);
        if (Wiring.isOutside(port) && !Wiring.isTau(port)) {
            visible.add(network.labels().get(Wiring.label(port)).actionName());
        }
    }
}
