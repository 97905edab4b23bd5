package org.fase.analysis.graph.response;

import java.util.Optional;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.runtime.RunContext;

/** An RTS that passed the check for response processes, with the number of pending requests in each state. */
public final class ResponseProcess {
    private final Rts rts;
    private final PendingRequests pending;

    private ResponseProcess(Rts rts, RunContext context) {
        this.rts = rts;
        this.pending = new PendingRequests(rts, Pairing.IN_AND_OUT, Pairing.IN_AND_OUT::isForeign, context);
    }

    /** @throws org.fase.analysis.control.NotAResponseProcessException with a shortest trace that shows why */
    public static ResponseProcess of(Rts rts, String name, RunContext context) {
        ResponseProcess process = new ResponseProcess(rts, context);
        if (!process.pending.pairUp()) {
            throw process.pending.fault(context).refusal(name);
        }
        return process;
    }

    public static Optional<ResponseProcess> tryOf(Rts rts, RunContext context) {
        return Optional.of(new ResponseProcess(rts, context)).filter(process -> process.pending.pairUp());
    }

    public Rts rts() {
        return rts;
    }

    public int pending(int state) {
        return pending.in(state);
    }

    /** The transitions that a kind of graph keeps. */
    public TransitionFilter filter(GraphKind kind) {
        return switch (kind) {
            case RTS -> TransitionFilter.ALL;
            case REDUCED -> reduced();
            case FULL_STEPS -> rts.fullSteps();
            case UNTIMED -> rts.actions();
        };
    }

    public boolean isRequest(int transition) {
        return pending.change(transition) > 0;
    }

    private TransitionFilter reduced() {
        TransitionFilter full = rts.fullSteps();
        TransitionFilter refusesOut = rts.labelled(label -> !Pairing.IN_AND_OUT.withholdsResponse(label));
        return (source, transition) -> (pending.in(source) > 0 ? refusesOut : full).keeps(source, transition);
    }
}
