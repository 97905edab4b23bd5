package org.fase.analysis.engine.symbolic.paths;

import static org.fase.analysis.engine.symbolic.diagram.Edge.NONE;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.fase.analysis.engine.symbolic.diagram.Edge;
import org.fase.analysis.engine.symbolic.diagram.Forest;
import org.fase.analysis.engine.symbolic.diagram.Pointwise;
import org.fase.analysis.engine.symbolic.diagram.StateVector;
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
    private final long within;
    private final boolean mustAgree;
    private final Forest forest;
    private final Pointwise pointwise;
    private final Saturation saturation;

    /** @param within the set that paths stay in; {@link Saturation#ANYWHERE} will do unless time steps go backwards */
    public Closure(Relation relation, Direction direction, ToIntFunction<Label> gain, long within) {
        this(relation, direction, gain, within, false);
    }

    private Closure(Relation relation, Direction direction, ToIntFunction<Label> gain, long within, boolean mustAgree) {
        this.relation = relation;
        this.direction = direction;
        this.gain = gain;
        this.within = within;
        this.mustAgree = mustAgree;
        this.forest = relation.network().forest();
        this.pointwise = relation.network().pointwise();
        this.saturation = new Saturation(relation.network(), relation.events(), direction, gain, mustAgree);
    }

    /** The gain of the paths from the initial state, whatever the cycles; empty if two paths to one state disagree. */
    public static Optional<Long> potential(Relation relation, ToIntFunction<Label> gain) {
        Closure closure = new Closure(relation, Direction.FORWARD, gain, Saturation.ANYWHERE, true);
        Pointwise pointwise = closure.pointwise;
        try {
            long values = closure.of(relation.network().initial());
            // A time step keeps only the greatest value of the sources that it merges, so compare that with the least.
            long least = pointwise.negate(closure.tick(pointwise.negate(values)));
            return least == closure.tick(values) ? Optional.of(values) : Optional.empty();
        } catch (Pointwise.DisagreementException disagreement) {
            return Optional.empty();
        }
    }

    /** Each round adds the paths with one more time step. Once a round improves nothing, no later one can. */
    public long of(long start) {
        Forest.Region region = forest.region();
        long last = saturation.close(start, within);
        long all = NONE;
        for (long more = last; more != all; more = pointwise.unite(all, last, mustAgree)) {
            all = more;
            region.collectAllBut(all, last);
            last = afterTimeStep(last);
        }
        return all;
    }

    /** The best paths that take one time step, and then only actions and taus. */
    long afterTimeStep(long function) {
        return saturation.close(tick(function), within);
    }

    /**
     * A path that gives a state its value. Forwards it leads from a state of the start to this one; backwards, from this
     * one to a state of the start.
     *
     * @param closed what {@link #of} gave for the start
     */
    public Trail trace(long start, long closed, StateVector state) {
        List<Hop> hops = new Descent(relation, direction, gain, start, closed, tick(closed)).from(state);
        return direction == Direction.FORWARD ? Trail.endingIn(state, hops) : new Trail(state, hops);
    }

    private long tick(long function) {
        long image = relation.clock()
                .map(clock -> direction == Direction.FORWARD ? clock.after(function) : clock.before(function, within))
                .orElse(NONE);
        return Edge.plus(image, gain.applyAsInt(Label.FULL_TIME_STEP));
    }
}
