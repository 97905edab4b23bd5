package org.fase.analysis.semantics.algorithm.equations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.Assignment;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.LocalVariable;
import org.fase.dsl.pafas.Receive;
import org.fase.dsl.pafas.Reference;

/**
 * Finds the slots whose values may still be used at each equation, by the usual backward data-flow analysis. The others are left
 * out of a state, so states that differ only in them are one. An array counts as a whole.
 */
record Liveness(List<Equation> equations, Map<EObject, Integer> slots) {
    BitSet[] solve() {
        List<List<Integer>> predecessors = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(equations.size())
                .toList();
        BitSet[] live = new BitSet[equations.size()];
        Deque<Integer> changed = new ArrayDeque<>();
        for (int number = 0; number < live.length; number++) {
            live[number] = used(equations.get(number));
            changed.add(number);
            for (int next : equations.get(number).next()) {
                predecessors.get(next).add(number);
            }
        }
        while (!changed.isEmpty()) {
            int next = changed.remove();
            for (int number : predecessors.get(next)) {
                BitSet added = (BitSet) live[next].clone();
                added.andNot(live[number]);
                replaced(equations.get(number)).stream().map(slots::get).forEach(added::clear);
                if (!added.isEmpty()) {
                    live[number].or(added);
                    changed.add(number);
                }
            }
        }
        return live;
    }

    private BitSet used(Equation equation) {
        Deque<EObject> open = new ArrayDeque<>(equation.evaluated());
        if (equation.kind() == Equation.Kind.NEXT_VALUE) {
            // A range that has a slot keeps its last value there, and is not evaluated again.
            if (slots.containsKey(equation.syntax())) {
                open = new ArrayDeque<>(List.of(equation.syntax()));
            }
            open.add(((IndexRange) equation.syntax()).getIndex());
        } else if (equation.kind() == Equation.Kind.ASSIGN) {
            open.add(equation.variable().getType());
            open.addAll(equation.variable().getDimensions());
            if (equation.assigned() == null) {
                open.add(equation.syntax());
            }
        }

        BitSet used = new BitSet();
        while (!open.isEmpty()) {
            EObject part = open.remove();
            if (slots.containsKey(part)) {
                used.set(slots.get(part));
                continue;
            }
            open.addAll(part.eContents());
            if (part instanceof Reference use && slots.containsKey(use.getTarget())) {
                used.set(slots.get(use.getTarget()));
                open.addAll(use.getTarget() instanceof LocalVariable array ? array.getDimensions() : List.of());
            }
        }
        return used;
    }

    /** The slots that get a wholly new value. */
    private List<EObject> replaced(Equation equation) {
        EObject syntax = equation.syntax();
        return switch (equation.kind()) {
            case HOLD -> List.of(syntax.eContainer());
            case HOLD_TRUE, HOLD_FALSE, READ -> List.of(syntax);
            case FIRST_VALUE ->
                slots.containsKey(syntax)
                        ? List.of(((IndexRange) syntax).getIndex(), syntax)
                        : List.of(((IndexRange) syntax).getIndex());
            case ASSIGN -> equation.variable().getDimensions().isEmpty() ? List.of(equation.variable()) : List.of();
            case ANY -> List.of(((Assignment) syntax).getTarget());
            case RECEIVE -> List.copyOf(((Receive) syntax).getTargets());
            default -> List.of();
        };
    }
}
