package org.fase.analysis.semantics.network;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fase.analysis.semantics.term.Relabelled;
import org.fase.analysis.semantics.term.TermShape;

/**
 * Decides which local states a time step may leave unmarked, which saves most states of a typical model.
 *
 * <p>It may do so if the component is sequential, has no finite bound above 1, takes part in no enabled transition, and none of
 * its moves can be synchronised with an eager move: one that is urgent straight after an ordinary move. Any transition
 * that the component joins before the next time step then has a partner that has moved since and has time left, so it is
 * not urgent, marks or no marks. The graph stays strongly bisimilar to the paper's; docs/analyses.md has the proof.
 */
final class MarkDropping {
    private final Wiring wiring;
    /** Two moves can only happen together if they end at the same gate. */
    private final BitSet lastGatesOfEagerMoves = new BitSet();
    /** For each parallel operator, the names under which an unfinished component below it may offer eager moves. */
    private final Map<Node, Set<String>> eagerNames = new HashMap<>();

    MarkDropping(Wiring wiring) {
        this.wiring = wiring;
    }

    /** A complete component shows its eager moves. For another, which may be infinite, they are bounded by its text. */
    void findEagerMoves(List<Component> components) {
        for (Component component : components) {
            Set<String> names = TermShape.eagerNames(component.leaf().entries);
            if (names.isEmpty()) {
                continue;
            }
            if (component.isComplete()) {
                addEagerMoves(component);
            } else {
                addEagerNames(component.leaf(), names);
            }
        }
        for (Component component : components) {
            IntStream.range(0, component.size())
                    .filter(component.automaton()::isExpanded)
                    .forEach(local -> classify(component, local));
        }
    }

    /** Notes in the automaton whether an expanded local state must follow every time step. */
    void classify(Component component, int local) {
        Automaton automaton = component.automaton();
        boolean keeps =
                automaton.afterTimeStep(local) != local && !TermShape.isSequentialWithUnitBounds(component.term(local));
        for (int move = automaton.firstMove(local); move < automaton.endOfMoves(local) && !keeps; move++) {
            keeps = mayMeetEagerMove(automaton.port(move));
        }
        if (keeps) {
            automaton.keepMarks(local);
        }
    }

    private boolean mayMeetEagerMove(int port) {
        if (Wiring.isOutside(port)) {
            return false;
        }
        int gate = wiring.lastGate(port);
        return lastGatesOfEagerMoves.get(gate)
                || eagerNames
                        .getOrDefault(wiring.operator(gate), Set.of())
                        .contains(wiring.action(gate).name());
    }

    private void addEagerMoves(Component component) {
        Automaton automaton = component.automaton();
        BitSet entered = new BitSet();
        IntStream.range(0, automaton.moveCount())
                .filter(move -> !automaton.isRead(move))
                .forEach(move -> entered.set(automaton.target(move)));
        if (component.leaf().startsAsleep) {
            component.leaf().entries.forEach(entry -> entered.set(component.localOf(entry)));
        }
        entered.stream()
                .flatMap(local -> IntStream.range(automaton.firstMove(local), automaton.endOfMoves(local)))
                .filter(automaton::isUrgent)
                .map(automaton::port)
                .filter(port -> !Wiring.isOutside(port))
                .forEach(port -> lastGatesOfEagerMoves.set(wiring.lastGate(port)));
    }

    private void addEagerNames(Node leaf, Set<String> names) {
        for (Node operator = leaf.parent; operator != null; operator = operator.parent) {
            if (operator.term() instanceof Relabelled relabelled) {
                names.addAll(relabelled.function().imageNames());
            } else if (!eagerNames
                    .computeIfAbsent(operator, key -> new HashSet<>())
                    .addAll(names)) {
                // The operators further up have got these names from another leaf.
                return;
            }
        }
    }
}
