package org.fase.analysis.engine.explicit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.fase.analysis.engine.BusiestRun;
import org.fase.analysis.engine.FrozenTime;
import org.fase.analysis.engine.SlowestRun;
import org.fase.analysis.engine.StayAnswer;
import org.fase.analysis.graph.BreadthFirstSearch;
import org.fase.analysis.graph.Delays;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.Run;
import org.fase.analysis.graph.StayGraph;
import org.fase.analysis.graph.StrongComponents;
import org.fase.analysis.graph.TransitionFilter;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.condition.StateCondition;
import org.fase.analysis.semantics.explore.StateValues;

/**
 * The stays with the most time steps, or with the most actions of a set, as longest paths. Any state can be reached without time
 * steps, with every bound full, and a stay is no shorter from there. So a witness lets no time pass before its stay.
 */
final class StaySearch {
    private final Rts rts;
    private final StayGraph stays;
    private final RunContext context;
    private final BreadthFirstSearch search;

    /** @param rts explored with the condition's counters, and without conditional time steps */
    StaySearch(Rts rts, String process, StateCondition condition, RunContext context) {
        this.rts = rts;
        this.stays = new StayGraph(rts, StateValues.of(rts, process, condition).whereTrue(), context);
        this.context = context;
        this.search = new BreadthFirstSearch(rts, context);
    }

    StayAnswer longest() {
        if (stays.isEmpty()) {
            return StayAnswer.NEVER_TRUE;
        }
        return StayAnswer.of(
                slowest(),
                () -> FrozenLoopSearch.find(rts, TransitionFilter.ALL, stays::contains, FrozenTime.ACTIONS, context));
    }

    Optional<BusiestRun> busiest(Predicate<Label> actions) {
        if (stays.isEmpty()) {
            return Optional.empty();
        }
        LongestPaths paths = new LongestPaths(Delays.counting(rts.labelled(actions), rts, stays.within(), context));
        int[] lead = paths.leadToLongest();
        return Optional.of(new BusiestRun(paths.greatest(), witness(lead, paths.longestAfter(lead), false)));
    }

    /** Without a cycle, a stay that no run leaves comes to a state where time stops. */
    private SlowestRun slowest() {
        StrongComponents components = StrongComponents.of(rts, stays.within(), context);
        LongestPaths paths = new LongestPaths(new Delays(rts, stays.within(), components, context));
        Optional<int[]> endless =
                paths.greatest().isInfinite() ? Optional.of(paths.leadToLongest()) : stays.leadToTrap(components);
        if (endless.isPresent()) {
            return new SlowestRun(Count.INFINITE, witness(endless.get(), paths.longestAfter(endless.get()), false));
        }
        int[] lead = paths.leadToLongest();
        Run run = Run.finite(stays.untilLeft(paths.longestAfter(lead).prefix()));
        return new SlowestRun(paths.greatest(), witness(lead, run, true));
    }

    private Witness witness(int[] lead, Run run, boolean isLeft) {
        return rts.witness(run).stayingFrom(stays.startOfStay(lead), isLeft);
    }

    /** The longest path within the stays from each state. */
    private final class LongestPaths {
        private final Delays delays;
        private final int[] lengths;
        private final int most;

        LongestPaths(Delays delays) {
            this.delays = delays;
            this.lengths = delays.withBonus(state -> 0);
            this.most = Arrays.stream(lengths).max().orElseThrow();
        }

        Count greatest() {
            return most == Delays.INFINITE ? Count.INFINITE : Count.of(most);
        }

        int[] leadToLongest() {
            return stays.leadTo(state -> lengths[state] == most);
        }

        Run longestAfter(int[] lead) {
            int start = Run.endOf(lead, rts);
            return lengths[start] == Delays.INFINITE
                    ? delays.endlessRun(lead, search)
                    : Run.finite(Run.concat(
                            lead,
                            search.toState(start, delays.longest(lengths), state -> lengths[state] == 0)
                                    .orElseThrow()));
        }
    }
}
