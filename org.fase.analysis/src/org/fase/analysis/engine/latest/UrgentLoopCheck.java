package org.fase.analysis.engine.latest;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fase.analysis.engine.FrozenTime;
import org.fase.analysis.engine.explicit.FrozenLoopSearch;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.graph.Pairing;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.RtsBuilder;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.graph.TransitionGraph;
import org.fase.analysis.graph.response.PendingRequests;
import org.fase.analysis.graph.response.ResponseProcess;
import org.fase.analysis.graph.response.TimeStop;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.condition.ActionCounter;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.explore.ExplorationMode;
import org.fase.analysis.semantics.explore.OnDemandGraph;
import org.fase.analysis.semantics.explore.StateValues;
import org.fase.analysis.semantics.network.Automaton;
import org.fase.analysis.semantics.network.Component;
import org.fase.analysis.semantics.network.Network;
import org.fase.analysis.semantics.network.UrgentLoops;
import org.fase.analysis.source.ProcessSource;
import org.fase.analysis.source.ProcessTerm;

/**
 * Whether time can be frozen, or stop. The latest runs skip such loops, so they are sought among listed states. That is
 * seldom needed, as {@link UrgentLoops} rules them out for most models.
 *
 * <p>The prefixes on a loop are renewed in each round, so only a read can owe its urgency to the time that has passed, and it
 * needs a single unit. Leaving other time steps out of a run does it no harm. So it suffices to list the runs with as many time
 * steps as there are components with a lazy read, however large the bounds are.
 *
 * @param timeStop see {@code PerformanceAnswer.timeStop}
 */
record UrgentLoopCheck(FrozenTime frozen, Optional<Witness> timeStop) {
    static UrgentLoopCheck ofResponseProcess(ProcessSource process, Network network) {
        RunContext context = network.context();
        return check(process, List.of(), network, ExplorationMode.BISIMILAR, FrozenTime.TAUS, (rts, listed) -> {
            ResponseProcess response = ResponseProcess.of(rts, process.name(), context);
            TransitionFilter reduced = response.filter(GraphKind.REDUCED);
            IntPredicate waiting = state -> listed.get(state) && response.pending(state) > 0;
            return new UrgentLoopCheck(
                    FrozenLoopSearch.find(rts, reduced, listed::get, FrozenTime.TAUS, context),
                    TimeStop.find(rts, reduced, waiting, rts.labelled(Label::isTimeStep), context)
                            .map(rts::witness));
        });
    }

    static FrozenTime whilePending(ProcessSource process, Network network, Pairing pairing) {
        RunContext context = network.context();
        return check(process, List.of(), network, ExplorationMode.BISIMILAR, FrozenTime.TAUS, (rts, listed) -> {
                    PendingRequests pending = new PendingRequests(rts, pairing, label -> false, context);
                    TransitionFilter allowed = rts.labelled(label -> !pairing.withholdsResponse(label));
                    return new UrgentLoopCheck(
                            FrozenLoopSearch.find(
                                    rts, allowed, state -> pending.in(state) > 0, FrozenTime.TAUS, context),
                            Optional.empty());
                })
                .frozen;
    }

    static FrozenTime beforeSuccess(ProcessSource observed, Network network) {
        return check(
                        observed,
                        List.of(),
                        network,
                        ExplorationMode.BEFORE_SUCCESS,
                        FrozenTime.STEPS_OF_A_TEST,
                        (rts, listed) -> new UrgentLoopCheck(
                                FrozenLoopSearch.find(
                                        rts,
                                        TransitionFilter.ALL,
                                        listed::get,
                                        FrozenTime.STEPS_OF_A_TEST,
                                        network.context()),
                                Optional.empty()))
                .frozen;
    }

    static FrozenTime duringStays(ProcessSource process, Network network, StateCondition condition) {
        return check(
                        process,
                        condition.counters(),
                        network,
                        ExplorationMode.FULL_STEPS,
                        FrozenTime.ACTIONS,
                        (rts, listed) -> {
                            BitSet inside = StateValues.of(rts, process.name(), condition)
                                    .whereTrue();
                            inside.and(listed);
                            return new UrgentLoopCheck(
                                    FrozenLoopSearch.find(
                                            rts,
                                            TransitionFilter.ALL,
                                            inside::get,
                                            FrozenTime.ACTIONS,
                                            network.context()),
                                    Optional.empty());
                        })
                .frozen;
    }

    /** @param search is given the graph, and the states of it whose transitions were listed */
    private static UrgentLoopCheck check(
            ProcessSource process,
            List<ActionCounter> counters,
            Network network,
            ExplorationMode mode,
            Predicate<Label> labels,
            BiFunction<Rts, BitSet, UrgentLoopCheck> search) {
        if (!UrgentLoops.arePossible(network, labels)) {
            return new UrgentLoopCheck(FrozenTime.NONE, Optional.empty());
        }
        RunContext context = network.context();
        return context.check(() -> {
                    ProcessTerm term = process.term(context).orElseThrow();
                    OnDemandGraph graph =
                            new OnDemandGraph(term.terms(), term.term(), counters, process.name(), mode, context);
                    BitSet listed = withinTimeSteps(
                            graph,
                            network.components().stream()
                                    .filter(UrgentLoopCheck::readsLazily)
                                    .count());
                    return search.apply(finished(graph, listed), listed);
                })
                .orElse(new UrgentLoopCheck(FrozenTime.UNCHECKED, Optional.empty()));
    }

    private static boolean readsLazily(Component component) {
        Automaton automaton = component.automaton();
        return IntStream.range(0, component.size())
                .filter(automaton::isExpanded)
                .flatMap(automaton::moves)
                .anyMatch(move -> automaton.isRead(move) && !automaton.isUrgent(move));
    }

    private static BitSet withinTimeSteps(TransitionGraph graph, long most) {
        BitSet listed = new BitSet();
        IntList open = new IntList();
        open.add(Rts.INITIAL);
        for (long steps = 0; steps <= most; steps++) {
            IntList later = new IntList();
            while (!open.isEmpty()) {
                int state = open.removeLast();
                if (!listed.get(state)) {
                    listed.set(state);
                    for (int transition = graph.firstTransition(state);
                            transition < graph.endOfTransitions(state);
                            transition++) {
                        (graph.label(transition).isTimeStep() ? later : open).add(graph.target(transition));
                    }
                }
            }
            open = later;
        }
        return listed;
    }

    private static Rts finished(TransitionGraph graph, BitSet listed) {
        RtsBuilder builder = new RtsBuilder(LabelTable.of(graph.labels()));
        for (int state = 0; state < graph.stateCount(); state++) {
            if (listed.get(state)) {
                for (int transition = graph.firstTransition(state);
                        transition < graph.endOfTransitions(state);
                        transition++) {
                    builder.addTransition(graph.labelIndex(transition), graph.target(transition));
                }
            }
            builder.endState();
        }
        return builder.build(graph.terms());
    }
}
