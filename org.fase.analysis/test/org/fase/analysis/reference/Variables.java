package org.fase.analysis.reference;

import static org.fase.analysis.reference.RunError.Kind.INDEX_OUT_OF_RANGE;
import static org.fase.analysis.reference.RunError.Kind.VALUE_OUT_OF_RANGE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.fase.analysis.reference.Values.Span;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.StoredVariable;

/** The shared variables of an algorithm, or the local ones of a process, with every element of an array listed. */
final class Variables {
    private final Map<Cell, Span> types;
    private final Map<Cell, Long> values;
    private int hash;

    private Variables(Map<Cell, Span> types, Map<Cell, Long> values) {
        this.types = types;
        this.values = values;
    }

    static Variables declare(List<? extends StoredVariable> declarations, Values outer) {
        Variables variables = new Variables(new HashMap<>(), new HashMap<>());
        for (StoredVariable declaration : declarations) {
            // The initial value of a variable may use the variables before it.
            Values known = new Values(outer.indices(), (use, cell) -> variables.get(cell));
            forEachTuple(declaration.getDimensions(), known, List.of(), (indices, inner) -> {
                Cell cell = new Cell(declaration, indices);
                Span type = inner.of(declaration.getType());
                long initial = declaration.getInitial() == null ? type.low() : inner.of(declaration.getInitial());
                RunError.check(type.contains(initial), VALUE_OUT_OF_RANGE);
                variables.types.put(cell, type);
                variables.values.put(cell, initial);
            });
        }
        return variables;
    }

    /** The receiver also gets the values that know the indices bound on the way. */
    static void forEachTuple(
            List<IndexRange> ranges, Values values, List<Long> chosen, BiConsumer<List<Long>, Values> receiver) {
        if (chosen.size() == ranges.size()) {
            receiver.accept(chosen, values);
            return;
        }
        IndexRange range = ranges.get(chosen.size());
        for (long value : values.of(range.getValues()).all()) {
            List<Long> longer = new ArrayList<>(chosen);
            longer.add(value);
            forEachTuple(ranges, values.with(range.getIndex(), value), longer, receiver);
        }
    }

    long get(Cell cell) {
        RunError.check(values.containsKey(cell), INDEX_OUT_OF_RANGE);
        return values.get(cell);
    }

    Variables with(Cell cell, long value) {
        RunError.check(types.containsKey(cell), INDEX_OUT_OF_RANGE);
        RunError.check(types.get(cell).contains(value), VALUE_OUT_OF_RANGE);
        return new Variables(types, Values.changed(values, cell, value));
    }

    /** A map's own hash is a sum, which hardly tells small values apart. */
    @Override
    public int hashCode() {
        if (hash == 0) {
            values.entrySet()
                    .forEach(entry -> hash += Integer.rotateLeft(entry.hashCode() * 0x9E3779B1, 13) * 0x85EBCA6B);
        }
        return hash;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Variables variables && values.equals(variables.values);
    }
}
