package org.fase.analysis.engine.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fase.analysis.engine.FrozenTime;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Delays;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.response.PendingRequests;
import org.fase.analysis.graph.response.TimeStop;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;

/**
 * Finds the most time steps between the k-th request and the k-th response, for any k.
 *
 * <p>A request that makes p requests pending is answered by the p-th response after it. So layer j holds, for each state,
 * the most time steps before the j-th response from there. Each layer is one pass of longest paths over the graph without
 * its responses, in which a response leads into the layer below.
 */
public final class LatencySearch {
    private final Rts rts;
    private final PendingRequests pending;
    private final RunContext context;
    private final BreadthFirstSearch search;
    private final TransitionFilter responses;

    /** The user takes responses at once, so no time passes while one is urgent. */
    private final TransitionFilter allowed;

    private final TransitionFilter waits;

    /** The requests and responses must pair up. */
    public LatencySearch(Rts rts, Pairing pairing, PendingRequests pending, RunContext context) {
        this.rts = rts;
        this.pending = pending;
        this.context = context;
        this.search = new BreadthFirstSearch(rts, context);
        this.responses = rts.labelled(pairing.responses());
        this.allowed = rts.labelled(label -> !pairing.withholdsResponse(label));
        TransitionFilter unanswered = rts.labelled(label ->
                !pairing.withholdsResponse(label) && !pairing.responses().test(label));
        this.waits = (source, transition) -> pending.in(source) > 0 && unanswered.keeps(source, transition);
    }

    public LongestDelay slowest() {
        Delays delays = new Delays(rts, waits, context);
        return endlessWait(delays)
                .map(anyCycle -> endlessWait(new Delays(rts, waits.and(rts.fullSteps()), context))
                        .orElse(anyCycle))
                .or(this::timeStop)
                .map(run -> new LongestDelay(Count.INFINITE, run))
                .orElseGet(() -> slowestOfFinite(delays));
    }

    FrozenTime frozenTime() {
        return FrozenLoopSearch.find(rts, allowed, state -> pending.in(state) > 0, FrozenTime.TAUS, context);
    }

    private Optional<Run> endlessWait(Delays delays) {
        int[] longest = delays.withBonus(state -> 0);
        return search.toState(Rts.INITIAL, allowed, state -> longest[state] == Delays.INFINITE)
                .map(lead -> delays.endlessRun(lead, search));
    }

    private Optional<Run> timeStop() {
        TransitionFilter escapes = rts.labelled(Label::isTimeStep).or(responses);
        return TimeStop.find(rts, allowed, state -> pending.in(state) > 0, escapes, context);
    }

    private LongestDelay slowestOfFinite(Delays delays) {
        List<int[]> layers = layers(delays);
        IntUnaryOperator latency = request -> layers.get(pending.in(rts.target(request)))[rts.target(request)];
        int[] worst = {-1};
        search.toTransition(Rts.INITIAL, allowed, (source, transition) -> {
            if (pending.change(transition) > 0
                    && (worst[0] < 0 || latency.applyAsInt(transition) > latency.applyAsInt(worst[0]))) {
                worst[0] = transition;
            }
            return false;
        });
        if (worst[0] < 0) {
            return new LongestDelay(Count.ZERO, Run.finite(new int[0]));
        }
        int[] lead = search.toTransition(Rts.INITIAL, allowed, (source, transition) -> transition == worst[0])
                .orElseThrow();
        return new LongestDelay(Count.of(latency.applyAsInt(worst[0])), Run.finite(untilAnswered(lead, layers)));
    }

    private List<int[]> layers(Delays delays) {
        int mostPending =
                IntStream.range(0, rts.stateCount()).map(pending::in).max().orElseThrow();
        List<int[]> layers = new ArrayList<>(List.of(Memory.ints(rts.stateCount())));
        while (layers.size() <= mostPending) {
            context.progress("Measuring the latency", layers.size(), "pending requests");
            layers.add(delays.withExits(responses, layers.get(layers.size() - 1)));
        }
        return layers;
    }

    /** Continues a path that ends in a request, as slowly as possible, up to the response to that request. */
    private int[] untilAnswered(int[] lead, List<int[]> layers) {
        IntList path = new IntList();
        Arrays.stream(lead).forEach(path::add);
        for (int layer = pending.in(rts.target(path.last())); layer > 0; layer--) {
            int[] here = layers.get(layer);
            int[] below = layers.get(layer - 1);
            TransitionFilter slowly = Delays.longest(rts, waits, here);
            TransitionFilter answer =
                    responses.and((source, transition) -> here[source] == below[rts.target(transition)]);
            Arrays.stream(search.toTransition(rts.target(path.last()), slowly.or(answer), answer)
                            .orElseThrow())
                    .forEach(path::add);
        }
        return path.toArray();
    }
}
