package org.fase.analysis.semantics.explore;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.StateTerms;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.ErrorRun;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.condition.ActionCounter;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;

/**
 * The graph of a term, in which a state's transitions are derived when they are first asked for. A search that ends early
 * thus works on a process that is infinite, or too large to list. For one thread.
 */
public final class OnDemandGraph implements TransitionGraph {
    private static final int STATES_PER_REPORT = 1 << 10;

    /** What a state costs more when it is derived alone, and not in a batch. */
    private static final int WORK_PER_STATE = 4;

    private final String name;

    private final RunContext context;
    private final PackedNetwork network;
    private final LabelTable labels;
    private final StateTable table;
    private final Slice slice;

    /** It has one row of transitions for each derived state, in the order they were derived. */
    private final RtsBuilder rows;

    private final IntList stateOfRow = new IntList();

    /** For each state one more than its row, or 0 if it has none yet. */
    private int[] rowOfState = new int[1];

    /**
     * @param process a closed term
     * @param name what messages call it
     */
    public OnDemandGraph(Terms terms, Term process, String name, ExplorationMode mode, RunContext context) {
        this(PackedNetwork.compile(terms, process, name, mode, context), name, mode);
    }

    /** The graph in whose states the counters have values too. */
    public OnDemandGraph(
            Terms terms,
            Term process,
            List<ActionCounter> counters,
            String name,
            ExplorationMode mode,
            RunContext context) {
        this(PackedNetwork.compile(terms, process, counters, name, mode, context), name, mode);
    }

    OnDemandGraph(PackedNetwork network, String name, ExplorationMode mode) {
        this.name = name;
        this.context = network.compiled.context();
        this.network = network;
        this.labels = network.compiled.labels();
        this.table = StateTable.withInitialState(network.packing.words);
        this.slice = new Slice(network, mode);
        this.rows = new RtsBuilder(labels);
    }

    @Override
    public int stateCount() {
        return table.size();
    }

    @Override
    public int transitionCount() {
        return rows.firstTransition(rows.stateCount());
    }

    @Override
    public int firstTransition(int state) {
        return rows.firstTransition(rowOf(state));
    }

    @Override
    public int endOfTransitions(int state) {
        return rows.firstTransition(rowOf(state) + 1);
    }

    @Override
    public int source(int transition) {
        return stateOfRow.get(rows.source(transition));
    }

    @Override
    public int target(int transition) {
        return rows.target(transition);
    }

    @Override
    public Label label(int transition) {
        return labels.get(labelIndex(transition));
    }

    @Override
    public int labelIndex(int transition) {
        return rows.labelIndex(transition);
    }

    @Override
    public int observableIndex(int transition) {
        return labels.observable(labelIndex(transition));
    }

    @Override
    public List<Label> labels() {
        return labels.labels();
    }

    @Override
    public TransitionFilter labelled(Predicate<Label> test) {
        IntList kept = new IntList();
        return (source, transition) -> {
            int index = labelIndex(transition);
            while (kept.size() <= index) {
                kept.add(test.test(labels.get(kept.size())) ? 1 : 0);
            }
            return kept.get(index) != 0;
        };
    }

    /** They are valid until another state is derived. */
    @Override
    public StateTerms terms() {
        return new NetworkTerms(network, table.keys);
    }

    /** The number of states whose transitions have been derived. */
    public int derivedCount() {
        return stateOfRow.size();
    }

    /** What is known so far. The derived states come first, and the others are left without transitions. */
    public Rts snapshot() {
        int[] originals = IntStream.concat(
                        Arrays.stream(stateOfRow.toArray()),
                        IntStream.range(0, stateCount()).filter(state -> rowOfState[state] == 0))
                .toArray();
        int[] numbers = Memory.ints(originals.length);
        IntStream.range(0, originals.length).forEach(number -> numbers[originals[number]] = number);
        RtsBuilder copy = new RtsBuilder(LabelTable.of(labels()));
        for (int row = 0; row < originals.length; row++) {
            if (row < derivedCount()) {
                for (int transition = rows.firstTransition(row);
                        transition < rows.firstTransition(row + 1);
                        transition++) {
                    copy.addTransition(labelIndex(transition), numbers[target(transition)]);
                }
            }
            copy.endState();
        }
        return copy.build(terms().through(originals));
    }

    private int rowOf(int state) {
        if (rowOfState[state] == 0) {
            try {
                derive(state);
            } catch (LimitException reached) {
                throw network.growth.explain(name, reached);
            } catch (InputException error) {
                throw withRunTo(state, error);
            }
        }
        return rowOfState[state] - 1;
    }

    /** The run passes only states that have been derived, so looking for it meets no other error. */
    private InputException withRunTo(int illDefined, InputException error) {
        TransitionFilter known =
                (source, transition) -> target(transition) == illDefined || rowOfState[target(transition)] != 0;
        try {
            int[] path = new BreadthFirstSearch(this, context)
                    .toState(Rts.INITIAL, known, state -> state == illDefined)
                    .orElseThrow();
            return error.reachedBy(new ErrorRun(name, Optional.empty(), witness(Run.finite(path))));
        } catch (LimitException noRoomForTheRun) {
            return error;
        }
    }

    private void derive(int state) {
        if (derivedCount() % STATES_PER_REPORT == 0) {
            context.progress(network.growth.activity("Exploring " + name), table.size(), "states");
        }
        if (!network.expand(table, state, state + 1)) {
            network.repack(table);
        }
        slice.derive(table.keys, state, state + 1);
        slice.numberTargets(table);
        if (table.size() > context.limit(Limit.STATES)) {
            throw context.reached(Limit.STATES);
        }
        slice.addTo(rows, network.timeLabels);
        context.spend(WORK_PER_STATE);
        stateOfRow.add(state);
        rowOfState = Memory.atLeast(rowOfState, table.size());
        rowOfState[state] = derivedCount();
    }
}
