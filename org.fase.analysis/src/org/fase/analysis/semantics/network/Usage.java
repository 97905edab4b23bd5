package org.fase.analysis.semantics.network;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.Witness;
import org.fase.analysis.semantics.term.Move;

/**
 * Which moves of a network's components take part in some run. Time never enables an action, so only runs without time
 * steps are looked at.
 *
 * @param fired by component, the numbers of those moves in its {@link Automaton}
 */
public record Usage(Network network, List<BitSet> fired, Runs runs) {
    /** Asks the engine that found the moves. */
    public interface Runs {
        /** A shortest run to a state in which the component is in that local state, which it must reach. */
        Witness to(int component, int local);
    }

    /** That run, unless finding it takes more work than is left for checks. */
    public Optional<Witness> runTo(int component, int local) {
        return network.context().check(() -> runs.to(component, local));
    }

    /** By component, the local states that it has in some run. */
    public List<BitSet> reached() {
        List<BitSet> reached =
                Stream.generate(BitSet::new).limit(network.size()).toList();
        for (int index = 0; index < network.size(); index++) {
            Component component = network.component(index);
            reached.get(index).set(0);
            for (int move : fired.get(index).stream().toArray()) {
                reached.get(index).set(component.automaton().target(move));
                int[] woken = component.woken(move);
                for (int entry = 0; entry < woken.length; entry += 2) {
                    reached.get(woken[entry]).set(woken[entry + 1]);
                }
            }
        }
        return reached;
    }

    /** The ports that the moves were offered to. */
    public IntStream firedPorts() {
        return IntStream.range(0, network.size())
                .flatMap(index ->
                        fired.get(index).stream().map(network.component(index).automaton()::port));
    }

    /** The moves as the terms have them, with the places where they are written. */
    public Stream<Move> firedMoves() {
        List<BitSet> reached = reached();
        return IntStream.range(0, network.size())
                .boxed()
                .flatMap(index -> reached.get(index).stream().boxed().flatMap(local -> {
                    Component component = network.component(index);
                    return component
                            .automaton()
                            .moves(local)
                            .filter(fired.get(index)::get)
                            .mapToObj(move -> component.move(local, move));
                }));
    }

    /** Those that occur in some run. */
    public SortedSet<ActionName> visibleActions() {
        SortedSet<ActionName> visible = new TreeSet<>();
        firedPorts()
                .map(network.wiring()::outsidePort)
                .filter(port -> !Wiring.isTau(port))
                .forEach(port ->
                        visible.add(network.labels().get(Wiring.label(port)).actionName()));
        return visible;
    }
}
