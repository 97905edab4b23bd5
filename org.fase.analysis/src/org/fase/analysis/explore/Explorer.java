package org.fase.analysis.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.graph.ResponseActions;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.term.Term;
import org.fase.analysis.term.Terms;
import org.fase.analysis.work.Crew;
import org.fase.analysis.work.Work;

/**
 * Builds the RTS of a term, breadth first and in rounds. In a round, threads derive the transitions of the next states
 * while nothing changes; then one thread numbers the new targets in order. So the graph does not depend on the number
 * of threads.
 */
public final class Explorer {
    /** The packed targets of a round should stay in the cache. */
    private static final int WORDS_PER_ROUND = 1 << 16;

    private static final int MIN_STATES_PER_THREAD = 256;

    private final Network network;
    private final Scope scope;
    private final Work work;
    private final StateTable table;
    private final RtsBuilder builder;
    private final TimeLabels timeLabels;
    private final List<Slice> slices = new ArrayList<>();
    private int roundSize = 1;

    private Explorer(Network network, Scope scope, Work work) {
        this.network = network;
        this.scope = scope;
        this.work = work;
        this.table = new StateTable(network.packing.words);
        this.builder = new RtsBuilder(network.labels);
        this.timeLabels = new TimeLabels(network.labels);
        for (int thread = 0; thread < work.limit(Limit.THREADS); thread++) {
            slices.add(new Slice(network, table, scope));
        }
    }

    /**
     * @param process a closed term
     * @param name what messages call it
     */
    public static Rts explore(Terms terms, Term process, String name, Scope scope, Work work) {
        Network network = null;
        try {
            network = new Network(terms, terms.unfold(process), scope != Scope.EXACT, work);
            return new Explorer(network, scope, work).run("Exploring " + name);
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
        table.add(initial, 0, table.hash(initial, 0));
        try (Crew crew = new Crew()) {
            boolean goOn = true;
            while (goOn && builder.stateCount() < table.size()) {
                work.progress(activity, table.size(), "states");
                goOn = round(crew);
            }
        }
        while (builder.stateCount() < table.size()) {
            builder.endState();
        }
        return builder.build(new NetworkTerms(network, table.keys));
    }

    private boolean round(Crew crew) {
        int from = builder.stateCount();
        int count = Math.min(roundSize, table.size() - from);
        network.expand(table, from, from + count);
        List<Slice> busy = slices.subList(0, Math.max(1, Math.min(slices.size(), count / MIN_STATES_PER_THREAD)));
        for (int index = 0; index < busy.size(); index++) {
            busy.get(index).assign(from + count * index / busy.size(), from + count * (index + 1) / busy.size());
        }
        crew.runAll(busy);
        long transitions = 0;
        boolean goOn = true;
        for (Slice slice : busy) {
            slice.addNewTargets();
            record(slice);
            transitions += slice.successors.labels.size();
            goOn &= scope != Scope.RESPONSE || hasOnlyResponseActions(slice.successors);
        }
        if (table.size() > work.limit(Limit.STATES)) {
            throw work.reached(Limit.STATES);
        }
        long wordsPerState = (transitions / count + 1) * network.packing.words + network.components.length / Long.BYTES;
        roundSize = (int) Math.max(1, Math.min(2L * count, WORDS_PER_ROUND / wordsPerState));
        return goOn;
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
        if (!network.wiring.hasForeignAction()) {
            return true;
        }
        for (int transition = 0; transition < successors.labels.size(); transition++) {
            int label = successors.labels.get(transition);
            if (label != Successors.TIME_STEP && ResponseActions.isForeign(network.labels.get(label))) {
                return false;
            }
        }
        return true;
    }
}
