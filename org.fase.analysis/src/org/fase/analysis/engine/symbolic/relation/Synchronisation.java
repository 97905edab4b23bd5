package org.fase.analysis.engine.symbolic.relation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fase.analysis.engine.Joint;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.network.Automaton;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.network.Wiring;

/** Some components that move together, each by any one of its listed moves, and the port that this goes to. */
record Synchronisation(int port, List<Contribution> parts) {
    /** What listing a synchronisation costs, in edges visited. */
    private static final int COST = 4;

    /** @param number that of the move in its component's {@link Automaton}, or {@link #ADDED} */
    record LocalMove(int from, int to, boolean urgent, int number) {
        static final int ADDED = -1;

        /** One that no automaton has: a component wakes, or an observer follows. It never keeps a move from being urgent. */
        LocalMove(int from, int to) {
            this(from, to, true, ADDED);
        }
    }

    record Contribution(int component, List<LocalMove> moves) {}

    private record MoveKind(int port, List<Integer> woken) {}

    List<Integer> components() {
        return parts.stream().map(Contribution::component).sorted().toList();
    }

    /** For one that goes to an outside port. */
    Label label(Network network) {
        return network.labels().get(Wiring.label(port));
    }

    /** With one more component taking part; empty if that has no move for it. */
    Optional<Synchronisation> joinedBy(Contribution part) {
        return part.moves.isEmpty()
                ? Optional.empty()
                : Optional.of(new Synchronisation(
                        port, Stream.concat(parts.stream(), Stream.of(part)).toList()));
    }

    /** With only the moves among so many first local states; empty if some component has none left. */
    Optional<Synchronisation> cutTo(int locals, RunContext context) {
        return keeping(move -> move.from < locals && move.to < locals, context);
    }

    /** With only some of the moves; empty if a component has none left. */
    Optional<Synchronisation> keeping(Predicate<LocalMove> wanted, RunContext context) {
        Optional<Synchronisation> cut = Optional.of(new Synchronisation(port, List.of()));
        for (Contribution part : parts) {
            context.spend(COST + part.moves.size() / COST);
            List<LocalMove> kept = part.moves.stream().filter(wanted).toList();
            cut = cut.flatMap(rest -> rest.joinedBy(new Contribution(part.component, kept)));
        }
        return cut;
    }

    /** Those that are transitions of the whole network, as far as its components are expanded. */
    static List<Synchronisation> of(Network network, RunContext context) {
        List<Joint<Contribution>> offers = new ArrayList<>();
        for (int index = 0; index < network.size(); index++) {
            offers.addAll(ofComponent(index, network.component(index), context));
        }
        return Joint.reachingOutside(offers, network.wiring(), context).stream()
                .map(joint -> new Synchronisation(joint.port(), joint.parts()))
                .toList();
    }

    /** A component that is woken takes part too: it leaves its local state 0. */
    private static List<Joint<Contribution>> ofComponent(int index, Component component, RunContext context) {
        Automaton automaton = component.automaton();
        Map<MoveKind, List<LocalMove>> kinds = new LinkedHashMap<>();
        for (int local = 0; local < component.size(); local++) {
            if (!automaton.isExpanded(local)) {
                continue;
            }
            for (int move = automaton.firstMove(local); move < automaton.endOfMoves(local); move++) {
                context.spend(2);
                int[] woken = component.woken(move);
                MoveKind kind = new MoveKind(
                        automaton.port(move),
                        woken.length == 0
                                ? List.of()
                                : Arrays.stream(woken).boxed().toList());
                kinds.computeIfAbsent(kind, key -> new ArrayList<>())
                        .add(new LocalMove(local, automaton.target(move), automaton.isUrgent(move), move));
            }
        }
        List<Joint<Contribution>> found = new ArrayList<>();
        kinds.forEach((kind, moves) -> {
            List<Contribution> parts = new ArrayList<>(List.of(new Contribution(index, moves)));
            for (int at = 0; at < kind.woken.size(); at += 2) {
                parts.add(new Contribution(kind.woken.get(at), List.of(new LocalMove(0, kind.woken.get(at + 1)))));
            }
            found.add(new Joint<>(kind.port, parts));
        });
        return found;
    }
}
