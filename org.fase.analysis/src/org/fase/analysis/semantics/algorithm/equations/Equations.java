package org.fase.analysis.semantics.algorithm.equations;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.threads.LargeStack;

/**
 * The translation of one {@code process} declaration, for all values of its indices. Immutable.
 *
 * <p>The parameters of the equations are called slots. A slot is known by a piece of syntax: a local variable, the index of the
 * process, of a {@code for} or of a quantifier, a part of an expression whose value is kept for the rest of that expression, or
 * a range whose last value is kept for the rest of its loop.
 */
public final class Equations {
    /** For syntax that has no slot. */
    public static final int NO_SLOT = -1;

    private final AlgorithmProcess process;
    private final List<Equation> equations;
    private final int entry;
    private final List<EObject> slots;
    private final Map<EObject, Integer> slotNumbers = new HashMap<>();
    private final BitSet[] live;

    Equations(AlgorithmProcess process, List<Equation> equations, int entry, List<EObject> slots) {
        this.process = process;
        this.equations = List.copyOf(equations);
        this.entry = entry;
        this.slots = List.copyOf(slots);
        slots.forEach(slot -> slotNumbers.put(slot, slotNumbers.size()));
        this.live = new Liveness(this.equations, slotNumbers).solve();
    }

    public static Equations of(AlgorithmProcess process) {
        return LargeStack.call(() -> new StatementTranslation(process).translate());
    }

    public AlgorithmProcess process() {
        return process;
    }

    public int size() {
        return equations.size();
    }

    public Equation get(int number) {
        return equations.get(number);
    }

    /** The number of the equation that the process starts as. */
    public int entry() {
        return entry;
    }

    /** The indices of the process come first, and then its variables. */
    public List<EObject> slots() {
        return slots;
    }

    public int slotOf(EObject syntax) {
        return slotNumbers.getOrDefault(syntax, NO_SLOT);
    }

    /** Whether the slot's value at that equation may be used before it is set again. */
    public boolean isLive(int slot, int equation) {
        return live[equation].get(slot);
    }
}
