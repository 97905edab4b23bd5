package org.fase.analysis.engine.explicit;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.explore.ExplorationMode;
import org.fase.analysis.source.ProcessSource;

/** The graphs listed so far for a question that has several parts, so that a later part need not explore them again. */
public final class ListedGraphs {
    /** For a question with a single part. */
    public static final ListedGraphs NONE = new ListedGraphs(0);

    /** Together they may take one part in so many of the heap. The next process needs the rest. */
    private static final int PART_OF_HEAP = 8;

    /** With its share of the states. */
    private static final int BYTES_PER_TRANSITION = 12;

    private final Map<ProcessSource, Rts> graphs = new IdentityHashMap<>();
    private long transitionsLeft;

    public ListedGraphs() {
        this(Runtime.getRuntime().maxMemory() / PART_OF_HEAP / BYTES_PER_TRANSITION);
    }

    private ListedGraphs(long transitions) {
        this.transitionsLeft = transitions;
    }

    /** The whole RTS of the process up to bisimilarity, if it was kept. */
    Optional<Rts> find(ProcessSource process) {
        return Optional.ofNullable(graphs.get(process));
    }

    /** The graph on which to check a response process. */
    Rts forResponses(ProcessSource process, RunContext context) {
        return find(process).orElseGet(() -> {
            Rts rts = process.rts(ExplorationMode.RESPONSE, GraphKind.REDUCED, context);
            if (rts.transitionCount() < transitionsLeft && isWhole(process, rts, context)) {
                transitionsLeft -= rts.transitionCount();
                graphs.put(process, rts);
            }
            return rts;
        });
    }

    /** Exploring is cut short at a foreign action, and a saved graph may lack time steps. */
    private static boolean isWhole(ProcessSource process, Rts rts, RunContext context) {
        return process.header().graph() == GraphKind.RTS
                && !rts.hasTransition(rts.labelled(Pairing.IN_AND_OUT::isForeign), context);
    }
}
