package org.fase.analysis.engine.symbolic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.engine.symbolic.diagram.Projection;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.paths.Trail;
import org.fase.analysis.engine.symbolic.relation.CounterLevels;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.result.ErrorRun;
import org.fase.analysis.result.NamedValue;
import org.fase.analysis.semantics.condition.Quantities;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.condition.StateExpression;

/**
 * A condition on sets of states. It is evaluated on the levels that it reads alone, so the sets that it gives have all states with
 * such values, whatever their marks and whether or not they can be reached.
 */
final class SymbolicCondition implements StateExpression.StateSets<SymbolicSet> {
    /** An error in the condition, with its run. */
    static final class FaultyCondition extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final InputException error;

        FaultyCondition(InputException error) {
            super(error);
            this.error = error;
        }
    }

    private final SymbolicNetwork network;
    private final String process;
    private final Quantities quantities;
    private final SymbolicSet values;
    private final StateExpression.Partition<SymbolicSet> byTruth;

    /** @param states those to evaluate it in; not empty */
    SymbolicCondition(SymbolicNetwork network, String process, StateCondition condition, SymbolicSet states) {
        this.network = network;
        this.process = process;
        this.quantities = new Quantities(condition, network.network());
        BitSet levels = new BitSet();
        IntStream.range(0, quantities.size()).map(this::levelOf).forEach(levels::set);
        this.values = Projection.of(states, levels);
        this.byTruth = condition.truth().split(values, this);
    }

    SymbolicSet whereTrue() {
        return byTruth.byValue().getOrDefault(1L, SymbolicSet.empty(network.forest()));
    }

    /** The value of an expression, wherever it is greatest. */
    Map.Entry<Long, SymbolicSet> greatest(StateExpression expression) {
        return expression.split(values, this).byValue().lastEntry();
    }

    /** @throws FaultyCondition if it has no value in one of the states, which must be reachable */
    void requireDefinedIn(SymbolicSet states) {
        byTruth.illDefined()
                .map(states::intersection)
                .flatMap(StateSpace.untimed(network)::shortestTo)
                .ifPresent(this::deciding);
    }

    /**
     * The values that decide the condition at the end of a path from the initial state.
     *
     * @throws FaultyCondition if it has no value there
     */
    List<NamedValue> deciding(Trail trail) {
        long[] state = new long[quantities.size()];
        Arrays.setAll(state, quantity -> {
            int local = trail.end().locals()[levelOf(quantity)];
            return quantity < quantities.counterCount() ? CounterLevels.valueOf(local) : local;
        });
        try {
            return quantities.deciding(state);
        } catch (InputException error) {
            throw new FaultyCondition(error.reachedBy(new ErrorRun(process, Optional.empty(), trail.witness(network))));
        }
    }

    @Override
    public Map<Long, SymbolicSet> byCounter(SymbolicSet states, int index) {
        return split(states, index, CounterLevels::valueOf);
    }

    @Override
    public Optional<Map<Long, SymbolicSet>> byVariable(SymbolicSet states, String declared, List<Long> indices) {
        return quantities
                .find(declared, indices)
                .map(quantity -> split(states, quantity, local -> quantities.valueAt(quantity, local)));
    }

    @Override
    public SymbolicSet union(SymbolicSet some, SymbolicSet others) {
        return some.union(others);
    }

    private Map<Long, SymbolicSet> split(SymbolicSet states, int quantity, IntToLongFunction value) {
        Map<Long, SymbolicSet> parts = new TreeMap<>();
        states.locals()[levelOf(quantity)].stream()
                .forEach(local -> parts.merge(
                        value.applyAsLong(local), network.where(states, componentOf(quantity), local), this::union));
        return parts;
    }

    private int componentOf(int quantity) {
        return quantity < quantities.counterCount()
                ? network.network().size() + quantity
                : quantities.component(quantity);
    }

    private int levelOf(int quantity) {
        return network.levelOf(componentOf(quantity));
    }
}
