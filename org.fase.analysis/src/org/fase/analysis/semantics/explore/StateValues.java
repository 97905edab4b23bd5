package org.fase.analysis.semantics.explore;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.ErrorRun;
import org.fase.analysis.result.NamedValue;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.HashSlots;
import org.fase.analysis.runtime.LongList;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.condition.Quantities;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.network.Network;

/**
 * A condition in the states of a listed graph. Many states agree on all that it reads, so it is evaluated once for all of them. An
 * error in it comes with a shortest run to the state.
 */
public final class StateValues {
    /** Fills in a state of the graph as {@link Quantities#evaluate} takes it. */
    public interface StateReader {
        void read(int state, long[] values);
    }

    private final TransitionGraph graph;
    private final String process;
    private final Quantities quantities;
    private final StateReader reader;
    private final RunContext context;
    private final long[] values;
    private final StateTable known;

    // By the number of the values in that table.
    private final BitSet truths = new BitSet();
    private final LongList bounded = new LongList();

    /** @param process what messages call it */
    public StateValues(
            TransitionGraph graph, String process, Quantities quantities, StateReader reader, RunContext context) {
        this.graph = graph;
        this.process = process;
        this.quantities = quantities;
        this.reader = reader;
        this.context = context;
        this.values = new long[quantities.size()];
        this.known = new StateTable(values.length);
    }

    /** @param graph explored with the condition's counters */
    public static StateValues of(TransitionGraph graph, String process, StateCondition condition) {
        Network network = ((NetworkTerms) graph.terms()).network();
        Quantities quantities = new Quantities(condition, network);
        return new StateValues(
                graph,
                process,
                quantities,
                (state, values) -> ((NetworkTerms) graph.terms()).read(quantities, state, values),
                network.context());
    }

    public boolean holdsIn(int state) {
        return truths.get(numberOf(state));
    }

    /** For a packed state that agrees with one of the graph's, after the condition has been evaluated in that. */
    public boolean holdsIn(Packing packing, long[] key) {
        packing.read(quantities, key, 0, values);
        return truths.get(known.find(values));
    }

    /** Of the states met so far. */
    public BitSet whereTrue() {
        BitSet states = new BitSet();
        for (int state = 0; state < graph.stateCount(); state++) {
            states.set(state, holdsIn(state));
        }
        return states;
    }

    /** The value of {@link StateCondition#bounded}, or 0 if there is none. */
    public long boundedIn(int state) {
        return bounded.get(numberOf(state));
    }

    /** See {@link Quantities#deciding}. */
    public List<NamedValue> deciding(int state) {
        reader.read(state, values);
        return quantities.deciding(values);
    }

    /** A shortest run. The states are numbered breadth first, so looking for it derives none but earlier ones. */
    public Witness runTo(int goal) {
        return graph.witness(Run.finite(new BreadthFirstSearch(graph, context)
                .toState(Rts.INITIAL, TransitionFilter.ALL, state -> state == goal)
                .orElseThrow()));
    }

    private int numberOf(int state) {
        context.spend(1);
        reader.read(state, values);
        int number = known.find(values);
        if (number != HashSlots.ABSENT) {
            return number;
        }
        StateCondition condition = quantities.condition();
        try {
            truths.set(known.size(), quantities.evaluate(condition.truth(), values) != 0);
        } catch (InputException error) {
            throw error.reachedBy(new ErrorRun(process, Optional.empty(), runTo(state)));
        }
        bounded.add(condition
                .bounded()
                .map(side -> quantities.evaluate(side, values))
                .orElse(0L));
        return known.add(values);
    }
}
