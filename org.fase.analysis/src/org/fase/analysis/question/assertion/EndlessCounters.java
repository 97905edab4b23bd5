package org.fase.analysis.question.assertion;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.condition.ActionCounter;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.explore.ExplorationMode;
import org.fase.analysis.semantics.explore.OnDemandGraph;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.ProcessTerm;

/**
 * Spares a question that needs all states the wait for a limit. If a cycle of the process changes a counter, the states have no
 * end. Such a cycle is sought among the first states of the process, once the counter has got unusually far.
 */
final class EndlessCounters {
    private static final int MOST_STATES = 50_000;

    private final ProcessSource process;
    private final RunContext context;
    private final Map<ActionCounter, Boolean> isEndless = new ConcurrentHashMap<>();

    private EndlessCounters(ProcessSource process, RunContext shared) {
        this.process = process;
        this.context = shared;
    }

    /** The same condition, whose counters end a search with a {@link LimitException} once they are known to have no bound. */
    static StateCondition watching(StateCondition condition, ProcessSource process, RunContext context) {
        EndlessCounters watch = new EndlessCounters(process, context);
        return new StateCondition(
                condition.counters().stream()
                        .map(counter -> counter.whenSuspected(() -> watch.requireBound(counter)))
                        .toList(),
                condition.variables(),
                condition.truth(),
                condition.bounded());
    }

    private void requireBound(ActionCounter counter) {
        RunContext own = new RunContext(context.limits(), context.monitor());
        if (isEndless.computeIfAbsent(
                counter,
                key -> own.check(() -> changesOnCycle(counter, firstStates(own), own))
                        .orElse(false))) {
            throw new LimitException(
                    Limit.STATES, "would reach any limit on its states, as one of its cycles changes a counter");
        }
    }

    private Rts firstStates(RunContext own) {
        ProcessTerm term = process.term(own).orElseThrow();
        OnDemandGraph graph =
                new OnDemandGraph(term.terms(), term.term(), process.name(), ExplorationMode.UNTIMED, own);
        for (int state = 0; state < graph.stateCount() && graph.stateCount() < MOST_STATES; state++) {
            graph.firstTransition(state);
        }
        return graph.snapshot();
    }

    /** That is so if two paths within a strong component, from one state to another, change it by different amounts. */
    private static boolean changesOnCycle(ActionCounter counter, Rts rts, RunContext context) {
        TransitionFilter inner =
                StrongComponents.of(rts, TransitionFilter.ALL, context).inner();
        int[] changes = rts.labels().stream().mapToInt(counter::change).toArray();
        int[] values = Memory.ints(rts.stateCount());
        BitSet known = new BitSet();
        BreadthFirstSearch search = new BreadthFirstSearch(rts, context);
        TransitionFilter disagrees = (source, transition) -> {
            int value = values[source] + changes[rts.labelIndex(transition)];
            if (!known.get(rts.target(transition))) {
                known.set(rts.target(transition));
                values[rts.target(transition)] = value;
            }
            return values[rts.target(transition)] != value;
        };
        for (int root = 0; root < rts.stateCount(); root = known.nextClearBit(root)) {
            known.set(root);
            if (search.toTransition(root, inner, disagrees).isPresent()) {
                return true;
            }
        }
        return false;
    }
}
