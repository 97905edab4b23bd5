package org.fase.analysis.performance;

import java.util.Arrays;
import java.util.Optional;
import org.fase.analysis.control.NotAResponseProcessException;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.ResponseActions;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/** An RTS that passed the check for response processes, with the number of pending requests in each state. */
public final class ResponseProcess {
    private static final int UNSEEN = -1;
    private static final int NONE = -1;

    private final Rts rts;
    private final int[] pending;
    /** For each label: 1 for in, -1 for out, otherwise 0. */
    private final int[] effects;

    private ResponseProcess(Rts rts) {
        this.rts = rts;
        this.pending = Memory.ints(rts.stateCount(), UNSEEN);
        this.effects =
                rts.labels().stream().mapToInt(ResponseActions::pendingChange).toArray();
    }

    /** @throws NotAResponseProcessException with a shortest trace that shows why */
    public static ResponseProcess of(Rts rts, String name, RunContext context) {
        ResponseProcess process = new ResponseProcess(rts);
        int violation = process.countRequests(context);
        if (violation != NONE) {
            throw process.refusal(violation, name, context);
        }
        return process;
    }

    public static Optional<ResponseProcess> tryOf(Rts rts, RunContext context) {
        ResponseProcess process = new ResponseProcess(rts);
        return process.countRequests(context) == NONE ? Optional.of(process) : Optional.empty();
    }

    public Rts rts() {
        return rts;
    }

    public int pending(int state) {
        return pending[state];
    }

    /** The transitions that a kind of graph keeps. */
    public TransitionFilter filter(GraphKind kind) {
        if (kind == GraphKind.RTS) {
            return TransitionFilter.ALL;
        }
        TransitionFilter full = fullSteps(rts);
        if (kind == GraphKind.FULL_STEPS) {
            return full;
        }
        TransitionFilter refusesOut = rts.labelled(label -> !label.urgent().contains(Label.OUT.action()));
        return (source, transition) -> (pending[source] > 0 ? refusesOut : full).keeps(source, transition);
    }

    /** All but the conditional time steps; this much makes sense for any process. */
    public static TransitionFilter fullSteps(Rts rts) {
        return rts.labelled(label -> label.kind() != Label.Kind.CONDITIONAL_TIME_STEP);
    }

    boolean isRequest(int transition) {
        return effects[rts.labelIndex(transition)] > 0;
    }

    /** Breadth first; returns the first transition that breaks a condition. */
    private int countRequests(RunContext context) {
        TransitionFilter foreign = rts.labelled(ResponseActions::isForeign);
        int[] queue = Memory.ints(rts.stateCount());
        int size = 1;
        pending[Rts.INITIAL] = 0;
        for (int next = 0; next < size; next++) {
            context.tick(next);
            int state = queue[next];
            for (int transition = rts.firstTransition(state); transition < rts.endOfTransitions(state); transition++) {
                int after = pending[state] + effects[rts.labelIndex(transition)];
                int target = rts.target(transition);
                if (after < 0 || foreign.keeps(state, transition)) {
                    return transition;
                }
                if (pending[target] == UNSEEN) {
                    pending[target] = after;
                    queue[size++] = target;
                } else if (pending[target] != after) {
                    return transition;
                }
            }
        }
        return NONE;
    }

    private NotAResponseProcessException refusal(int violation, String name, RunContext context) {
        BreadthFirstSearch search = new BreadthFirstSearch(rts, context);
        int[] path = search.toTransition(Rts.INITIAL, TransitionFilter.ALL, (source, each) -> each == violation)
                .orElseThrow();
        int after = pending[rts.source(violation)] + effects[rts.labelIndex(violation)];
        String start = name + " is not a response process: ";
        if (ResponseActions.isForeign(rts.label(violation))) {
            return refusal(
                    start + "it can perform " + rts.label(violation) + ", but only in, out and tau may occur. Hide or"
                            + " relabel the action. Shortest trace: " + Traces.spell(rts, path),
                    path);
        }
        if (after < 0) {
            return refusal(
                    start + "it can perform out with no request pending. Shortest trace: " + Traces.spell(rts, path),
                    path);
        }
        int target = rts.target(violation);
        int[] other = search.toState(Rts.INITIAL, TransitionFilter.ALL, state -> state == target)
                .orElseThrow();
        return refusal(
                start + "a request can be lost. It reaches the same state with " + pending[target] + " pending (trace: "
                        + Traces.spell(rts, other) + ") and with " + after + " pending (trace: "
                        + Traces.spell(rts, path) + ")",
                other,
                path);
    }

    private NotAResponseProcessException refusal(String message, int[]... paths) {
        return new NotAResponseProcessException(
                message, Arrays.stream(paths).map(Run::finite).map(rts::witness).toList());
    }
}
