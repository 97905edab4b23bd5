package org.fase.analysis.graph.response;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Delays;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.TraceText;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;

/** Finds a state with a request pending from which no run of taus leads to a time step. rp does not count such a delay. */
public final class TimeStop {
    private static final String CAN_STOP = "time can stop for ever with a request pending: ";
    private static final String HOW = "no run of taus leads to a time step. rp does not count that delay";

    /** For a saved graph that says so, but does not show where. */
    public static final String WARNING_WITHOUT_TRACE =
            CAN_STOP + "from some state " + HOW + "; analyse the .pafas file for a trace";

    private TimeStop() {}

    /**
     * A shortest run of the reduced graph to such a state.
     *
     * @param kind a reduced graph lacks the time steps with out urgent, so there a state that can answer is let off
     */
    public static Optional<Run> find(ResponseProcess process, GraphKind kind, RunContext context) {
        TransitionFilter escapes =
                process.rts().labelled(label -> label.isTimeStep() || kind != GraphKind.RTS && label.equals(Label.OUT));
        return find(
                process.rts(),
                process.filter(GraphKind.REDUCED),
                state -> process.pending(state) > 0,
                escapes,
                context);
    }

    /** A shortest run within a subgraph to a waiting state from which no run of taus leads to an escape. */
    public static Optional<Run> find(
            Rts rts, TransitionFilter subgraph, IntPredicate waiting, TransitionFilter escapes, RunContext context) {
        int[] canEscape =
                new Delays(rts, rts.taus(), context).withBonus(state -> rts.hasTransition(state, escapes) ? 1 : 0);
        return new BreadthFirstSearch(rts, context)
                .toState(Rts.INITIAL, subgraph, state -> canEscape[state] == 0 && waiting.test(state))
                .map(Run::finite);
    }

    public static String warning(Witness run) {
        String state = run.prefix().get(run.prefix().size() - 1).term();
        return CAN_STOP + "after the trace " + TraceText.of(run) + (state.isEmpty() ? "" : ", in the state " + state)
                + ", " + HOW;
    }
}
