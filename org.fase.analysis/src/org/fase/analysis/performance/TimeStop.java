package org.fase.analysis.performance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;

/** Finds a cycle of taus, with a request pending, on which time cannot pass. rp does not count such a delay. */
public final class TimeStop {
    private static final String CAN_STOP = "time can stop for ever with a request pending: ";
    private static final String HOW = "taus can go on without end while no time may pass. rp does not count that delay";

    /** For a saved graph that says so, but does not show where. */
    static final String WARNING_WITHOUT_TRACE = CAN_STOP + HOW + "; analyse the .pafas file for a trace";

    private TimeStop() {}

    /** @param kind a reduced graph lacks the time steps with out urgent, so there a state that can answer is let off */
    public static Optional<String> warning(ResponseProcess process, GraphKind kind, RunContext context) {
        TransitionFilter excuses =
                process.rts().labelled(label -> label.isTimeStep() || kind != GraphKind.RTS && label.equals(Label.OUT));
        Rts rts = process.rts();
        BitSet stopped = new BitSet(rts.stateCount());
        for (int state = 0; state < rts.stateCount(); state++) {
            context.tick(state);
            stopped.set(state, process.pending(state) > 0 && !hasAny(rts, state, excuses));
        }
        TransitionFilter stalls = rts.taus().and((source, transition) -> stopped.get(source));
        TransitionFilter onCycle =
                stalls.and(StrongComponents.of(rts, stalls, context).inner());
        return new BreadthFirstSearch(rts, context)
                .toTransition(Rts.INITIAL, process.filter(GraphKind.REDUCED), onCycle)
                .map(path -> CAN_STOP + "after the trace " + Traces.spell(rts, Arrays.copyOf(path, path.length - 1))
                        + ", " + HOW);
    }

    private static boolean hasAny(Rts rts, int state, TransitionFilter filter) {
        for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
            if (filter.keeps(state, transition)) {
                return true;
            }
        }
        return false;
    }
}
