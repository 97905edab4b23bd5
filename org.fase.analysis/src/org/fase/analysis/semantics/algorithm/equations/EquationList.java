package org.fase.analysis.semantics.algorithm.equations;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.AlgorithmProcess;

/** The equations and slots of a process, while it is being translated. */
final class EquationList {
    private final List<Equation> equations = new ArrayList<>();
    private final Set<EObject> slots = new LinkedHashSet<>();

    /** Returns the number of the new equation. */
    int add(Equation.Kind kind, EObject syntax, Integer... next) {
        return define(reserve(), kind, syntax, next);
    }

    /** A number for an equation that others must name before it is defined, as at the head of a loop. */
    int reserve() {
        equations.add(null);
        return equations.size() - 1;
    }

    int define(int number, Equation.Kind kind, EObject syntax, Integer... next) {
        equations.set(number, new Equation(kind, syntax, List.of(next)));
        return number;
    }

    void addSlot(EObject syntax) {
        slots.add(syntax);
    }

    Equations finish(AlgorithmProcess process, int entry) {
        return new Equations(process, equations, entry, List.copyOf(slots));
    }
}
