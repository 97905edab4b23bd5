package org.fase.analysis.graph.response;

import java.util.Arrays;
import org.fase.analysis.control.Limit;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.graph.Run;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Numbering;
import org.fase.analysis.runtime.RunContext;

/**
 * Makes the minimized graph of a response process one again. Minimizing merges, say, all the deadlocks, however many
 * requests each leaves pending. Here a state gets one copy for each such number, which leaves the graph bisimilar.
 */
public final class PendingSplit {
    private final Rts merged;
    private final int[] originals;
    private final Rts rts;

    public PendingSplit(Rts merged, RunContext context) {
        // No response process comes this far, so the count may stop here: the check will refuse the graph.
        long ceiling = merged.stateCount();
        RtsBuilder builder = new RtsBuilder(LabelTable.of(merged.labels()));
        Numbering<Long> copies = new Numbering<>();
        IntList states = new IntList();
        copies.add(0L);
        for (int copy = 0; copy < copies.size(); copy++) {
            context.visit();
            if (copies.size() > context.limit(Limit.STATES)) {
                throw context.reached(Limit.STATES);
            }
            int state = (int) (copies.get(copy) / (ceiling + 1));
            long pending = copies.get(copy) % (ceiling + 1);
            for (int step = merged.firstTransition(state); step < merged.endOfTransitions(state); step++) {
                long after =
                        Math.min(ceiling, Math.max(0, pending + Pairing.IN_AND_OUT.pendingChange(merged.label(step))));
                builder.addTransition(merged.labelIndex(step), copies.add(merged.target(step) * (ceiling + 1) + after));
            }
            builder.endState();
            states.add(state);
        }
        this.merged = merged;
        this.originals = states.toArray();
        this.rts = builder.build(merged.terms().through(originals));
    }

    public Rts rts() {
        return rts;
    }

    /** A run of {@link #rts()}, as one of the minimized graph. */
    public Run merge(Run run) {
        return new Run(merge(run.prefix()), merge(run.cycle()), run.repetitions(), merge(run.suffix()));
    }

    /** A copy has the transitions of its original, in their order. */
    private int[] merge(int[] transitions) {
        return Arrays.stream(transitions)
                .map(transition -> {
                    int copy = rts.source(transition);
                    return merged.firstTransition(originals[copy]) + transition - rts.firstTransition(copy);
                })
                .toArray();
    }
}
