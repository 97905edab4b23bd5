package org.fase.analysis.network;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fase.analysis.control.Limit;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.term.TermShape;
import org.fase.analysis.term.Terms;

/**
 * Decides which local states a time step may leave unmarked, which saves most states of a typical model.
 *
 * <p>It may do so if the component is sequential, takes part in no enabled transition, and none of its moves can be
 * synchronised with an eager move: one that is urgent straight after an action. Any transition that the component joins
 * before the next time step then has a partner that has acted since and is lazy, so it is not urgent, marks or no
 * marks. The graph stays strongly bisimilar to the paper's; docs/analyses.md has the proof.
 */
final class MarkDropping {
    /** To know a component's eager moves it has to be complete. */
    private static final long LOOK_AHEAD_FOR_EAGER_MOVES = 2_000_000;

    private final Wiring wiring;
    /** Two moves can only happen together if they end at the same gate. */
    private final BitSet lastGatesOfEagerMoves = new BitSet();

    MarkDropping(Wiring wiring) {
        this.wiring = wiring;
    }

    /** False if they cannot all be known, in which case every mark must be kept. */
    boolean findEagerMoves(List<Component> components, Terms terms, RunContext context) {
        long end = terms.used() + Math.min(LOOK_AHEAD_FOR_EAGER_MOVES, context.limit(Limit.TERMS) / 4);
        for (Component component : components) {
            if (component.leaf().entries.stream().anyMatch(TermShape::reachesUrgentPrefix)) {
                component.expandAhead(end - terms.used());
                if (!component.isComplete()) {
                    return false;
                }
                addEagerMoves(component);
            }
        }
        for (Component component : components) {
            IntStream.range(0, component.size())
                    .filter(component.automaton()::isExpanded)
                    .forEach(local -> classify(component, local));
        }
        return true;
    }

    /** Notes in the automaton whether an expanded local state must take its marks at every time step. */
    void classify(Component component, int local) {
        Automaton automaton = component.automaton();
        boolean keeps = automaton.afterTimeStep(local) != local && !TermShape.isSequential(component.term(local));
        for (int move = automaton.firstMove(local); move < automaton.endOfMoves(local); move++) {
            int port = automaton.port(move);
            keeps |= !Wiring.isOutside(port) && lastGatesOfEagerMoves.get(wiring.lastGate(port));
        }
        if (keeps) {
            automaton.keepMarks(local);
        }
    }

    private void addEagerMoves(Component component) {
        Automaton automaton = component.automaton();
        BitSet afterAction = new BitSet();
        for (int move = 0; move < automaton.moveCount(); move++) {
            afterAction.set(automaton.target(move));
        }
        if (component.leaf().startsAsleep) {
            component.leaf().entries.forEach(entry -> afterAction.set(component.localOf(entry)));
        }
        afterAction.stream()
                .flatMap(local -> IntStream.range(automaton.firstMove(local), automaton.endOfMoves(local)))
                .filter(automaton::isUrgent)
                .map(automaton::port)
                .filter(port -> !Wiring.isOutside(port))
                .forEach(port -> lastGatesOfEagerMoves.set(wiring.lastGate(port)));
    }
}
