package org.fase.analysis.engine.symbolic.paths;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.fase.analysis.engine.symbolic.diagram.Apply;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
import org.fase.analysis.engine.symbolic.diagram.SymbolicFunction;
import org.fase.analysis.engine.symbolic.diagram.SymbolicSet;
import org.fase.analysis.engine.symbolic.relation.Direction;
import org.fase.analysis.engine.symbolic.relation.Saturation;
import org.fase.analysis.result.Label;

/**
 * Best paths in a relation. From a start function it gives each state the greatest start value plus the gains along a
 * path, and it traces such a path. No cycle that can be reached may have a positive gain.
 */
public final class Closure {
    public static final ToIntFunction<Label> NOTHING = label -> 0;
    public static final ToIntFunction<Label> TIME = label -> label.isTimeStep() ? 1 : 0;
    /** The length of a path, negated, so that the shortest one is the best. */
    public static final ToIntFunction<Label> NEARNESS = label -> -1;

    private final Relation relation;
    private final Direction direction;
    private final ToIntFunction<Label> gain;
    /** The set that paths stay in, if there is one. */
    private final Optional<SymbolicSet> within;

    private final boolean mustAgree;
    private final Forest forest;
    private final Saturation saturation;

    private Closure(
            Relation relation,
            Direction direction,
            ToIntFunction<Label> gain,
            Optional<SymbolicSet> within,
            boolean mustAgree) {
        this.relation = relation;
        this.direction = direction;
        this.gain = gain;
        this.within = within;
        this.mustAgree = mustAgree;
        this.forest = relation.network().forest();
        this.saturation = relation.network().saturation(relation.events(), direction, gain, mustAgree);
    }

    /** For paths that may go anywhere. They go forwards, since backwards they would meet states that are not reachable. */
    public static Closure forward(Relation relation, ToIntFunction<Label> gain) {
        return new Closure(relation, Direction.FORWARD, gain, Optional.empty(), false);
    }

    /** For paths that stay in a set. */
    public static Closure within(
            SymbolicSet states, Relation relation, Direction direction, ToIntFunction<Label> gain) {
        return new Closure(relation, direction, gain, Optional.of(states), false);
    }

    /** The gain of the paths from the initial state, whatever the cycles; empty if two paths to one state disagree. */
    public static Optional<SymbolicFunction> potential(Relation relation, ToIntFunction<Label> gain) {
        Closure closure = new Closure(relation, Direction.FORWARD, gain, Optional.empty(), true);
        try {
            SymbolicFunction values = closure.of(relation.network().initial().withZeros());
            // A time step keeps only the greatest value of the sources that it merges, so compare that with the least.
            SymbolicFunction least = closure.tick(values.negated()).negated();
            return least.equals(closure.tick(values)) ? Optional.of(values) : Optional.empty();
        } catch (Apply.DisagreementException disagreement) {
            return Optional.empty();
        }
    }

    /** Each round adds the paths with one more time step. Once a round improves nothing, no later one can. */
    public SymbolicFunction of(SymbolicFunction start) {
        Forest.Region region = forest.region();
        SymbolicFunction last = saturate(start);
        SymbolicFunction all = SymbolicFunction.empty(forest);
        for (SymbolicFunction more = last; !more.equals(all); more = all.unite(last, mustAgree)) {
            all = more;
            region.collectAllBut(all, last);
            last = afterTimeStep(last);
        }
        return all;
    }

    /** The best paths that take one time step, and then only actions and taus. */
    SymbolicFunction afterTimeStep(SymbolicFunction function) {
        return saturate(tick(function));
    }

    /**
     * A path that gives a state its value. Forwards it leads from a state of the start to this one; backwards, from this
     * one to a state of the start.
     *
     * @param closed what {@link #of} gave for the start
     */
    public Trail trace(SymbolicFunction start, SymbolicFunction closed, StateVector state) {
        List<Hop> hops = new Traceback(relation, direction, gain, start, closed, tick(closed)).from(state);
        return direction == Direction.FORWARD ? Trail.endingIn(state, hops) : new Trail(state, hops);
    }

    private SymbolicFunction saturate(SymbolicFunction function) {
        return within.map(states -> saturation.close(function, states)).orElseGet(() -> saturation.close(function));
    }

    private SymbolicFunction tick(SymbolicFunction function) {
        return relation.clock()
                .map(clock -> direction == Direction.FORWARD
                        ? clock.after(function)
                        : clock.before(function, within.orElseThrow()))
                .orElse(SymbolicFunction.empty(forest))
                .plus(gain.applyAsInt(Label.FULL_TIME_STEP));
    }
}
