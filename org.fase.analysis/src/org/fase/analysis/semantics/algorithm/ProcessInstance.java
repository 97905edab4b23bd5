package org.fase.analysis.semantics.algorithm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.semantics.algorithm.Declarations.Storage;
import org.fase.analysis.semantics.algorithm.equations.Equations;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.LocalVariable;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.StoredVariable;
import org.fase.dsl.source.Positions;

/** One process of an algorithm, with values for its indices. It knows where each slot lies in an array of its values. Immutable. */
public final class ProcessInstance {
    private final Equations equations;
    private final Map<LocalVariable, Storage> variables;
    private final String name;

    /** For each slot, and for the end, where its values start. */
    private final int[] offsets;

    private final long[] initial;

    ProcessInstance(Equations equations, Bindings indices, Map<LocalVariable, Storage> variables) {
        this.equations = equations;
        this.variables = variables;
        List<List<Long>> values =
                equations.slots().stream().map(slot -> initialOf(slot, indices)).toList();
        this.initial =
                values.stream().flatMap(List::stream).mapToLong(Long::longValue).toArray();
        this.offsets = new int[values.size() + 1];
        for (int slot = 0; slot < values.size(); slot++) {
            offsets[slot + 1] = offsets[slot] + values.get(slot).size();
        }
        StringJoiner call = new StringJoiner(", ", "(", ")").setEmptyValue("");
        equations
                .process()
                .getRanges()
                .forEach(range -> call.add(ValueType.spell(range.getValues(), indices.valueOf(range.getIndex()))));
        this.name = equations.process().getName() + call;
    }

    public Equations equations() {
        return equations;
    }

    public Storage storageOf(LocalVariable variable) {
        return variables.get(variable);
    }

    /** As {@code P(1)}. */
    String name() {
        return name;
    }

    long[] initialValues() {
        return initial.clone();
    }

    int offsetOf(int slot) {
        return offsets[slot];
    }

    /** Sets all that can no longer matter at that equation to 0. */
    void clearDead(long[] values, int equation) {
        for (int slot = indexCount(); slot < equations.slots().size(); slot++) {
            if (!equations.isLive(slot, equation)) {
                Arrays.fill(values, offsets[slot], offsets[slot + 1], 0);
            }
        }
    }

    /** What still matters at that equation, each as {@code k = 1}. */
    List<String> describe(long[] values, int equation) {
        return IntStream.range(indexCount(), equations.slots().size())
                .filter(slot -> equations.isLive(slot, equation))
                .boxed()
                .sorted(Comparator.comparingInt(
                        slot -> Positions.of(equations.slots().get(slot)).offset()))
                .map(slot -> describe(
                        equations.slots().get(slot), Arrays.copyOfRange(values, offsets[slot], offsets[slot + 1])))
                .toList();
    }

    private static String describe(EObject slot, long[] values) {
        if (slot instanceof LocalVariable variable) {
            String items = Arrays.stream(values)
                    .mapToObj(value -> ValueType.spell(variable.getType(), value))
                    .collect(Collectors.joining(", "));
            return variable.getName() + " = " + (variable.getDimensions().isEmpty() ? items : "[" + items + "]");
        }
        if (slot instanceof Parameter index) {
            return index.getName() + " = " + ValueType.spell(((IndexRange) index.eContainer()).getValues(), values[0]);
        }
        if (slot instanceof IndexRange range) {
            return range.getIndex().getName() + " up to " + values[0];
        }
        return slot instanceof Reference use
                ? Positions.oneLineText(use) + " was "
                        + ValueType.spell(((StoredVariable) use.getTarget()).getType(), values[0])
                : "(" + Positions.oneLineText(slot) + ") was " + values[0];
    }

    private int indexCount() {
        return equations.process().getRanges().size();
    }

    private List<Long> initialOf(EObject slot, Bindings indices) {
        if (slot instanceof LocalVariable variable) {
            return variables.get(variable).initial();
        }
        return List.of(equations.slotOf(slot) < indexCount() ? indices.valueOf((Parameter) slot) : 0);
    }
}
