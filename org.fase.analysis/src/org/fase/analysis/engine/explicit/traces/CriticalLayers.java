package org.fase.analysis.engine.explicit.traces;

import org.fase.analysis.graph.Delays;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.response.ResponseProcess;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/**
 * The most time steps that an n-critical path can still take, for every state and every number of requests to come.
 * Listing all the worst paths needs all n + 1 layers at once, which the search for one value does not.
 */
final class CriticalLayers {
    private static final int ARRAY_OVERHEAD = 32;

    private final Rts rts;
    private final TransitionFilter requests;
    private final Delays whileRequesting;
    private final Delays afterLastRequest;
    private final int[][] layers;

    CriticalLayers(Rts rts, int n, RunContext context) {
        ResponseProcess process = ResponseProcess.of(rts, "the process", context);
        TransitionFilter noRequest = rts.labelled(label -> !label.equals(Label.IN));
        TransitionFilter stillPending = (source, transition) -> process.pending(rts.target(transition)) > 0;
        this.rts = rts;
        this.requests = rts.labelled(Label.IN::equals);
        this.whileRequesting = new Delays(rts, noRequest.and(process.filter(GraphKind.FULL_STEPS)), context);
        this.afterLastRequest =
                new Delays(rts, noRequest.and(process.filter(GraphKind.REDUCED)).and(stillPending), context);
        // One table's worth of entries also bounds every finite delay.
        if ((n + 1L) * rts.stateCount() > Memory.MAX_ARRAY_LENGTH - 1) {
            throw Memory.shortage();
        }
        Memory.require((n + 1L) * ((long) Integer.BYTES * rts.stateCount() + ARRAY_OVERHEAD));
        layers = new int[n + 1][];
        layers[0] = afterLastRequest.withBonus(state -> 0);
        for (int toCome = 1; toCome <= n; toCome++) {
            context.progress("Measuring the worst paths", toCome, "requests");
            layers[toCome] = whileRequesting.withExits(requests, layers[toCome - 1]);
        }
    }

    int delay(int toCome, int state) {
        return layers[toCome][state];
    }

    /** The transitions that lose none of a state's finite delay. */
    TransitionFilter worst(int toCome) {
        if (toCome == 0) {
            return afterLastRequest.longest(layers[0]);
        }
        TransitionFilter within = whileRequesting.longest(layers[toCome]);
        return (source, transition) -> requests.keeps(source, transition)
                ? delay(toCome, source) == delay(toCome - 1, rts.target(transition))
                : within.keeps(source, transition);
    }
}
