package org.fase.analysis.explore;

import java.util.Optional;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.graph.ResponseActions;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.network.Network;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.runtime.WorkerPool;
import org.fase.analysis.term.Term;
import org.fase.analysis.term.Terms;

/**
 * Builds the RTS of a term, breadth first and in rounds. While other threads derive the transitions of one round, the
 * caller's numbers the targets of the round before, in order. So the graph does not depend on the number of threads.
 */
public final class Explorer {
    /** The packed targets of a round should stay in the cache. */
    private static final int WORDS_PER_ROUND = 1 << 16;

    private final PackedNetwork network;
    private final ExplorationMode scope;
    private final RunContext context;
    private final StateTable table;
    private final RtsBuilder builder;
    private final TimeLabels timeLabels;
    private int roundSize = 1;
    private boolean cutShort;

    private Explorer(PackedNetwork network, ExplorationMode scope, RunContext context) {
        this.network = network;
        this.scope = scope;
        this.context = context;
        this.table = new StateTable(network.packing.words);
        this.builder = new RtsBuilder(network.compiled.labels());
        this.timeLabels = new TimeLabels(network.compiled.labels());
    }

    /**
     * @param process a closed term
     * @param name what messages call it
     */
    public static Rts explore(Terms terms, Term process, String name, ExplorationMode scope, RunContext context) {
        Network network = null;
        try {
            network = new Network(terms, terms.unfold(process), scope != ExplorationMode.EXACT, context);
            return new Explorer(new PackedNetwork(network), scope, context).run("Exploring " + name);
        } catch (LimitException reached) {
            Optional<String> growth = network == null ? Optional.empty() : network.growth();
            throw new LimitException(
                    reached.limit().orElse(null),
                    name + " " + reached.getMessage()
                            + growth.map(reason -> ". " + reason).orElse(""));
        }
    }

    private Rts run(String activity) {
        long[] initial = new long[network.packing.words];
        table.add(initial, 0, StateTable.hash(initial, 0, initial.length));
        Round derived = new Round(network, scope);
        Round next = new Round(network, scope);
        try (WorkerPool crew = new WorkerPool()) {
            while (!cutShort && builder.stateCount() < table.size()) {
                context.progress(activity, table.size(), "states");
                advance(derived, next, crew);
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

    private void advance(Round derived, Round next, WorkerPool crew) {
        int from = builder.stateCount() + derived.stateCount();
        int to = Math.min(table.size(), from + roundSize);
        if (!network.expand(table, from, to)) {
            // The targets derived so far are packed the old way.
            record(derived);
            network.repack(table);
        }
        next.assign(table.keys, from, to);
        crew.run(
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
            record(slice);
            transitions += slice.successors.labels.size();
            cutShort |= scope == ExplorationMode.RESPONSE && !hasOnlyResponseActions(slice.successors);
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

    private void record(Slice slice) {
        Successors successors = slice.successors;
        timeLabels.rewind();
        int transition = 0;
        for (int state = 0; state < successors.ends.size(); state++) {
            for (int end = successors.ends.get(state); transition < end; transition++) {
                int label = successors.labels.get(transition);
                builder.addTransition(
                        label == Successors.TIME_STEP ? timeLabels.next(successors.urgent) : label,
                        slice.numbers[transition]);
            }
            builder.endState();
        }
    }

    private boolean hasOnlyResponseActions(Successors successors) {
        if (!network.compiled.wiring().hasForeignAction()) {
            return true;
        }
        for (int transition = 0; transition < successors.labels.size(); transition++) {
            int label = successors.labels.get(transition);
            if (label != Successors.TIME_STEP
                    && ResponseActions.isForeign(network.compiled.labels().get(label))) {
                return false;
            }
        }
        return true;
    }
}
