package org.fase.analysis.semantics.explore;

import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.runtime.WorkerPool;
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
    private final RtsBuilder builder;

    private int roundSize = 1;
    private boolean cutShort;

    private Explorer(PackedNetwork network, ExplorationMode mode, RunContext context) {
        this.network = network;
        this.mode = mode;
        this.context = context;
        this.table = StateTable.withInitialState(network.packing.words);
        this.builder = new RtsBuilder(network.compiled.labels());
    }

    /**
     * @param process a closed term
     * @param name what messages call it
     */
    public static Rts explore(Terms terms, Term process, String name, ExplorationMode mode, RunContext context) {
        PackedNetwork network = PackedNetwork.compile(terms, process, name, mode, context);
        try {
            return new Explorer(network, mode, context).run("Exploring " + name);
        } catch (LimitException reached) {
            throw network.compiled.explain(name, reached);
        }
    }

    private Rts run(String activity) {

        Round derived = new Round(network, mode);
        Round next = new Round(network, mode);
        try (WorkerPool workers = new WorkerPool()) {
            while (!cutShort && builder.stateCount() < table.size()) {
                context.progress(network.compiled.activity(activity), table.size(), "states");
                advance(derived, next, workers);
                Round free = derived;
                derived = next;
                next = free;
            }
        }
        while (builder.stateCount() < table.size()) {
            builder.endState();
        }
        return builder.build(new NetworkTerms(network, table.keys));
    }

    private void advance(Round derived, Round next, WorkerPool workers) {
        int from = builder.stateCount() + derived.stateCount();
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
            slice.addTo(builder, network.timeLabels);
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
