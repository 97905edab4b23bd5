package org.fase.analysis.engine.explicit;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.fase.analysis.engine.FrozenTime;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;

/** Looks for a cycle of urgent transitions. No time can pass while a run goes round it. */
public final class FrozenLoopSearch {
    private FrozenLoopSearch() {}

    /**
     * A shortest run into such a cycle, and then round it for ever.
     *
     * @param allowed the transitions that the question's runs may take
     * @param clockRuns the states in which the question counts time
     * @param binding the labels that keep time from passing when they are urgent
     */
    public static FrozenTime find(
            Rts rts, TransitionFilter allowed, IntPredicate clockRuns, Predicate<Label> binding, RunContext context) {
        return rts.terms().mayLoopUrgently(binding)
                ? context.check(() -> search(rts, allowed, clockRuns, binding, context))
                        .orElse(FrozenTime.UNCHECKED)
                : FrozenTime.NONE;
    }

    private static FrozenTime search(
            Rts rts, TransitionFilter allowed, IntPredicate clockRuns, Predicate<Label> binding, RunContext context) {
        TransitionFilter timeSteps = rts.labelled(Label::isTimeStep);
        BitSet timeless = new BitSet();
        for (int state = 0; state < rts.stateCount(); state++) {
            context.visit();
            timeless.set(state, clockRuns.test(state) && !rts.hasTransition(state, timeSteps));
        }
        // Telling which transitions are urgent means deriving them again, so that is done only on cycles.
        TransitionFilter onCycle =
                onCycle(rts, rts.labelled(binding).and((source, transition) -> timeless.get(source)), context);
        BitSet urgent = new BitSet();
        for (int state = timeless.nextSetBit(0); state >= 0; state = timeless.nextSetBit(state + 1)) {
            if (rts.hasTransition(state, onCycle)) {
                Optional<TransitionFilter> known = rts.terms().urgentFrom(rts, state);
                if (known.isEmpty()) {
                    return FrozenTime.UNCHECKED;
                }
                TransitionFilter here = onCycle.and(known.get());
                for (int transition = rts.firstTransition(state);
                        transition < rts.endOfTransitions(state);
                        transition++) {
                    urgent.set(transition, here.keeps(state, transition));
                }
            }
        }
        if (urgent.isEmpty()) {
            return FrozenTime.NONE;
        }
        TransitionFilter frozen = onCycle(rts, (source, transition) -> urgent.get(transition), context);
        BreadthFirstSearch search = new BreadthFirstSearch(rts, context);
        return FrozenTime.of(search.toState(Rts.INITIAL, allowed, state -> rts.hasTransition(state, frozen))
                .map(lead -> {
                    int entry = Run.endOf(lead, rts);
                    int[] cycle = search.toTransition(entry, frozen, (source, each) -> rts.target(each) == entry)
                            .orElseThrow();
                    return rts.witness(new Run(lead, cycle, Count.INFINITE, new int[0]));
                }));
    }

    private static TransitionFilter onCycle(Rts rts, TransitionFilter filter, RunContext context) {
        return StrongComponents.of(rts, filter, context).inner().and(filter);
    }
}
