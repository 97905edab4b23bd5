package org.fase.analysis.engine.symbolic;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fase.analysis.engine.BusiestRun;
import org.fase.analysis.engine.FrozenTime;
import org.fase.analysis.engine.SlowestRun;
import org.fase.analysis.engine.StayAnswer;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.paths.Closure;
import org.fase.analysis.engine.symbolic.paths.Hop;
import org.fase.analysis.engine.symbolic.paths.LongestWaits;
import org.fase.analysis.engine.symbolic.paths.Relation;
import org.fase.analysis.engine.symbolic.paths.Trail;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.engine.symbolic.relation.SymbolicNetwork;
import org.fase.analysis.engine.symbolic.relation.TimeStep;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;
import org.fase.analysis.semantics.condition.StateCondition;

/**
 * The stays with the most time steps, or with the most actions of a set. Any state can be reached without time steps, with every
 * bound full, and a stay is no shorter from there. So time steps are taken only within the condition.
 */
final class SymbolicStays {
    private final SymbolicNetwork network;
    private final Relation actions;

    /** All states in which the condition is true, with any marks. */
    private final SymbolicSet inside;

    /** Those of them that are reached without time. */
    private final SymbolicSet fresh;

    /** @param untimed all states without time */
    SymbolicStays(SymbolicNetwork network, String process, StateCondition condition, SymbolicSet untimed) {
        SymbolicCondition evaluated = new SymbolicCondition(network, process, condition, untimed);
        evaluated.requireDefinedIn(untimed);
        this.network = network;
        this.actions = StateSpace.untimed(network);
        this.inside = evaluated.whereTrue();
        this.fresh = untimed.intersection(inside);
    }

    /** The states that the stays pass. */
    SymbolicSet timedStates() {
        SymbolicSet states = Closure.within(inside, timed(), Direction.FORWARD, Closure.NOTHING)
                .of(fresh.withZeros())
                .domain();
        network.requireExpanded(states);
        return states;
    }

    /** @param states the {@link #timedStates} */
    StayAnswer longest(SymbolicSet states) {
        return fresh.isEmpty()
                ? StayAnswer.NEVER_TRUE
                : StayAnswer.of(
                        slowest(new LongestWaits(timed(), states)),
                        () -> FrozenStates.find(timed(), () -> states, FrozenTime.ACTIONS));
    }

    Optional<BusiestRun> busiest(Predicate<Label> counted) {
        if (fresh.isEmpty()) {
            return Optional.empty();
        }
        LongestWaits counts =
                new LongestWaits(actions.only(counted.negate()).with(new ActionClock(actions.only(counted))), fresh);
        if (!counts.isFinite()) {
            return Optional.of(new BusiestRun(Count.INFINITE, endless(counts)));
        }
        Trail lead = leadToLongest(counts);
        return Optional.of(
                new BusiestRun(Count.of(counts.finite().greatest()), witness(lead, longestAfter(lead, counts), false)));
    }

    private Relation timed() {
        return actions.with(TimeStep.full(network));
    }

    /** Without a cycle, a stay that no run leaves comes to a state where time stops. */
    private SlowestRun slowest(LongestWaits waits) {
        if (!waits.isFinite()) {
            return new SlowestRun(Count.INFINITE, endless(waits));
        }
        Optional<Trail> trapped = actions.shortestTo(traps());
        if (trapped.isPresent()) {
            return new SlowestRun(Count.INFINITE, witness(trapped.get(), longestAfter(trapped.get(), waits), false));
        }
        Trail lead = leadToLongest(waits);
        return new SlowestRun(
                Count.of(waits.finite().greatest()), witness(lead, untilLeft(longestAfter(lead, waits)), true));
    }

    private SymbolicSet traps() {
        SymbolicFunction outside = step(fresh.withZeros(), Direction.FORWARD).without(inside);
        Closure backwards = Closure.within(fresh, actions, Direction.BACKWARD, Closure.NOTHING);
        return fresh.without(backwards.of(step(outside, Direction.BACKWARD)).domain());
    }

    private SymbolicFunction step(SymbolicFunction function, Direction direction) {
        return actions.saturation(direction, Closure.NOTHING).step(function);
    }

    private Witness endless(LongestWaits waits) {
        Trail lead = actions.shortestTo(waits.endless()).orElseThrow();
        return waits.endlessRun(lead).stayingFrom(startOfStay(lead), false);
    }

    private Trail leadToLongest(LongestWaits waits) {
        return actions.shortestTo(waits.finite().atLeast(waits.finite().greatest()))
                .orElseThrow();
    }

    private static Trail longestAfter(Trail lead, LongestWaits waits) {
        return lead.then(waits.slowestFrom(lead.end()).hops());
    }

    /** Continues a path by the fewest actions that leave the condition. */
    private Trail untilLeft(Trail trail) {
        Closure onwards = Closure.within(inside, actions, Direction.FORWARD, Closure.NEARNESS);
        SymbolicFunction start = SymbolicSet.of(network.forest(), trail.end()).withZeros();
        SymbolicFunction nearness = onwards.of(start);
        SymbolicFunction left = step(nearness, Direction.FORWARD).without(inside);
        Hop last = actions.action(
                        left.greatestState(),
                        Direction.BACKWARD,
                        (label, source) -> nearness.hasValue(source, left.greatest()))
                .orElseThrow();
        return trail.then(onwards.trace(start, nearness, last.source()).hops()).then(List.of(last));
    }

    private Witness witness(Trail lead, Trail whole, boolean isLeft) {
        return whole.witness(network).stayingFrom(startOfStay(lead), isLeft);
    }

    private int startOfStay(Trail lead) {
        int start = lead.hops().size();
        while (start > 0
                && inside.withZeros().hasValue(lead.hops().get(start - 1).source(), 0)) {
            start--;
        }
        return start;
    }
}
