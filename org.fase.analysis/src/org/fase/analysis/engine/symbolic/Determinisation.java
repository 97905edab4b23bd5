package org.fase.analysis.engine.symbolic;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.LimitException;
import org.fase.analysis.control.Limits;
import org.fase.analysis.engine.DeclinedException;
import org.fase.analysis.engine.symbolic.relation.TraceAutomaton;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Subsets;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.Numbering;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.source.ProcessSource;

/** The subset construction for the traces of visible actions of a specification, provided that the result is small. */
final class Determinisation {
    private static final long MOST_STATES = 50_000;
    private static final long MOST_TERMS = 1_000_000;
    /** How often a state may be looked at, in all the sets together. */
    private static final long MOST_STEPS = 2_000_000;

    private static final int WORK_PER_TRANSITION = 4;
    private static final int BYTES_PER_TRANSITION = 64;

    private final TransitionGraph graph;
    private final RunContext context;
    private final Subsets subsets;
    private final Map<Label, TransitionFilter> filters = new HashMap<>();
    /** Buffers, because they are equal when their contents are. */
    private final Numbering<IntBuffer> sets = new Numbering<>();

    private Determinisation(TransitionGraph graph, RunContext context) {
        this.graph = graph;
        this.context = context;
        this.subsets = new Subsets(graph, graph.taus(), context);
    }

    /** @throws DeclinedException if the specification is large or infinite, or has an error anywhere */
    static TraceAutomaton of(ProcessSource specification, RunContext context) {
        Limits small = context.limits()
                .with(Limit.STATES, Math.min(MOST_STATES, context.limit(Limit.STATES)))
                .with(Limit.TERMS, Math.min(MOST_TERMS, context.limit(Limit.TERMS)));
        try {
            if (specification.term(context).isEmpty()) {
                throw new DeclinedException("the specification is a saved graph");
            }
            TransitionGraph graph = specification.onDemand(
                    GraphKind.UNTIMED, new RunContext(small, context.monitor(), context.meter()));
            return new Determinisation(graph, context).automaton();
        } catch (LimitException reached) {
            throw tooLarge();
        } catch (InputException perhapsNeverReached) {
            throw new DeclinedException("it needs the whole specification, and a part of that has an error");
        }
    }

    private TraceAutomaton automaton() {
        List<Map<Label, Integer>> successors = new ArrayList<>();
        sets.add(IntBuffer.wrap(subsets.closure(Rts.INITIAL)));
        while (successors.size() < sets.size()) {
            int[] states = sets.get(successors.size()).array();
            Map<Label, Integer> next = new HashMap<>();
            actionsOf(states).forEach(action -> next.put(action, numberAfter(states, action)));
            successors.add(next);
        }
        return new TraceAutomaton(successors);
    }

    private Set<Label> actionsOf(int[] states) {
        Set<Label> actions = new LinkedHashSet<>();
        for (int state : states) {
            for (int transition = graph.firstTransition(state);
                    transition < graph.endOfTransitions(state);
                    transition++) {
                context.spend(1);
                if (graph.label(transition).kind() == Label.Kind.VISIBLE) {
                    actions.add(graph.label(transition));
                }
            }
        }
        return actions;
    }

    private int numberAfter(int[] states, Label action) {
        long before = subsets.steps();
        int known = sets.size();
        int[] closure = subsets.after(states, filters.computeIfAbsent(action, key -> graph.labelled(key::equals)));
        int number = sets.add(IntBuffer.wrap(closure));
        context.meter().keep(BYTES_PER_TRANSITION + (number < known ? 0L : (long) Integer.BYTES * closure.length));
        context.spend(WORK_PER_TRANSITION + subsets.steps() - before);
        if (sets.size() > MOST_STATES || subsets.steps() > MOST_STEPS) {
            throw tooLarge();
        }
        return number;
    }

    private static DeclinedException tooLarge() {
        return new DeclinedException("the specification is not small once it is made deterministic");
    }
}
