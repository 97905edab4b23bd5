package org.fase.analysis.symbolic.paths;

import static org.fase.analysis.symbolic.diagram.Edge.NONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.symbolic.diagram.Edge;
import org.fase.analysis.symbolic.diagram.Forest;
import org.fase.analysis.symbolic.diagram.Inspection;
import org.fase.analysis.symbolic.diagram.Pointwise;
import org.fase.analysis.symbolic.diagram.StateVector;
import org.fase.analysis.symbolic.relation.Direction;
import org.fase.analysis.symbolic.relation.Saturation;

/**
 * Best paths in a relation. From a start function it gives each state the greatest start value plus the gains along a
 * path, and it traces such a path. No cycle that can be reached may have a positive gain.
 */
public final class Closure {
    public static final ToIntFunction<Label> NOTHING = label -> 0;
    public static final ToIntFunction<Label> TIME = label -> label.isTimeStep() ? 1 : 0;
    /** The length of a path, negated, so that the shortest one is the best. */
    public static final ToIntFunction<Label> NEARNESS = label -> -1;

    /** A walk that takes more steps than this for each level, all without gain, is taken to be going round in circles. */
    private static final int LONGEST_WALK = 32;

    private static final int HOPS_PER_MEMORY_CHECK = 1024;

    private final Relation relation;
    private final Direction direction;
    private final ToIntFunction<Label> gain;
    private final long within;
    private final boolean mustAgree;
    private final Forest forest;
    private final Pointwise pointwise;
    private final Inspection inspection;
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
        this.inspection = relation.network().inspection();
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
        List<Hop> hops = walk(start, closed, state);
        return direction == Direction.FORWARD ? Trail.endingIn(state, hops) : new Trail(state, hops);
    }

    private List<Hop> walk(long start, long closed, StateVector first) {
        long ticked = tick(closed);
        List<Hop> hops = new ArrayList<>();
        StateVector state = first;
        while (true) {
            List<Hop> actions = actionsToAnchor(start, ticked, closed, state);
            hops.addAll(actions);
            state = actions.isEmpty() ? state : farEnd(actions.get(actions.size() - 1));
            if (inspection.valueAt(start, state) == inspection.valueAt(closed, state)) {
                return hops;
            }
            hops.add(relation.timeStep(state, direction.opposite(), closed).orElseThrow());
            state = farEnd(hops.get(hops.size() - 1));
        }
    }

    /**
     * Follows actions that account for the state's value, up to an anchor: a state that has its value from the start or
     * from a time step. Any such action will do, unless actions without gain form cycles.
     */
    private List<Hop> actionsToAnchor(long start, long ticked, long closed, StateVector first) {
        List<Hop> hops = new ArrayList<>();
        Set<StateVector> visited = new HashSet<>();
        long firstValue = inspection.valueAt(closed, first);
        StateVector state = first;
        long value = firstValue;
        while (inspection.valueAt(start, state) != value && inspection.valueAt(ticked, state) != value) {
            long wanted = value;
            visited.add(state);
            Optional<Hop> hop = relation.action(
                    state,
                    direction.opposite(),
                    (label, other) -> inspection.valueAt(closed, other) == wanted - gain.applyAsInt(label)
                            && !visited.contains(other));
            if (hop.isEmpty() || value == firstValue && hops.size() > LONGEST_WALK * forest.levels()) {
                return fewestActionsToAnchor(pointwise.max(start, ticked), closed, first);
            }
            hops.add(hop.get());
            state = farEnd(hop.get());
            value -= gain.applyAsInt(hop.get().label());
            if (hops.size() % HOPS_PER_MEMORY_CHECK == 0) {
                Memory.require(0);
            }
        }
        return hops;
    }

    /** Counting the actions makes every one of them a step towards an anchor. */
    private List<Hop> fewestActionsToAnchor(long anchors, long closed, StateVector state) {
        long value = inspection.valueAt(closed, state);
        long level = pointwise.exactly(closed, value);
        long start = pointwise.restrict(level, pointwise.atLeast(anchors, value));
        Closure counting = new Closure(relation.withoutTime(), direction, NEARNESS, level);
        return counting.walk(start, counting.of(start), state);
    }

    private StateVector farEnd(Hop hop) {
        return direction == Direction.FORWARD ? hop.source() : hop.target();
    }

    private long tick(long function) {
        long image = relation.clock()
                .map(clock -> direction == Direction.FORWARD ? clock.after(function) : clock.before(function, within))
                .orElse(NONE);
        return Edge.plus(image, gain.applyAsInt(Label.FULL_TIME_STEP));
    }
}
