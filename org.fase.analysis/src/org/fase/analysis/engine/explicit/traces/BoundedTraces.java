package org.fase.analysis.engine.explicit.traces;

import java.util.List;
import java.util.function.Predicate;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.TraceKind;
import org.fase.analysis.runtime.RunContext;

/** The paper's RT(P) and DL(P) up to a length. They show no taus, so cycles of taus add nothing. */
public final class BoundedTraces extends TraceTree {
    private final TransitionFilter shown;

    private BoundedTraces(TransitionGraph rts, TraceKind kind, RunContext context) {
        super(rts, rts.taus(), context);
        this.shown = rts.labelled(label -> label.kind() != Label.Kind.TAU
                && (kind == TraceKind.REFUSAL || label.kind() != Label.Kind.CONDITIONAL_TIME_STEP));
    }

    /**
     * Passes on every trace of 1 to {@code depth} labels once, until the sink returns false: shorter traces first, and
     * those of one length in dictionary order. A time step stands for all the refusal sets within its own.
     */
    public static void stream(
            TransitionGraph rts, TraceKind kind, int depth, Predicate<List<Label>> sink, RunContext context) {
        if (depth < 0) {
            throw new InputException("the depth must be 0 or more, not " + depth);
        }
        BoundedTraces traces = new BoundedTraces(rts, kind, context);
        for (int shorter = 0; shorter < depth; shorter++) {
            long before = traces.leaves();
            if (!traces.walk(shorter + 1, sink) || traces.leaves() == before) {
                return;
            }
        }
    }

    @Override
    TransitionFilter steps(TraceNode node) {
        return shown;
    }

    @Override
    int cost(Label label) {
        return 1;
    }

    @Override
    boolean isLeaf(TraceNode node) {
        return node.allowance() == 0;
    }
}
