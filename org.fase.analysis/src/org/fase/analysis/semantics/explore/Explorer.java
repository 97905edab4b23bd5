package org.fase.analysis.semantics.explore;

import java.util.List;
import java.util.function.Consumer;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.runtime.WorkerPool;
import org.fase.analysis.semantics.condition.ActionCounter;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;

/**
 * Builds the whole RTS of a term, breadth first.
 *
 * <p>Finding a state's transitions can be done by any thread, but giving new states their numbers must be done in order, or
 * the graph would depend on the number of threads. So the states are taken in batches, called rounds: the worker threads find
 * the transitions of one round while the calling thread numbers the targets of the round before.
 */
public final class Explorer {
    /** The packed targets of a round should stay in the cache. */
    private static final int WORDS_PER_ROUND = 1 << 16;

    private final PackedNetwork network;
    private final ExplorationMode mode;
    private final RunContext context;
    private final StateTable table;

    /** Gets the states in the order of their numbers, with their targets numbered. */
    private final Consumer<Slice> sink;

    private int recorded;

    private int roundSize = 1;
    private boolean cutShort;

    private Explorer(PackedNetwork network, ExplorationMode mode, Consumer<Slice> sink, RunContext context) {
        this.network = network;
        this.mode = mode;
        this.sink = sink;
        this.context = context;
        this.table = StateTable.withInitialState(network.packing.words);
    }

    /**
     * @param process a closed term
     * @param name what messages call it
     */
    public static Rts explore(Terms terms, Term process, String name, ExplorationMode mode, RunContext context) {
        return explore(PackedNetwork.compile(terms, process, name, mode, context), name, mode, slice -> {});
    }

    /** The graph in whose states the counters have values too. */
    public static Rts explore(
            Terms terms,
            Term process,
            List<ActionCounter> counters,
            String name,
            ExplorationMode mode,
            RunContext context) {
        return explore(PackedNetwork.compile(terms, process, counters, name, mode, context), name, mode, slice -> {});
    }

    /** @param watcher sees each slice that goes into the graph */
    static Rts explore(PackedNetwork network, String name, ExplorationMode mode, Consumer<Slice> watcher) {
        RtsBuilder builder = new RtsBuilder(network.compiled.labels());
        Explorer explorer = new Explorer(
                network,
                mode,
                watcher.andThen(slice -> slice.addTo(builder, network.timeLabels)),
                network.compiled.context());
        explorer.run(name);
        while (builder.stateCount() < explorer.table.size()) {
            builder.endState();
        }
        return builder.build(new NetworkTerms(network, explorer.table.keys));
    }

    /** Lists the states of the paper's RTS as {@link #explore} does, in about half the memory. */
    public static GraphCount count(Terms terms, Term process, String name, RunContext context) {
        PackedNetwork network = PackedNetwork.compile(terms, process, name, ExplorationMode.EXACT, context);
        GraphCount count = new GraphCount(network);
        new Explorer(network, ExplorationMode.EXACT, count::add, context).run(name);
        return count;
    }

    private void run(String name) {
        String activity = "Exploring " + name;
        Round derived = new Round(network, mode);
        Round next = new Round(network, mode);
        try (WorkerPool workers = new WorkerPool()) {
            while (!cutShort && recorded < table.size()) {
                context.progress(network.growth.activity(activity), table.size(), "states");
                advance(derived, next, workers);
                Round free = derived;
                derived = next;
                next = free;
            }
        } catch (LimitException reached) {
            throw network.growth.explain(name, reached);
        } catch (InputException error) {
            throw withRun(error, name);
        }
    }

    /**
     * Rounds do not note how a state was reached, so the error is sought again, in a graph that does. Time never enables an
     * action, so that graph needs no time steps, and is the smaller one.
     */
    private InputException withRun(InputException error, String name) {
        try {
            OnDemandGraph graph = new OnDemandGraph(network, name, ExplorationMode.UNTIMED);
            TransitionFilter followed =
                    graph.labelled(label -> mode != ExplorationMode.BEFORE_SUCCESS || !label.equals(Label.OMEGA));
            new BreadthFirstSearch(graph, context).toState(Rts.INITIAL, followed, state -> false);
            return error;
        } catch (InputException nearest) {
            return nearest;
        } catch (LimitException noRoomForTheRun) {
            return error;
        }
    }

    private void advance(Round derived, Round next, WorkerPool workers) {
        int from = recorded + derived.stateCount();
        int to = Math.min(table.size(), from + roundSize);
        if (!network.expand(table, from, to)) {
            // The targets derived so far are packed the old way.
            record(derived);
            network.repack(table);
        }
        next.assign(table.keys, from, to);
        workers.run(
                () -> {
                    record(derived);
                    next.derive();
                },
                next::derive,
                (int) Math.min(context.limit(Limit.THREADS), next.sliceCount()) - 1);
    }

    private void record(Round round) {
        long transitions = 0;
        for (int index = 0; index < round.sliceCount(); index++) {
            Slice slice = round.slice(index);
            slice.numberTargets(table);
            sink.accept(slice);
            transitions += slice.successors.labels.size();
            cutShort |= mode == ExplorationMode.RESPONSE && !hasOnlyResponseActions(slice.successors);
        }
        if (table.size() > context.limit(Limit.STATES) && !cutShort) {
            throw context.reached(Limit.STATES);
        }
        if (round.stateCount() > 0) {
            long wordsPerState = (transitions / round.stateCount() + 1) * network.packing.words
                    + network.compiled.size() / Long.BYTES;
            roundSize = (int) Math.max(
                    1, Math.min(2L * Math.max(roundSize / 2, round.stateCount()), WORDS_PER_ROUND / wordsPerState));
        }
        recorded += round.stateCount();
        round.clear();
    }

    private boolean hasOnlyResponseActions(Successors successors) {
        if (!network.compiled.wiring().hasForeignAction()) {
            return true;
        }
        for (int transition = 0; transition < successors.labels.size(); transition++) {
            int label = successors.labels.get(transition);
            if (label != Successors.TIME_STEP
                    && Pairing.IN_AND_OUT.isForeign(network.compiled.labels().get(label))) {
                return false;
            }
        }
        return true;
    }
}
