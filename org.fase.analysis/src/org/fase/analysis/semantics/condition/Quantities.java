package org.fase.analysis.semantics.condition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntConsumer;
import org.fase.analysis.result.NamedValue;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.LongList;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.term.Part;
import org.fase.analysis.semantics.term.TermShape;

/**
 * What a condition reads in the states of one network, by number: first its counters, and then the components that are its shared
 * variables. The values of these numbers are all that an engine has to supply.
 */
public final class Quantities {
    private record Cell(String declared, List<Long> indices) {}

    private final StateCondition condition;
    private final Network network;
    private final IntList components = new IntList();
    private final Map<Cell, Integer> numbers = new HashMap<>();

    /** For each variable, its value in the first so many local states. */
    private final List<LongList> values = new ArrayList<>();

    public Quantities(StateCondition condition, Network network) {
        this.condition = condition;
        this.network = network;
        for (int index = 0; index < network.size(); index++) {
            Optional<Part.Variable> variable = variableAt(index, 0).filter(condition.variables());
            if (variable.isPresent()) {
                numbers.put(new Cell(variable.get().declared(), variable.get().indices()), size());
                components.add(index);
                values.add(new LongList());
            }
        }
    }

    public StateCondition condition() {
        return condition;
    }

    public int size() {
        return counterCount() + components.size();
    }

    public int counterCount() {
        return condition.counters().size();
    }

    /** The number of a variable; empty if the array has no such element. */
    public Optional<Integer> find(String declared, List<Long> indices) {
        return Optional.ofNullable(numbers.get(new Cell(declared, indices)));
    }

    /** The component of a variable. */
    public int component(int quantity) {
        return components.get(quantity - counterCount());
    }

    /** The value of a variable in a local state of its component. */
    public long valueAt(int quantity, int local) {
        LongList known = values.get(quantity - counterCount());
        while (known.size() <= local) {
            known.add(
                    variableAt(component(quantity), known.size()).orElseThrow().value());
        }
        return known.get(local);
    }

    /**
     * The value of an expression in a state.
     *
     * @param state for each counter its value, and for each variable the local state of its component
     */
    public long evaluate(StateExpression expression, long[] state) {
        return expression.valueIn(new Reading(state, quantity -> {}));
    }

    /** The values that decide the condition in such a state, in the order in which it reads them. */
    public List<NamedValue> deciding(long[] state) {
        Set<Integer> read = new LinkedHashSet<>();
        condition.truth().valueIn(new Reading(state, read::add));
        return read.stream().map(quantity -> named(quantity, state[quantity])).toList();
    }

    private NamedValue named(int quantity, long held) {
        if (quantity < counterCount()) {
            return new NamedValue(condition.counters().get(quantity).name(), Long.toString(held));
        }
        Part.Variable variable = variableAt(component(quantity), (int) held).orElseThrow();
        return new NamedValue(variable.name(), variable.state());
    }

    private Optional<Part.Variable> variableAt(int component, int local) {
        return TermShape.partOf(network.component(component).term(local))
                .filter(Part.Variable.class::isInstance)
                .map(Part.Variable.class::cast);
    }

    private final class Reading implements StateExpression.Valuation {
        private final long[] state;
        private final IntConsumer read;

        Reading(long[] state, IntConsumer read) {
            this.state = state;
            this.read = read;
        }

        @Override
        public long counter(int index) {
            read.accept(index);
            return state[index];
        }

        @Override
        public OptionalLong variable(String declared, List<Long> indices) {
            Optional<Integer> quantity = find(declared, indices);
            quantity.ifPresent(read::accept);
            return quantity.isEmpty()
                    ? OptionalLong.empty()
                    : OptionalLong.of(valueAt(quantity.get(), (int) state[quantity.get()]));
        }
    }
}
